; RUNTIME_SMALL.BIN: the run-time routines for a program that fits in no other way.

SMALL           equ     1

        include "compiled/runtime.asm"
