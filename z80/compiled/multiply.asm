; Multiplying. One factor is nearly always small, and then eight rounds will do.

; Out: HL = HL*DE, wrapped.
multiply:
        ld      a,h
        inc     a
        cp      2
        jr      c,multiply_small
        ex      de,hl
        ld      a,h
        inc     a
        cp      2
        jr      c,multiply_small
        push    hl
        ld      a,h
        ld      hl,0
        call    multiply_byte
        ex      (sp),hl
        ld      a,l
        pop     hl
        jr      multiply_byte

; In:  A = 1 if H is 0, or 0 if H is -1
multiply_small:
        dec     a
        and     e
        neg
        ld      h,l
        ld      l,a                     ; the low byte of H*DE
        ld      a,h
        ; falls through

; Out: HL = L*256 + DE*A.
multiply_byte:
        rept    8
        add     hl,hl
        add     a,a
        jr      nc,$+3
        add     hl,de
        endm
        ret
