; Quotients and powers of integers. Each operator here takes Y and X.

; Operands too large for doubles may have a quotient that is not, so both are scaled.
INTEGER_HUGE    equ     128             ; bytes
INTEGER_SCALE   equ     -1020           ; brings any integer into the range of a double

integer_divide:
        call    integer_operands_to_divide
        ld      ix,double_stack
        ld      hl,long_y
        ld      a,(long_x)
        or      (hl)
        cp      INTEGER_HUGE
        ld      de,0
        jr      c,integer_divide_scaled
        ld      de,INTEGER_SCALE
integer_divide_scaled:
        push    de
        call    double_of_long
        pop     de
        ld      h,high long_x
        call    double_of_long
        FLOAT   float_divide
        call    integer_signs_differ
        call    float_negate_if
        call    integer_round_down
        call    integer_push_like_x
        jp      double_push

integer_floor:
        call    integer_operands_to_divide
        call    integer_round_down
        ld      h,high long_y
        jr      integer_push_like_product

integer_operands_to_divide:
        call    integer_operands
        ld      a,(long_x)
        or      a
        ret     nz
        jp      error_divide_by_zero

; Divide, rounding down.
; Out: long_y = the magnitude of the quotient, H = the page with that of the remainder.  Keeps IX.
integer_round_down:
        call    long_divide
        ld      hl,long_w
        call    integer_signs_differ
        ret     z
        ld      a,(hl)
        or      a
        ret     z
        ld      h,high long_y
        call    long_increment
        ld      h,high long_x
        ld      d,high long_w
        jp      long_subtract

; By squaring, from the top bit of X down. long_w has the power so far.
integer_power:
        call    stack_peek
        call    count_of
        bit     7,b
        jp      nz,double_power
        call    integer_operands
        ld      h,high long_w
        ld      de,1
        call    long_set
        ld      hl,long_x
        ld      l,(hl)
        xor     a
        or      l
        jr      z,integer_power_signed
integer_power_byte:
        ld      b,8
integer_power_bit:
        push    bc
        push    hl
        ld      d,high long_w
        call    integer_power_times
        pop     hl
        rlc     (hl)
        push    hl
        ld      d,high long_y
        call    c,integer_power_times
        pop     hl
        pop     bc
        djnz    integer_power_bit
        dec     l
        jr      nz,integer_power_byte
        ld      a,(long_x+1)
        rrca                            ; an odd power keeps the sign
integer_power_signed:
        ld      hl,integer_y_sign
        and     (hl)
        ld      h,high long_w
        jp      integer_push

; long_w = long_w times D.
integer_power_times:
        ld      h,high long_w
        call    long_multiply
        ld      h,high long_z
        ld      d,high long_w
        jp      long_copy
