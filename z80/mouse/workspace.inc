; The memory that follows the .COM file. Tables are whole pages, so that a
; character, or the low byte of an address, indexes them with no arithmetic.

image_end:
        org     ($ + 0FFh) and 0FF00h

dispatch_after_digit:
        RESERVE 100h
dispatch_saved:                         ; dispatch_table, while a trace has taken it over
        RESERVE 100h
definitions_high:                       ; by name: where the macro's text begins, or 0
        RESERVE 100h
definitions_low:
        RESERVE 100h
scan_cache:                             ; see scan.asm
        RESERVE 300h
parameter_cache:                            ; see parameters.asm
        RESERVE 400h
stack_page:
        RESERVE STACK_BYTES
input_capacity:                         ; a buffer for C_READSTR
        RESERVE 1
input_length:
        RESERVE 1
input_text:
        RESERVE INPUT_CAPACITY+1
        RESERVE 40h
start_stack:                            ; SP, until there is an environment stack
        if      MOUSE_2002
        include "mouse/real/workspace.inc"
        endif

        org     ($ + 0FFh) and 0FF00h
cells:
