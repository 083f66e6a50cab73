; Dividing doubles, with the quotient rounded down and a remainder to match.

DOUBLE_X_TOP    equ     FLOAT_Y+7       ; from IX to the sign of X, with the remainder over it
DOUBLE_Y_TOP    equ     DOUBLE_X_TOP-FLOAT_SIZE

; /
double_divide:
        call    double_remainder
        jr      z,double_remainder_signed
        call    float_over
        FLOAT   float_add
double_remainder_signed:
        call    float_abs
        ld      a,(ix+DOUBLE_X_TOP)
        call    float_negate_if
        call    double_push
        FLOAT   float_divide
        jp      double_push

; Y less the remainder is a multiple of X, so their quotient is whole but for rounding.
double_floor:
        call    double_remainder
        push    af
        call    float_negate
        ld      hl,double_stack+FLOAT_SIZE
        call    float_push
        FLOAT   float_add
        call    float_over
        FLOAT   float_divide
        pop     af
        ld      a,NEGATIVE
        call    nz,double_step
        call    float_kind
        cp      FLOAT_ZERO
        jr      z,double_floor_zero
        call    double_round
        jp      double_push
double_floor_zero:
        ld      a,(ix+DOUBLE_Y_TOP)
        xor     (ix+DOUBLE_X_TOP)
        and     NEGATIVE
        ld      (ix+7),a
        jp      double_push

; Move Y and X to the stack of doubles, and push what is left of Y by dividing towards zero.
; Out: NZ if the quotient rounded down is one less than that rounded towards zero
double_remainder:
        call    double_operands
        call    float_kind
        cp      FLOAT_ZERO
        jp      z,error_divide_by_zero
        call    float_over
        call    float_over
        FLOAT   float_remainder
        call    float_kind
        cp      FLOAT_ZERO
        ret     z
        ld      a,(ix+7)
        xor     (ix+DOUBLE_X_TOP)
        and     NEGATIVE
        ret

; X -- the nearest whole number, or the lower of two.
double_round:
        call    float_dup
        call    float_truncate
        call    float_swap
        call    float_over
        FLOAT   float_subtract
        call    float_abs
        push    af
        ld      hl,double_half
        call    float_push
        call    float_compare
        pop     bc
        bit     7,b
        jr      nz,double_round_negative
        and     FLOAT_GREATER
double_round_negative:
        and     FLOAT_GREATER or FLOAT_EQUAL
        ret     z
        ld      a,b
        ; falls through

; X -- X+1, or X-1 if bit 7 of A is set.
double_step:
        push    af
        ld      hl,1
        call    float_push_word
        pop     af
        call    float_negate_if
        FLOAT   float_add
        ret

double_half:
        db      0,0,0,0,0,0,0E0h,3Fh
