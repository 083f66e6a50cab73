; The machine's ports and memory map. The Rust side reads these from BOOT.SYM.

; Memory
CCP_BASE        equ     0EF00h          ; a running program may overwrite the CCP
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

; The host adapter. Write the argument, then the function; read the result.
PORT_HOST_LOW   equ     30h
PORT_HOST_HIGH  equ     31h
PORT_HOST_CALL  equ     32h             ; read: why the last function failed

; Its functions are the BDOS functions of the same numbers, and these.
HOST_START      equ     0F0h            ; asks what the CCP should do first
HOST_DONE       equ     0F1h            ; switches off, if the machine ran for one program
HOST_POWER_OFF  equ     0F2h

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
