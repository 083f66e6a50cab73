; The products behind factorials, permutations and combinations.

; X -- (X+1)(X+2)...(X+N)
; In:  HL = N
float_rising_product:
        ld      (products_count),hl
        call    wide_enter
        call    products_rise
        jp      wide_leave

; X -- (X+1)(X+2)...(X+N)/N!
; In:  HL = N
float_binomial:
        ld      (products_count),hl
        call    wide_enter
        call    products_rise
        ld      hl,0
        call    wide_push_integer
        call    products_rise
        call    wide_divide
        jp      wide_leave

; X -- (X+1)(X+2)...(X+N), in wide numbers.
products_rise:
        call    wide_push_one
        ld      hl,(products_count)
products_factor:
        ld      a,h
        or      l
        jp      z,wide_nip
        push    hl
        call    wide_over
        pop     hl
        push    hl
        call    wide_push_integer
        call    wide_add
        call    wide_multiply
        pop     hl
        dec     hl
        jr      products_factor
