; The inverse sine, cosine and tangent, in radians.  Each is found as the angle of a point (X, Y).

; X -- asin X
; Out: carry set, and a NaN, if |X| is above 1
float_asin:
        call    wide_enter
        call    arctan_other_side
        jp      c,wide_fail
        jr      arctan_leave

; X -- acos X
; Out: carry set, and a NaN, if |X| is above 1
float_acos:
        call    wide_enter
        call    arctan_other_side
        jp      c,wide_fail
        call    wide_swap
        jr      arctan_leave

; X -- atan X
float_atan:
        call    wide_enter
        call    wide_push_one
        jr      arctan_leave

; Y X -- the angle of the point (X, Y), from -pi to pi
float_atan2:
        call    wide_enter_two
arctan_leave:
        ld      a,(ix+WIDE_Y+7)
        res     7,(ix+WIDE_Y+7)
        push    af
        call    float_abs
        push    af
        call    arctan_first_quadrant
        pop     af
        rla
        ld      bc,1
        call    c,arctan_from_right_angles
        pop     af
        call    float_negate_if
        jp      wide_leave

; X -- X sqrt((1-X)(1+X))
; Out: carry set if there is no such root
arctan_other_side:
        call    wide_dup
        call    float_negate
        call    wide_increment
        call    wide_over
        call    wide_increment
        call    wide_multiply
        call    wide_sign
        ret     c
        call    wide_sqrt
        or      a
        ret

; Y X -- atan(Y/X), for Y and X not below zero.
; The point is first turned to within 31 degrees of the axis.  The exponents are
; enough to choose the turn, so that one division serves.
arctan_first_quadrant:
        ld      a,(ix+WIDE_Y+6)
        or      a
        jp      z,wide_drop
        call    wide_exponent_gap
        inc     hl
        bit     7,h
        jr      nz,arctan_series
        ld      de,-3
        add     hl,de
        jr      c,arctan_steep
        call    wide_over               ; tan(pi/4 - A) is (X-Y)/(X+Y)
        call    wide_subtract
        call    wide_swap
        ld      bc,1
        call    wide_scale
        call    wide_over
        call    wide_add                ; 2Y + (X-Y)
        ld      bc,-1
        jr      arctan_turned
arctan_steep:
        call    wide_swap
        ld      bc,0
arctan_turned:
        push    bc
        call    arctan_series
        pop     bc
        ; falls through

; X -- 2^N pi/2 - X
; In:  BC = N
arctan_from_right_angles:
        push    bc
        call    float_negate
        ld      hl,table_half_pi
        call    wide_push
        pop     bc
        call    wide_scale
        jp      wide_add

; Y X -- atan(Y/X), for |Y/X| up to 3/5
arctan_series:
        call    wide_divide
        ld      hl,table_atan
        jp      wide_odd_polynomial
