; RUNTIME.BIN: the first part of every compiled program. The compiler puts the
; header at the end of this file after it, and then the program's own code.
;
; While that code runs:
;
;       HL, DE and A hold values being worked out, and any routine may use them
;       BC = a loop's busiest variable, which every routine keeps
;       IX -> the cell A of the running macro, if it has no fixed place
;       A' =  the countdown to the next tick
;
; Memory, from the bottom:
;
;       | this | program | temps | calculation stack | cells ->   <- SP | BDOS |
;
; The keyboard and the console are the interpreter's own routines.

CELL_SIZE       equ     2

        include "include/ascii.inc"
        include "include/cpm.inc"
        include "mouse/integer/words.inc"

; Stop the program with a message.
FAIL    macro   message
        call    error_report
        db      message,0
        endm

        org     TPA
        jr      start
runtime_banner:
        db      "Compiled Mouse"

start:
        ld      sp,(MEMORY_TOP)
        call    input_start
        ld      a,(program_calculation_stack+1)
        ld      (stack_top+1),a
        ld      a,(program_cells+1)
        ld      (memory_end_page),a
        ld      a,(program_last_sure_cell+1)
        call    memory_claim
        jp      c,error_too_large
        ld      ix,0
        ld      a,(program_period)
        ex      af,af'
        jp      program_code

; Run a parameter.
; In:  HL -> its closure: the address of its code, then what that needs
; Out: to the code, HL -> the closure's second byte.
run_closure:
        ld      e,(hl)
        inc     hl
        ld      d,(hl)
        push    de
run_nothing:
        ret

missing_closure:
        dw      run_nothing

        include "compiled/memory.asm"
        include "compiled/stack.asm"
        include "compiled/multiply.asm"
        include "compiled/divide.asm"
        include "compiled/console.asm"
        include "compiled/errors.asm"
        include "mouse/output.asm"
        include "mouse/input.asm"
        include "mouse/input_number.asm"
        include "mouse/integer/read.asm"
        include "mouse/integer/read_cpm.asm"

input_capacity:                         ; a buffer for C_READSTR
        ds      1
input_length:
        ds      1
input_text:
        ds      INPUT_CAPACITY+1
input_found:
        ds      INPUT_FOUND_SIZE
input_near_comma:
        ds      INPUT_NEAR_COMMA_SIZE

; The header: a word each.
program_header:
program_cells   equ     $               ; -> cell 0, at the start of a page
program_last_sure_cell equ $+2          ; the highest that is used with no check
program_calculation_stack equ $+4       ; -> two pages, if the program uses them
program_period  equ     $+6             ; from one tick to the next
program_stack_margin equ $+8            ; the most that SP can fall in that time
program_frame_margin equ $+10           ; and the most that IX can rise
program_name    equ     $+12            ; -> the source's name, ended by 0
program_lines   equ     $+14            ; -> see error_show_line
program_code    equ     $+16
