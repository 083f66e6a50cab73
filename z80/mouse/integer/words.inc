; Arithmetic on HL, for the interpreter and for compiled programs.

; Out: HL = -HL.  Uses A.
NEGATE_HL macro
        xor     a
        sub     l
        ld      l,a
        sbc     a,a
        sub     h
        ld      h,a
        endm
