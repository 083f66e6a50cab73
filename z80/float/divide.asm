; Division and remainder, a bit at a time.

; Y X -- Y/X
float_divide:
        call    wide_enter_two
        cp      FLOAT_ZERO
        jp      z,wide_fail
        cp      FLOAT_INFINITE
        jp      z,wide_fail
        call    wide_divide
        jp      wide_leave

; X -- 1/X, in wide numbers.
wide_reciprocal:
        call    wide_push_one
        call    wide_swap
        ; falls through

; Y X -- Y/X, in wide numbers.
wide_divide:
        call    wide_is_zero
        jr      z,divide_by_zero
        call    divide_set_divisor
        call    wide_exponent_gap
        dec     hl                      ; there are 62 bits to come, not 61
        call    wide_merge
        call    wide_load
        push    ix
        pop     iy
        ld      b,8
        ld      a,4                     ; a marker bit, which ends the loop after six shifts
divide_byte:
        push    bc
        ld      (iy+6),a
divide_bit:
        call    divide_try
        rl      (iy+6)
        jr      c,divide_byte_full
        mantissa_shift_left
        exx
        jp      divide_bit
divide_byte_full:
        call    mantissa_double
        pop     bc
        call    mantissa_test
        jr      z,divide_exact
        dec     iy
        ld      a,1
        djnz    divide_byte
        set     0,(ix-1)                ; there was a remainder
        jr      divide_settle
divide_pad:
        dec     iy
        ld      (iy+6),a
divide_exact:
        djnz    divide_pad
divide_settle:
        call    wide_load
        jp      wide_normalise
divide_by_zero:
        ld      hl,WIDE_HUGE
        jp      wide_merge

; Make the mantissa of the wide X the divisor.  Uses BC, DE, HL.
divide_set_divisor:
        call    wide_second
        ld      hl,divide_divisor
        ex      de,hl
        jp      float_copy

; M = M plus or minus the divisor.
divide_apply macro operation
        rept    2,divide_half
        ld      bc,(divide_divisor+4*divide_half)
        operation hl,bc
        ex      de,hl
        ld      bc,(divide_divisor+4*divide_half+2)
        operation hl,bc
        ex      de,hl
        exx
        endm
        endm

; Subtract the divisor from M, unless it is larger.
; Out: carry set if it was subtracted.  Uses A, BC, BC'.
divide_try:
        ld      a,(divide_divisor+7)
        exx
        cp      d
        exx
        jr      c,divide_subtract
        ret     nz                      ; the top bytes nearly always decide
divide_subtract:
        or      a
        divide_apply sbc
        ccf
        ret     c
        divide_apply adc
        or      a
        ret

; Y X -- what is left of Y after taking X from it a whole number of times.
; Exact, as is C's fmod.
; Out: carry set, and a NaN, if X is zero or Y is infinite
float_remainder:
        call    wide_enter_two
        call    wide_is_zero
        jp      z,wide_fail
        ld      a,(ix+WIDE_Y+9)
        cp      high WIDE_HUGE
        jp      z,wide_fail
        call    divide_set_divisor
        call    wide_exponent_gap
        call    wide_drop
        bit     7,h
        jp      nz,wide_leave
        push    hl
        ex      de,hl
        call    wide_set_exponent
        call    wide_load
remainder_bit:
        call    divide_try
        pop     bc
        ld      a,b
        or      c
        jr      z,remainder_found
        dec     bc
        push    bc
        call    mantissa_double
        jr      remainder_bit
remainder_found:
        call    wide_normalise
        jp      wide_leave
