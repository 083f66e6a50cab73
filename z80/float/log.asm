; Logarithms.  With X = 2^N F and F near 1, ln X is N ln 2 + ln F, and
; ln F is 2 atanh((F-1)/(F+1)), whose series is short.
; Each function of a cell gives a NaN, with carry set, unless X is above zero.

; X -- ln X
float_ln:
        ld      hl,table_one
        jr      log_scaled

; X -- the logarithm of X to base 2
float_log2:
        ld      hl,table_log2_e
        jr      log_scaled

; X -- the logarithm of X to base 10
float_log10:
        ld      hl,table_log10_e
        ; falls through

; X -- constant*ln X
; In:  HL -> the constant
log_scaled:
        ld      (log_factor),hl
        call    wide_enter
        call    wide_sign
        jp      c,wide_fail
        jp      z,wide_fail
        call    wide_ln
        ld      hl,(log_factor)
        call    wide_multiply_by
        jp      wide_leave

; X -- ln(1+X), in wide numbers, with no loss of precision when X is small.
wide_ln_one_plus:
        ld      a,2
        call    wide_is_below
        jr      c,log_series
        call    wide_increment
        ; falls through

; X -- ln X, in wide numbers, for X not below zero.
wide_ln:
        call    wide_is_zero
        jr      z,log_of_zero
        call    wide_exponent
        ld      a,h
        sub     (high WIDE_HUGE)/2
        cp      high WIDE_HUGE
        ret     c                       ; infinity is its own logarithm
        ld      de,0
        ld      a,(ix+6)
        cp      MANTISSA_ONE*23/16      ; a little over the square root of 2
        jr      c,log_split
        inc     hl
        dec     de
log_split:
        push    hl
        ex      de,hl
        call    wide_set_exponent
        call    wide_decrement
        call    log_series
        ld      hl,table_ln_2
        call    wide_push
        pop     hl
        call    wide_push_integer
        call    wide_multiply
        jp      wide_add
log_of_zero:
        ld      (ix+6),MANTISSA_ONE
        ld      (ix+7),80h
        ld      hl,WIDE_HUGE
        jp      wide_set_exponent

; X -- ln(1+X), for X from -9/32 to 7/16
log_series:
        call    wide_dup
        call    wide_add_two
        call    wide_divide
        ld      hl,table_log
        jp      wide_odd_polynomial
