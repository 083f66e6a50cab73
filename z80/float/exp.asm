; The exponential.  With X = N ln 2 + R, e^X is 2^N e^R, and R is small.

; X -- e^X
float_exp:
        call    wide_enter
        call    wide_exp
        jp      wide_leave

; X -- e^X, in wide numbers.
wide_exp:
        call    exp_reduced
exp_restore:
        push    hl
        call    wide_increment
        pop     bc
        jp      wide_scale

; X -- e^X-1, in wide numbers, with no loss of precision when X is small.
wide_exp_less_one:
        call    exp_reduced
        ld      a,h
        or      l
        ret     z
        call    exp_restore
        jp      wide_decrement

; X -- e^R-1
; Out: HL = N
exp_reduced:
        call    wide_exponent
        ld      de,-12
        add     hl,de
        bit     7,h
        ld      hl,11                   ; limit the exponent: e^2048 overflows already
        call    z,wide_set_exponent
        call    wide_dup
        ld      hl,table_log2_e
        call    wide_multiply_by
        call    wide_to_integer
        call    wide_drop
        push    hl
        ld      de,table_ln_2_high      ; short, so that N times it is exact
        call    exp_take_multiple
        pop     hl
        push    hl
        ld      de,table_ln_2_low
        call    exp_take_multiple
        call    wide_dup
        ld      hl,table_exp
        call    wide_polynomial
        call    wide_multiply
        pop     hl
        ret

; X -- X-N*constant
; In:  HL = N, DE -> the constant
exp_take_multiple:
        push    hl
        ex      de,hl
        call    wide_push
        pop     hl
        call    wide_push_integer
        call    wide_multiply
        jp      wide_subtract
