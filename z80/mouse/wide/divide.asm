; Dividing at 32 bits, for the interpreter and for compiled programs.

; Long division. It takes half the steps if the quotient's high word is 0.
; In:  HLHL = dividend, DEDE = divisor, from 1 to 80000000h
; Out: BCBC = quotient, HLHL = remainder.  Uses A.
wide_divide_unsigned:
        ld      b,h
        ld      c,l
        exx
        push    hl
        ld      bc,0
        ld      h,b
        ld      l,c
        exx
        pop     hl
        or      a
        WIDE_SUBTRACT
        push    af
        WIDE_ADD de
        pop     af
        jr      c,wide_divide_word
        push    bc
        ld      b,h
        ld      c,l
        ld      hl,0
        call    wide_divide_word
        push    bc
        exx
        pop     bc
        exx
        pop     bc
        ; falls through

; In:  HLHL = remainder so far, BC = the dividend's next word
; Out: HLHL = remainder, BC = the quotient's next word.  Uses A.
wide_divide_word:
        ld      a,16
wide_divide_bit:
        sla     c
        rl      b
        adc     hl,hl
        exx
        adc     hl,hl
        exx
        inc     c
        WIDE_SUBTRACT
        jr      nc,wide_divide_bit_done
        WIDE_ADD de
        dec     c
wide_divide_bit_done:
        dec     a
        jr      nz,wide_divide_bit
        ret

; Out: HLHL = BCBC.  Keeps the flags.
wide_take_quotient:
        ld      h,b
        ld      l,c
        exx
        ld      h,b
        ld      l,c
        exx
        ret
