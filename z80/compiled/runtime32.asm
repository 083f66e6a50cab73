; RUNTIME32.BIN: the run-time routines for cells of 32 bits.

CELL_SIZE       equ     4

        include "compiled/runtime.asm"
