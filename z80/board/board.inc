; A board with no CP/M: 8K of ROM, some RAM, and an MC6850 on the CPU's INT line.
;
; The ROM copies a program to RAM, and starts it as CP/M would start a .COM file. It gives the
; program a "page zero" like CP/M's, with an entry for the BDOS's console functions. So the
; interpreter and compiled programs need no second version, and may keep variables in their code.
;
;       ROM:    | boot.asm, serial.asm, console.asm | the program's image | the program's own ROM |
;       RAM:    | serial_ring | page zero | the program ->          | JP console_call |
;
; `zmouse rom` moves the ROM and the RAM to any pages. It finds the bytes to change by comparing
; two builds: in the second, with MOVED defined, the ROM is one page higher and the RAM two. So an
; address may be used whole, or by its high byte, but never negated or scaled.

ROM_START       equ     100h and defined MOVED
RAM_START       equ     2000h + (200h and defined MOVED)

PAGE_ZERO       equ     RAM_START+100h
BOARD_VARIABLES equ     PAGE_ZERO+8     ; after CP/M's two jumps
PROGRAM_VARIABLES equ   PAGE_ZERO+10h   ; a reset leaves the rest of the page alone, but for its stack

JP_OPCODE       equ     0C3h
