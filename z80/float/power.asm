; Powers and roots.

; Y X -- Y^X
; Out: carry set, and a NaN, for a negative number to a fractional power, or zero
;      to a power that is not above zero
float_power:
        call    wide_enter_two
        call    power_check_zero
        jp      c,wide_fail
        call    wide_to_integer
        jr      c,power_even            ; every double that large is even
        inc     c
        dec     c
        jr      nz,power_fractional
        push    hl
        ld      de,-11
        call    wide_exponent
        add     hl,de
        add     hl,hl
        pop     hl
        jr      c,power_small
        bit     0,l
        jr      z,power_even
        call    power_by_logarithm
        jp      wide_leave_odd
power_fractional:
        call    power_check_negative
        jp      c,wide_fail
power_even:
        call    power_by_logarithm
        jp      wide_leave
power_small:                            ; by multiplying, which is exact if the result fits
        call    wide_drop
        push    hl
        bit     7,h
        call    nz,float_negate_hl
        call    wide_power
        pop     af
        rla
        call    c,wide_reciprocal
        jp      wide_leave

; Y X -- the Xth root of Y
; Out: carry set, and a NaN, if X is zero, Y is below zero, or Y is zero and X is
;      below it
float_root:
        call    wide_enter_two
        call    wide_is_zero
        jp      z,wide_fail
        call    power_check_zero
        call    nc,power_check_negative
        jp      c,wide_fail
        call    wide_reciprocal
        jr      power_even

; Out: carry set if the wide Y is zero and X is not above zero.  Uses A.
power_check_zero:
        ld      a,(ix+WIDE_Y+6)
        or      a
        ret     nz
        call    wide_sign
        ret     nz
        scf
        ret

; Out: carry set if the wide Y is below zero.  Uses A.
power_check_negative:
        ld      a,(ix+WIDE_Y+6)
        or      a
        ret     z
        ld      a,(ix+WIDE_Y+7)
        rla
        ret

; Y X -- |Y|^X, in wide numbers.
power_by_logarithm:
        call    wide_swap
        call    float_abs
        call    wide_ln
        call    wide_multiply
        jp      wide_exp

; X -- X^N, in wide numbers, by squaring.
; In:  HL = N, unsigned
wide_power:
        ld      a,h
        or      l
        jr      z,power_of_nothing
        ld      b,16
power_find_top:
        dec     b
        add     hl,hl
        jr      nc,power_find_top
        push    bc
        push    hl
        call    wide_dup
power_bit:
        pop     hl
        pop     bc
        dec     b
        jp      m,wide_nip
        push    bc
        add     hl,hl
        push    hl
        push    af
        call    wide_square
        pop     af
        jr      nc,power_bit
        call    wide_over
        call    wide_swap               ; the base has no guard byte to lose
        call    wide_multiply
        jr      power_bit
power_of_nothing:
        call    wide_drop
        jp      wide_push_one
