; RUNTIME.BIN: the first part of every compiled program. The compiler puts the
; header at the end of this file after it, and then the program's own code.
;
; While that code runs:
;
;       HL and A hold values being worked out
;       B, C, D and E hold the busiest variables; a routine here keeps BC
;       IX -> the cell A of the running macro, if it has no fixed place
;       A' =  the countdown to the next tick
;       HL' = how many more frames recursion may add, if there is a floor
;
; Memory, from the bottom:
;
;       | this | program | temps | calculation stack | cells ->   <- SP | log | BDOS |
;
; The keyboard and the console are the interpreter's own routines.

        if      ! defined CELL_SIZE
CELL_SIZE       equ     2
        endif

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
        ld      hl,(MEMORY_TOP)
        ld      a,(program_log_size+1)
        or      a
        jr      z,start_version
        neg
        add     a,h
        ld      (replay_last_page),a
        ld      h,a
        ld      l,0F0h                  ; the log ends as it enters this page
        ; falls through

; In:  HL -> the top of the stack
start_version:
        ld      sp,hl
        ld      hl,(MEMORY_TOP)
        ld      (replay_next),hl
        ld      a,(program_calculation_stack+1)
        ld      h,a
        ld      l,1
        ld      (stack_top),hl
        ld      a,(program_cells+1)
        ld      (memory_end_page),a
        ld      a,(program_last_sure_cell+1)
        call    memory_claim
        jp      c,error_too_large
        ld      ix,0
        ld      hl,(program_spare_frames)
        exx
        ld      a,(program_period)
        ex      af,af'
        ld      hl,(program_code)
        jp      (hl)

finish:
        jp      WARM_BOOT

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
        if      defined SMALL
        include "compiled/small.asm"
        include "compiled/stack.asm"
        else
        include "compiled/replay.asm"
        include "compiled/stack.asm"
        include "compiled/multiply.asm"
        endif
        include "compiled/divide.asm"
        include "compiled/console.asm"
        include "compiled/errors.asm"
        include "mouse/output.asm"
        include "mouse/input.asm"
        include "mouse/input_number.asm"
        include "mouse/integer/read.asm"
        include "mouse/integer/read_cpm.asm"
        if      CELL_SIZE = 4
        include "compiled/wide/wide.asm"
        endif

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

; The header: a word each. All but the first describe the version that is running,
; and are followed by the same for the fallback, if there is one.
program_log_size equ    $               ; only its high byte counts
program_version equ     $+2
program_code    equ     $+2
program_cells   equ     $+4             ; -> cell 0, at the start of a page
program_last_sure_cell equ $+6          ; the highest that is used with no check
program_calculation_stack equ $+8       ; -> a page for each byte of a cell, if the program uses them
program_period  equ     $+10            ; from one tick to the next
program_stack_margin equ $+12           ; the most that SP can fall in that time
program_frame_margin equ $+14           ; and the most that IX can rise
program_floor   equ     $+16            ; the lowest cell of an array, or 0 if there is no fallback
program_spare_frames equ $+18           ; how many frames recursion may add below the floor
program_name    equ     $+20            ; -> the source's name, ended by 0
program_lines   equ     $+22            ; -> see error_show_line
VERSION_SIZE    equ     22
