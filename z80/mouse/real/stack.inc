; The calculation stack, for cells that are doubles.
;
; It grows up from stack_page, and DE points to the top value, X. Y is the one
; under it. The library in float/ wants that pointer in IX and uses BC too, so a
; symbol that calls it opens with ENTER_FLOAT and closes with a jump to stack_leave.

CELL_SIZE       equ     8
STACK_BYTES     equ     900h            ; 256 values, and above them a page for the library
STACK_FULL      equ     stack_page+STACK_BYTES-100h
STACK_EMPTY     equ     stack_page-CELL_SIZE
ENVIRONMENT_SHIFT equ   3               ; the environment stack gets an eighth of free memory
FIRST_LOCALS    equ     cells-CELL_SIZE

; Stop unless the stack has a value.  Uses A.
NEED_ONE macro
        ld      a,d
        cp      high stack_page
        jp      c,error_underflow
        endm

; Stop unless it has two.
; Out: HL -> Y.  Uses A.
NEED_TWO macro
        ld      hl,-CELL_SIZE
        add     hl,de
        ld      a,h
        cp      high stack_page
        jp      c,error_underflow
        endm

ENTER_FLOAT macro
        ld      (stack_text),bc
        push    de
        pop     ix
        endm

; Stop with a message, after ENTER_FLOAT.
FLOAT_FAIL macro message
        ld      bc,(stack_text)
        FAIL    message
        endm

; Pop, and jump unless the value is above zero.  Uses A and HL.
POP_CONDITION macro otherwise
        call    stack_pop_condition
        jr      z,otherwise
        endm

; Out: A = X if that is from 0 to 255, else 0.  Uses HL.
POP_COUNT macro
        call    stack_pop_count
        endm

; A constant, from its high word to its low.
DOUBLE  macro   top,second,third,bottom
        dw      bottom,third,second,top
        endm
