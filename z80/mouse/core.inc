; How the interpreter works, and the macros that every part of it uses.
;
; The program stays in memory as text, without its comments and needless blanks. Each
; symbol has a routine, named op_something, that does its work and ends with
; NEXT, which reads the following character and jumps to the routine for that.
;
; On entry to an op_ routine, and again at its NEXT:
;
;       BC -> the text after the symbol's first character
;       DE -> the top of the calculation stack
;       SP -> the top of the environment stack: loops, calls and parameters
;       A  =  the symbol's first character (on entry)
;       A' =  the countdown of TICK
;
; Nothing else jumps to an op_ label, so a debugger can take reaching one as
; the start of a symbol. All other routines keep BC and DE unless they say otherwise.
;
; Memory, from the bottom:
;
;       | code | tables | cells ->    <- environment stack | text | BDOS |
;
; Start-up code and the prompt take none of it: see overlay.asm.

        include "include/ascii.inc"
        include "include/cpm.inc"

END_OF_TEXT     equ     CTRL_Z
LETTERS         equ     26

; The loader stores this for any other symbol that is not ASCII, so a table by symbol needs half a
; page.
NOT_ASCII       equ     DEL
TABLE_SIZE      equ     80h

; Records on the environment stack. Each is these words, from the top down.
RECORD_PARAMETER equ    1               ; kind in the high byte, then a context
RECORD_CALL     equ     2               ; kind, then a context
RECORD_LOOP     equ     3               ; kind, then where the loop's text begins

; A context is the state that is saved to resume after a call or a parameter.
CONTEXT_CALL    equ     0               ; the value of calls_current
CONTEXT_LOCALS  equ     2               ; the value of calls_locals
CONTEXT_TEXT    equ     4               ; the value of BC
CONTEXT_SIZE    equ     6

; Run the next symbol. dispatch_table gives the low byte of its routine's
; address; the routines all begin in the page that follows the table.
NEXT    macro
        ld      a,(bc)
        inc     bc
        ld      l,a
        ld      h,high dispatch_table
        ld      l,(hl)
        inc     h
        jp      (hl)
        endm

; Every symbol that can deepen the environment stack, or keep a program going
; for ever, does a TICK. One tick in TICK_PERIOD checks that stack's depth, and for ^C.
TICK_PERIOD     equ     64

TICK    macro
        ex      af,af'
        dec     a
        call    z,dispatch_tick
        ex      af,af'
        endm

; Stop the program with a message.
FAIL    macro   message
        call    error_report
        db      message,0
        endm

; Jump unless A is a digit.
; Out: A = its value.
DIGIT_OR macro  otherwise
        sub     '0'
        cp      10
        jr      nc,otherwise
        endm

; The jump table is a list of characters, each followed by a JP to its routine.
; dispatch_build turns it into dispatch_table.
SYMBOL  macro   character,routine
        db      character
        jp      routine
        endm
SYMBOL_SIZE     equ     4

JUMP_TABLE macro
        NOT_ABOVE $,dispatch_table+100h
        org     dispatch_table+100h
jump_table:
        endm

END_JUMP_TABLE macro
        SYMBOL  ' ',dispatch_next
        SYMBOL  END_OF_TEXT,op_end
jump_illegal:
        SYMBOL  0,op_illegal
        endm

; Give an entry of the jump table another routine.  Uses HL.
REBIND  macro   entry,routine
        ld      hl,routine
        ld      (entry+2),hl
        endm

; Fail to assemble if dispatch_table could not reach this point.
WITHIN_REACH macro
        if      (high $) != (high jump_table)
        .error  This routine must begin in the page of the jump table
        endif
        endm

; Fail to assemble if something has outgrown its place.
NOT_ABOVE macro address,limit
        if      address > limit
        .error  There is no room for this
        endif
        endm

; Leave room that is no part of the .COM file.
RESERVE macro   size
        org     $ + size
        endm
