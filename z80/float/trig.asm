; Sine, cosine and tangent, of radians.
; Each gives a NaN, with carry set, if X is infinite.

; X -- sin X
float_sin:
        call    wide_enter
        call    trig_reduce
        jp      c,wide_fail
        call    trig_sine
        jp      wide_leave_odd

; X -- cos X
float_cos:
        call    wide_enter
        call    trig_reduce
        jp      c,wide_fail
        inc     a
        call    trig_sine
        jp      wide_leave

; X -- tan X
float_tan:
        call    wide_enter
        call    trig_reduce
        jp      c,wide_fail
        push    af
        call    wide_dup
        call    trig_sine
        call    wide_swap
        pop     af
        inc     a
        call    trig_sine
        call    wide_divide
        jp      wide_leave_odd

; R -- sin(R + Q pi/2), for R within pi/4 of zero
; In:  A = Q
trig_sine:
        rrca
        push    af
        ld      hl,table_sin
        call    nc,wide_odd_polynomial
        pop     af
        push    af
        call    c,trig_cosine
        pop     af
        rrca
        jp      float_negate_if

; R -- cos R
trig_cosine:
        call    wide_square
        ld      hl,table_cos
        jp      wide_polynomial

; X -- R, where |X| = R + Q pi/2 and R is within pi/4 of zero.
;
; This is long division by as much of pi as the size of X calls for.  No double
; comes within 2^-62 of a multiple of pi/2, so 17 bytes more than those of the
; quotient leave R with all its bits right, however large X is.
; In:  A = the kind of X
; Out: A = the low bits of Q, or carry set if X is infinite
trig_reduce:
        cp      FLOAT_INFINITE
        scf
        ret     z
        call    float_abs
        ld      a,1
        call    wide_is_below
        ccf
        ld      a,0
        ret     nc
        call    wide_exponent
        inc     hl
        push    hl
        call    trig_load
        pop     hl
        xor     a
trig_divide:                            ; HL+1 steps; the last bit counts pi/4
        push    hl
        push    af
        call    trig_try
        pop     bc
        rl      b
        pop     hl
        ld      a,h
        or      l
        jr      z,trig_divided
        dec     hl
        push    hl
        push    bc
        call    trig_double
        pop     af
        pop     hl
        jr      trig_divide
trig_divided:
        inc     b
        srl     b
        push    bc
        jr      c,trig_normalise
        call    float_negate            ; the next multiple of pi/2 is nearer
        call    trig_complement
trig_normalise:
        ld      hl,0
trig_raise:
        dec     hl
        ld      a,(trig_top)
        and     MANTISSA_ONE
        jr      nz,trig_unload
        push    hl
        call    trig_double
        pop     hl
        jr      trig_raise
trig_unload:
        call    wide_set_exponent
        call    wide_second
        ld      hl,trig_top-7
        call    float_copy
        pop     af
        or      a
        ret

; Make the mantissa of X the remainder, with zeros below it.
; In:  HL = how many whole bits X has
trig_load:
        ld      a,l
        rept    3
        srl     h
        rra
        endm
        add     a,17
        ld      (trig_length),a
        call    trig_bottom
trig_clear:
        ld      (hl),0
        inc     hl
        djnz    trig_clear
        call    wide_second
        ld      hl,trig_top-7
        ex      de,hl
        jp      float_copy

; Out: HL and DE -> the lowest bytes in use of the remainder and of pi/2,
;      B = their length, carry clear.  Uses A, C.
trig_bottom:
        ld      a,(trig_length)
        ld      c,a
        ld      b,0
        ld      hl,table_long_half_pi_top+1
        or      a
        sbc     hl,bc
        ex      de,hl
        ld      hl,trig_top+1
        sbc     hl,bc
        ld      b,c
        ret

; Double the remainder.
trig_double:
        call    trig_bottom
trig_double_byte:
        rl      (hl)
        inc     hl
        djnz    trig_double_byte
        ret

; Subtract pi/2 from the remainder, unless it is larger.  The two are never equal.
; Out: carry set if it was subtracted
trig_try:
        ld      hl,trig_top+1
        ld      de,table_long_half_pi_top+1
trig_compare:
        dec     hl
        dec     de
        ld      a,(de)
        cp      (hl)
        jr      z,trig_compare
        ret     nc
        call    trig_bottom
        ex      de,hl
trig_subtract:
        ld      a,(de)
        sbc     a,(hl)
        ld      (de),a
        inc     hl
        inc     de
        djnz    trig_subtract
        scf
        ret

; Take the remainder from pi/2.
trig_complement:
        call    trig_bottom
trig_complement_byte:
        ld      a,(de)
        sbc     a,(hl)
        ld      (hl),a
        inc     hl
        inc     de
        djnz    trig_complement_byte
        ret
