; The operators that mean one thing for numbers and another for strings.

; Go on by the kinds of Y and X. The call is followed by four routines: for two
; integers, two numbers, two strings, and a string with a number.
operand_choose:
        pop     hl
        ld      a,(iy+Y_TAG)
        or      a
        jp      z,error_underflow
        or      (iy+X_TAG)
        and     KIND_ANY
        ld      de,0
        cp      KIND_DOUBLE
        jr      c,operand_chosen
        ld      e,2
        cp      KIND_STRING
        jr      c,operand_chosen
        ld      e,4
        jr      z,operand_chosen
        ld      e,6
        cp      KIND_QUOTATION
        jr      nc,operand_wrong_two
operand_chosen:
        add     hl,de
        ld      a,(hl)
        inc     hl
        ld      h,(hl)
        ld      l,a
        jp      (hl)

operand_wrong_two:
        call    stack_drop
operand_wrong_one:
        call    stack_drop
        WARN    "wrong types for this operator"

; Given a string and a number, swap them if need be so that the string is Y.
; Out: Z if they changed places
operand_string_under:
        ld      a,(iy+X_TAG)
        cp      TAG_STRING
        ret     nz
        call    stack_swap
        xor     a
        ret

operator_add:
        call    operand_choose
        dw      integer_add,double_add,string_join,operator_add_mixed
operator_add_mixed:
        call    double_operands
        jp      nc,double_sum
        call    operand_string_under
        push    af
        call    stack_pop
        call    show_number
        ld      a,TAG_STRING
        call    heap_store
        call    stack_push
        pop     af
        call    z,stack_swap
        jp      string_join

operator_subtract:
        call    operand_choose
        dw      integer_subtract,double_subtract,string_remove,operator_subtract_mixed
operator_subtract_mixed:
        call    operand_string_under
        call    double_operands
        jp      nc,double_difference
        jp      string_cut

operator_multiply:
        call    operand_choose
        dw      integer_multiply,double_multiply,string_interleave,operator_multiply_mixed
operator_multiply_mixed:
        call    operand_string_under
        jp      string_repeat

operator_divide:
        call    operand_choose
        dw      integer_divide,double_divide,operand_wrong_two,operand_wrong_two

operator_floor:
        call    operand_choose
        dw      integer_floor,double_floor,operand_wrong_two,operand_wrong_two

operator_power:
        call    operand_choose
        dw      integer_power,double_power,operand_wrong_two,operand_wrong_two

operator_negate:
        call    stack_peek
        rra
        jp      c,integer_negate
        rra
        jp      c,double_negate
        rra
        jp      c,string_reverse
        jp      built_in_opposite

operator_less:
        ld      a,FLOAT_LESS
        jr      operator_order
operator_greater:
        ld      a,FLOAT_GREATER
operator_order:
        ld      (operator_outcome),a
        call    operand_choose
        dw      operator_order_integers,operator_order_doubles
        dw      operator_order_strings,operand_wrong_two

operator_equal:
        ld      a,FLOAT_EQUAL
        ld      (operator_outcome),a
        call    operand_choose
        dw      operator_order_integers,operator_order_doubles
        dw      operator_equal_strings,operator_equal_mixed

operator_order_integers:
        call    integer_compare
        jr      operator_answer

operator_order_strings:
        call    string_compare
        jr      operator_answer

operator_equal_strings:
        call    stack_pop
        ld      h,high long_x
        call    string_sum
        call    stack_pop
        ld      h,high long_y
        call    string_sum
        ld      d,high long_x
        call    long_compare
        ld      a,FLOAT_EQUAL
        jr      z,operator_answer
operator_answer_no:
        xor     a
        jr      operator_answer

operator_equal_mixed:
        call    double_operands
        jr      nc,operator_compare_doubles
        call    stack_peek_y
        cp      TAG_STRING
        call    nz,stack_drop_two
        jr      nz,operator_answer_no
        ld      h,high long_y
        call    string_sum
        xor     a
        call    integer_value
        call    stack_replace_y
        jr      operator_equal

operator_order_doubles:
        call    double_operands
operator_compare_doubles:
        call    float_compare
        ; falls through

; Push 1 if A is the outcome that was asked about, or else 0.
operator_answer:
        ld      de,0
        ld      hl,operator_outcome
        and     (hl)
        ld      a,TAG_SMALL
        jp      z,stack_push
        inc     e
        jp      stack_push

operator_outcome:
        db      0
