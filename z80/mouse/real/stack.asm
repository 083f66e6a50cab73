; Returning to the interpreter from z80/float, and the functions that rearrange the stack.

; Push HL, and go on.
stack_leave_word:
        call    float_push_word
        ; falls through

; Undo ENTER_FLOAT, and go on.
stack_leave:
        ld      bc,(stack_text)
        push    ix
        pop     de
        ld      a,d
        cp      high STACK_FULL
        jp      nc,error_overflow
        NEXT

; Out: Z unless the value popped is above zero.  Uses A and HL.
stack_pop_condition:
        NEED_ONE
        ld      hl,-CELL_SIZE
        add     hl,de
        ex      de,hl
        ld      a,l
        or      CELL_SIZE-1
        ld      l,a
        ld      a,(hl)
        add     a,a
        jr      c,stack_false
        ret     nz
        rept    CELL_SIZE-1
        dec     l
        or      (hl)
        endm
        ret
stack_false:
        xor     a
        ret

; See POP_COUNT.
stack_pop_count:
        NEED_ONE
        ENTER_FLOAT
        call    float_pop_word
        push    ix
        pop     de
        ld      bc,(stack_text)
        jr      c,stack_false
        ld      a,h
        or      a
        jr      nz,stack_false
        ld      a,l
        ret

; Out: Z if X is zero.  Uses A.
stack_is_zero:
        call    float_kind
        cp      FLOAT_ZERO
        ret

; Pop a function's argument, rounded to a whole number.
; In:  HL = the first value that is too large
; Out: HL = the argument
stack_pop_below:
        push    hl
        call    float_pop_word
        pop     de
        jp      c,function_bad_argument
        sbc     hl,de
        jp      nc,function_bad_argument
        add     hl,de
        ret

; &CLRSTK
stack_clear:
        ld      ix,STACK_EMPTY
        ret

; &ROT: Z Y X -- Y X Z
stack_rotate:
        call    float_drop
        call    float_swap
        ld      bc,CELL_SIZE
        add     ix,bc
        jp      float_swap

; &TUCK: Y X -- X Y X
stack_tuck:
        call    float_swap
        jp      float_over

stack_text:                             ; BC, while the library has the register
        dw      0
