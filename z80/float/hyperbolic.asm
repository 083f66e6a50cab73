; The hyperbolic functions and their inverses.  The formulas are arranged round
; e^X-1 and ln(1+X), so that nothing cancels when X is small.

; X -- sinh X, which is (E + E/(E+1))/2 for E = e^X-1
float_sinh:
        call    wide_enter
        call    float_abs
        call    wide_exp_less_one
        call    wide_dup
        call    wide_dup
        call    wide_increment
        call    wide_divide
        call    wide_add
hyperbolic_leave_half:
        call    hyperbolic_halve
        jp      wide_leave_odd

; X -- cosh X
float_cosh:
        call    wide_enter
        call    wide_exp
        call    wide_dup
        call    wide_reciprocal
        call    wide_add
        call    hyperbolic_halve
        jp      wide_leave

; X -- tanh X, which is E/(E+2) for E = e^2X-1
float_tanh:
        call    wide_enter
        call    hyperbolic_double_magnitude
        call    wide_exp_less_one
        call    wide_dup
        call    wide_add_two
        call    wide_divide
        jp      wide_leave_odd

; X -- asinh X, which is ln(1 + X + X^2/(1+sqrt(1+X^2)))
float_asinh:
        call    wide_enter
        call    float_abs
        call    wide_dup
        call    wide_square
        call    wide_dup
        call    wide_increment
        call    wide_sqrt
        call    wide_increment
        call    wide_divide
        call    wide_add
        call    wide_ln_one_plus
        jp      wide_leave_odd

; X -- acosh X, which is ln(1 + T + sqrt(T(T+2))) for T = X-1
; Out: carry set, and a NaN, if X is below 1
float_acosh:
        call    wide_enter
        call    wide_decrement
        call    wide_sign
        jp      c,wide_fail
        call    wide_dup
        call    wide_dup
        call    wide_add_two
        call    wide_multiply
        call    wide_sqrt
        call    wide_add
        call    wide_ln_one_plus
        jp      wide_leave

; X -- atanh X, which is ln(1 + 2X/(1-X))/2
; Out: carry set, and a NaN, unless |X| is below 1
float_atanh:
        call    wide_enter
        bit     7,(ix+9)
        jp      z,wide_fail
        call    wide_dup
        call    hyperbolic_double_magnitude
        call    wide_swap
        set     7,(ix+7)
        call    wide_increment
        call    wide_divide
        call    wide_ln_one_plus
        jp      hyperbolic_leave_half

; X -- 2|X|
hyperbolic_double_magnitude:
        call    float_abs
        ld      bc,1
        jp      wide_scale

; X -- X/2
hyperbolic_halve:
        ld      bc,-1
        jp      wide_scale
