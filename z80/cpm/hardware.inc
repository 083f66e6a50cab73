; The machine's ports and memory map. The Rust side reads these from BOOT.SYM.

; Memory
CCP_BASE        equ     0F200h          ; a running program may overwrite the CCP
BDOS_BASE       equ     0FA00h
BIOS_BASE       equ     0FE00h

; The console's MC6850
PORT_SERIAL_STATUS equ  10h             ; control, when written
PORT_SERIAL_DATA equ    11h
SERIAL_RECEIVED equ     01h
SERIAL_CAN_SEND equ     02h
SERIAL_RESET    equ     03h
SERIAL_8N1      equ     15h

; 1 lays the boot ROM over the bottom of memory, 0 takes it away.
PORT_ROM        equ     20h

; Says what the BDOS is doing with the console, so that a pipe can leave out the echo.
PORT_MARK       equ     21h
MARK_OUTPUT     equ     0
MARK_KEY_ECHO   equ     1
MARK_LINE_ECHO  equ     2
MARK_TAB        equ     3               ; blanks that stand for one tab
MARK_FAILURE    equ     4               ; what a program prints once it has said that it failed
MARK_KEY_WANTED equ     5               ; a poll that will take any key it finds
MARK_WARNING    equ     6               ; what a program prints while its code is CODE_WARNING

; The host adapter. Write the argument, then the function; read the result.
PORT_HOST_LOW   equ     30h
PORT_HOST_HIGH  equ     31h
PORT_HOST_CALL  equ     32h             ; read: why the last function failed

; It does BDOS functions 13 and up, those for the reader, punch and printer, and the HOST_ ones.
A_READ          equ     3
A_WRITE         equ     4
L_WRITE         equ     5
HOST_START      equ     0F0h            ; asks what the CCP should do first
HOST_DONE       equ     0F1h            ; switches off, if the machine ran for one program
HOST_POWER_OFF  equ     0F2h
HOST_ERROR      equ     0F3h            ; low: 0, or the ERROR_ that the last function met; high: its drive
HOST_HAS_BATCH  equ     0F4h            ; 0 unless A:$$$.SUB has commands that this run put there
HOST_END_BATCH  equ     0F5h
HOST_HOLD_KEY   equ     0F6h            ; low: a key to queue; high: the console mode. Gives HELD_ bits, high
HOST_TAKE_KEY   equ     0F7h            ; gives the oldest key, low, and HELD_ bits, high
HOST_RECALL     equ     0F8h            ; takes a line buffer with a key after its text; 1 if it replaced the text

HELD_ANY        equ     01h             ; keys that were typed ahead are queued
HELD_CTRL_C     equ     80h             ; the next key in the queue is ^C

ERROR_BAD_SECTOR equ    1               ; in the order of the BDOS's error vectors
ERROR_SELECT    equ     2
ERROR_READ_ONLY equ     3
ERROR_FILE_READ_ONLY equ 4

; The host adapter's result for BDOS 3 if there is no reader.
NO_READER       equ     0FF00h

; CON:=CRT: RDR:=PTR: PUN:=PTP: LST:=LPT:
IOBYTE_AT_START equ     10010101b

START_PROMPT    equ     0
START_SIGN_ON   equ     1
START_PROGRAM   equ     2               ; it is at TPA, and its tail at DEFAULT_DMA

FAULT_NO_FILE   equ     0
FAULT_NO_DRIVE  equ     1
FAULT_READ_ONLY equ     2
FAULT_EXISTS    equ     3
FAULT_BAD_NAME  equ     4
FAULT_NO_SPACE  equ     5
FAULT_HOST      equ     6
