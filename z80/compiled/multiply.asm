; Multiplying. One factor is nearly always small, and a round is needed only for each
; of its bits after the first 1.

MULTIPLY_ROUND macro
        add     hl,hl
        add     a,a
        jr      nc,$+3
        add     hl,de
        endm

multiply_large:
        ex      de,hl
        ld      a,h
        or      a
        jr      z,multiply_by_l
        inc     a
        jr      z,multiply_negative
        ex      de,hl
        ld      a,h
        inc     a
        jr      z,multiply_negative
        push    hl
        ld      l,h
        call    multiply_by_l
        ex      (sp),hl
        call    multiply_by_l
        ex      (sp),hl
        ld      a,l
        pop     hl
        add     a,h
        ld      h,a
        ret

; In:  A = 0, H = -1
multiply_negative:
        sub     l
        jr      z,multiply_by_minus_256
        ld      l,a
        call    divide_negate_de
        jr      multiply_by_l
multiply_by_minus_256:
        sub     e
        ld      h,a
        ret

; Out: HL = HL*DE, wrapped.
multiply:
        ld      a,h
        or      a
        jr      nz,multiply_large
        ; falls through

; Out: HL = L*DE, wrapped.  Keeps DE.
multiply_by_l:
        ld      a,l
        ld      h,d
        ld      l,e
        cp      10h
        jr      nc,multiply_long
        rept    5
        add     a,a
        endm
        jr      c,multiply_3_rounds
        add     a,a
        jr      c,multiply_2_rounds
        add     a,a
        jr      c,multiply_1_round
        ret     m
        ld      h,a
        ld      l,a
        ret

multiply_long:
        add     a,a
        jr      c,multiply_7_rounds
        add     a,a
        jr      c,multiply_6_rounds
        add     a,a
        jr      c,multiply_5_rounds
        add     a,a
        jp      multiply_4_rounds

multiply_7_rounds:
        MULTIPLY_ROUND
multiply_6_rounds:
        MULTIPLY_ROUND
multiply_5_rounds:
        MULTIPLY_ROUND
multiply_4_rounds:
        MULTIPLY_ROUND
multiply_3_rounds:
        MULTIPLY_ROUND
multiply_2_rounds:
        MULTIPLY_ROUND
multiply_1_round:
        MULTIPLY_ROUND
        ret
