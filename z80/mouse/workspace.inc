; The memory that follows the resident code. Tables begin a page, or its second
; half, so that a character, or the low byte of an address, indexes them with no
; arithmetic.

resident_end:
        org     ($ + 0FFh) and 0FF00h

overlay:
scan_cache:                             ; see scan.asm
        RESERVE 300h
parameter_cache:                        ; see parameters.asm
        RESERVE 400h
dispatch_after_digit:
        RESERVE TABLE_SIZE
dispatch_saved:                         ; dispatch_table, while a trace has taken it over
        RESERVE TABLE_SIZE
definitions_high:                       ; by name: where the macro's text begins, or 0
        RESERVE TABLE_SIZE
definitions_low:
        RESERVE TABLE_SIZE
stack_page:
        RESERVE STACK_BYTES
input_capacity:                         ; a buffer for C_READSTR
        RESERVE 1
input_length:
        RESERVE 1
input_text:
        RESERVE INPUT_CAPACITY+1
input_found:
        RESERVE INPUT_FOUND_SIZE
input_near_comma:
        RESERVE INPUT_NEAR_COMMA_SIZE
; SP while no program runs. It grows down over those two, which only a running program uses.
start_stack     equ     input_found+40h
        NOT_ABOVE $,start_stack
        org     start_stack
        if      MOUSE_2002
        include "mouse/real/workspace.inc"
        endif

        org     ($ + 0FFh) and 0FF00h
cells:

; The documented limits rest on this.
        NOT_ABOVE cells,HIGHEST_CELLS
