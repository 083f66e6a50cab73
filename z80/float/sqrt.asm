; The square root, a bit at a time, as long division by a divisor that grows.
; With Q the root so far and B the bit on trial, the divisor is 2Q+B.

; X -- the square root of X
; Out: carry set, and a NaN, if X is below zero
float_sqrt:
        call    wide_enter
        call    wide_sign
        jp      c,wide_fail
        call    wide_sqrt
        jp      wide_leave

; X -- the square root of X, in wide numbers.
wide_sqrt:
        call    wide_is_zero
        ret     z
        ld      hl,divide_divisor
        ld      b,8
sqrt_clear:
        ld      (hl),0
        inc     hl
        djnz    sqrt_clear
        call    wide_load
        sra     (ix+9)
        rr      (ix+8)
        call    c,mantissa_double       ; the exponent was odd
        ld      iy,divide_divisor+7
        ld      bc,61*256+MANTISSA_ONE  ; B counts the bits, C masks one at IY
sqrt_bit:
        push    bc
        ld      a,c
        or      (iy+0)
        ld      (iy+0),a
        call    divide_try
        pop     bc
        ld      a,c
        jr      nc,sqrt_mark
        rlca                            ; Q gains B, so 2Q gains 2B
        jr      nc,sqrt_mark_both
        set     0,(iy+1)
        xor     a
sqrt_mark_both:
        or      c
sqrt_mark:
        xor     (iy+0)
        ld      (iy+0),a
        call    mantissa_double
        rrc     c
        jr      nc,sqrt_next
        dec     iy
sqrt_next:
        djnz    sqrt_bit

        call    mantissa_test
        push    ix
        ld      ix,divide_divisor+1
        call    wide_load
        pop     ix
        jr      z,sqrt_exact
        set     0,l
sqrt_exact:
        call    mantissa_halve
        jp      wide_normalise
