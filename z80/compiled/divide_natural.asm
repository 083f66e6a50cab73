; Dividing numbers that are not negative, by whichever way suits their sizes.

; In:  HL = dividend, DE = divisor, both from 0 to 8000h
; Out: DE = the quotient, HL = the remainder.
; A divisor of up to 128 leaves a remainder that A can double.
divide_natural:
        ld      a,d
        or      a
        jp      nz,divide_wide
        or      e
        jr      z,divide_by_zero
        cp      128+1
        jp      nc,divide_wide
        ld      a,h
        or      a
        jr      nz,divide_word
        ld      a,l
        rrca
        rrca
        rrca
        and     1Fh
        cp      e
        ld      a,h
        jr      nc,divide_low_byte
        ; falls through

; Most quotients are below 8, and subtraction finds those soonest.
        ld      a,l
divide_subtract:
        inc     d
        sub     e
        jp      nc,divide_subtract
        add     a,e
        ld      l,a
        dec     d
        ld      e,d
        ld      d,h
        ret

; In:  A = H
divide_word:
        cp      e
        jr      c,divide_low_byte
        ld      d,h                     ; turns into the quotient as it shifts out
        xor     a
        rept    8
        sla     d
        rla
        cp      e
        jr      c,$+4
        sub     e
        inc     d
        endm
        ; falls through

; In:  A = the remainder so far, D = the quotient's high byte
divide_low_byte:
        rept    8
        sla     l
        rla
        cp      e
        jr      c,$+4
        sub     e
        inc     l
        endm
        ld      e,l
        ld      l,a
        ld      h,0
        ret

; The quotient fits in a byte. It builds up in A, inverted, as the dividend shifts out.
divide_wide:
        ld      a,h
        rrca
        rrca
        rrca
        and     1Fh
        cp      d
        jr      c,divide_wide_subtract
        ld      a,l
        ld      l,h
        ld      h,0
        rept    8
        rla
        adc     hl,hl
        sbc     hl,de
        jr      nc,$+3
        add     hl,de
        endm
        rla
        cpl
        ld      e,a
        ld      d,0
        ret

; The quotient is below 8.
divide_wide_subtract:
        xor     a
divide_wide_again:
        inc     a
        sbc     hl,de
        jp      nc,divide_wide_again
        add     hl,de
        dec     a
        ld      e,a
        ld      d,0
        ret
