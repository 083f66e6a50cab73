; What RUNTIME_SMALL.BIN has in place of replay.asm, multiply.asm and divide_natural.asm:
; no fallback, and arithmetic that is slow but short.

replay_start:
        ret

replay_next:                            ; these two are set at the start, and never read
        dw      0
replay_last_page:
        db      0

; Out: HL = HL*DE, wrapped.
multiply:
        push    bc
        ld      a,h
        ld      c,l
        ld      b,16                    ; so many doublings also clear HL
multiply_round:
        add     hl,hl
        sla     c
        rla
        jr      nc,$+3
        add     hl,de
        djnz    multiply_round
        pop     bc
        ret

; In:  HL = dividend, DE = divisor, both from 0 to 8000h
; Out: DE = the quotient, HL = the remainder.
divide_natural:
        ld      a,d
        or      e
        jp      z,divide_by_zero
        push    bc
        ld      a,h                     ; A and C turn into the quotient as they shift out
        ld      c,l
        ld      hl,0
        ld      b,16
divide_round:
        sla     c
        rla
        adc     hl,hl
        inc     c
        sbc     hl,de
        jr      nc,$+4
        add     hl,de
        dec     c
        djnz    divide_round
        ld      d,a
        ld      e,c
        pop     bc
        ret
