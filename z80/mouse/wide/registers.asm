; Cells of 32 bits in registers.
;
; The routines of integer/ that work a byte at a time serve both widths. The rest
; are here. HLHL is a value with its high word in HL' and its low word in HL, and
; likewise DEDE and BCBC. The BDOS need not keep any of them.

; Add HLHL or DEDE to HLHL.
WIDE_ADD macro  pair
        add     hl,pair
        exx
        adc     hl,pair
        exx
        endm

; Subtract DEDE and the carry from HLHL.
WIDE_SUBTRACT macro
        sbc     hl,de
        exx
        sbc     hl,de
        exx
        endm

; Double HLHL, and add DEDE if a 1 shifts out of the top of A.
WIDE_MULTIPLY_BIT macro
        WIDE_ADD hl
        add     a,a
        jr      nc,$+7
        WIDE_ADD de
        endm

; Store four bytes from (HL) on: DE, and then the alternate of a pair. The step is L
; for a cell, and H for an entry of the stack.  Uses DE.
WIDE_PUT macro  pair,step
        ld      (hl),e
        inc     step
        ld      (hl),d
        inc     step
        exx
        push    pair
        exx
        pop     de
        ld      (hl),e
        inc     step
        ld      (hl),d
        endm

; In:  HL -> an entry of the stack
; Out: DEDE = its value.  Uses A and H.
wide_get:
        ld      e,(hl)
        inc     h
        ld      d,(hl)
        inc     h
        ld      a,(hl)
        exx
        ld      e,a
        exx
        inc     h
        ld      a,(hl)
        exx
        ld      d,a
        exx
        ret

; Exchange DEDE and HLHL.
wide_exchange:
        ex      de,hl
        exx
        ex      de,hl
        exx
        ret

; Out: HLHL = its magnitude; M if it was negative.  Uses A.
wide_drop_sign:
        exx
        ld      a,h
        exx
        or      a
        ret     p
        ; falls through

; Out: HLHL = -HLHL.  Keeps A and the flags.
wide_negate:
        push    af
        xor     a
        call    wide_negate_word
        call    wide_negate_word
        pop     af
        ret
wide_negate_word:
        ld      a,0
        sbc     a,l
        ld      l,a
        ld      a,0
        sbc     a,h
        ld      h,a
        exx
        ret
