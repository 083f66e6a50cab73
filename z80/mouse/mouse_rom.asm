; BOARD.BIN: Mouse-83 and its prompt, for a board with no CP/M. `zmouse rom` makes ROMs of it.
;
; It is MOUSE.COM with the files of rom/ in place of those that use disks. Read board/board.inc
; first. The part that runs a program is copied to RAM, and the prompt runs from the ROM.

IN_ROM          equ     1

        include "board/board.inc"
        include "mouse/mouse.asm"
