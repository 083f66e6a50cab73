; + - * / \ _ and the comparisons.

; Y X -- the routine's result.  The routine cannot fail, so BC is pushed and not stored for an
; error.
OPERATOR macro  routine
        NEED_TWO
        push    bc
        push    hl
        push    de
        pop     ix
        call    routine
        pop     de
        pop     bc
        NEXT
        endm

op_add:
        OPERATOR float_add
op_subtract:
        OPERATOR float_subtract
op_multiply:
        OPERATOR float_multiply

op_divide:
        NEED_TWO
        ENTER_FLOAT
        call    stack_is_zero
        jp      z,error_divide_by_zero
        call    float_divide
        jp      stack_leave

; \ is of the whole parts, and has the sign of Y.
op_remainder:
        NEED_TWO
        ENTER_FLOAT
        call    float_truncate
        call    stack_is_zero
        ld      bc,(stack_text)
        jp      z,error_divide_by_zero
        call    float_drop
        call    float_truncate
        ld      bc,CELL_SIZE
        add     ix,bc
        call    float_remainder
        call    float_truncate          ; which makes -0 into 0
        jp      stack_leave

; _
op_negate:
        NEED_ONE
        ld      hl,CELL_SIZE-1
        add     hl,de
        ld      a,(hl)
        xor     80h
        ld      (hl),a
        NEXT

op_less:
        ld      a,FLOAT_LESS
        jr      arithmetic_comparison
op_equal:
        ld      a,FLOAT_EQUAL
        jr      arithmetic_comparison
op_greater:
        ld      a,FLOAT_GREATER
arithmetic_comparison:
        push    af
        NEED_TWO
        pop     af
        ld      l,a
        ENTER_FLOAT
        call    arithmetic_compare
        jp      stack_leave

; Y X -- 1 or 0
; In:  L = the outcomes of float_compare that count as true
arithmetic_compare:
        push    hl
        call    float_compare
        pop     hl
        and     l
        ; falls through

; Push 0 if Z is set, else 1.
arithmetic_push_truth:
        ld      hl,constant_zero
        jp      z,float_push
        ld      hl,constant_one
        jp      float_push
