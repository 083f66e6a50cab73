; Spans, and the UTF-8 in them. A span is HL -> bytes, BC = how many.
;
; A character is a byte from UTF8_LEAD up with all the continuation bytes after
; it, or else any single byte. So text that is not UTF-8 has characters too.

; In:  A, DE = a string, or a quotation that is no built-in
; Out: the span of its text.  Uses A and DE.
span_of:
        and     TAG_PLACED
        jr      z,span_of_bytes
        ex      de,hl
        inc     hl
        inc     hl
        ld      e,(hl)
        inc     hl
        ld      d,(hl)
        inc     hl
        ld      c,(hl)
        inc     hl
        ld      b,(hl)
        ex      de,hl
        ret

; Out: the span of the string Y.  Keeps A and DE.
span_of_y:
        ld      l,(iy+Y_WORD)
        ld      h,(iy+Y_WORD+1)
        jr      span_at

; Out: the span of the string X.  Keeps A and DE.
span_of_x:
        ld      l,(iy+X_WORD)
        ld      h,(iy+X_WORD+1)
        jr      span_at

; In:  DE = the word of an object
; Out: the span of its bytes.  Keeps A and DE.
span_of_bytes:
        ld      h,d
        ld      l,e
span_at:
        ld      c,(hl)
        inc     hl
        ld      b,(hl)
        inc     hl
        ret

; Out: A = the first byte, or 0 if there is none
span_peek:
        ld      a,b
        or      c
        ret     z
        ld      a,(hl)
        ret

; Out: A = the first byte, which is taken off; or carry set if there is none
span_take:
        ld      a,b
        or      c
        scf
        ret     z
        ld      a,(hl)
        inc     hl
        dec     bc
        or      a
        ret

; Out: Z if the first byte is a UTF-8 continuation byte.  Uses A.
span_is_continued:
        call    span_peek
        and     0C0h
        cp      80h
        ret

; Out: A and DE = the first character's code, which is taken off; or carry set if there is none
span_character:
        call    span_take
        ret     c
        ld      e,a
        ld      d,0
        cp      UTF8_LEAD
        jr      c,span_single_byte
        call    span_is_continued
        jr      nz,span_single_byte
        ld      a,e
        and     1Fh
        bit     5,e
        jr      z,span_lead_bits
        and     0Fh
span_lead_bits:
        ld      e,a
        xor     a
span_more_bits:
        ex      de,hl
        rept    6
        add     hl,hl
        rla
        endm
        ex      de,hl
        push    af
        call    span_take
        and     3Fh
        or      e
        ld      e,a
        call    span_is_continued
        jr      nz,span_last_bits
        pop     af
        jr      span_more_bits
span_last_bits:
        pop     af
        or      a
        ret
span_single_byte:
        xor     a
        ret

; Take characters off.
; In:  DE = how many
; Out: DE = how many were not there.  Uses A.
span_skip:
        ld      a,d
        or      e
        ret     z
        ld      a,b
        or      c
        ret     z
        dec     de
        ld      a,(hl)
        inc     hl
        dec     bc
        cp      UTF8_LEAD
        jr      c,span_skip
span_skip_continued:
        call    span_is_continued
        jr      nz,span_skip
        inc     hl
        dec     bc
        jr      span_skip_continued

; Out: DE = how many characters it has.  Uses the span and A.
span_count:
        ld      de,-1
        call    span_skip
        ld      hl,-1
        or      a
        sbc     hl,de
        ex      de,hl
        ret

; Keep only its first characters.
; In:  DE = how many.  Uses A and DE.
span_keep:
        push    hl
        call    span_skip
        pop     de
        or      a
        sbc     hl,de
        ld      b,h
        ld      c,l
        ex      de,hl
        ret

; In:  DE -> where to copy it
; Out: HL and DE -> past the two copies.  Uses A.
span_copy:
        ld      a,b
        or      c
        ret     z
        ldir
        ret

; In:  DE = the word of a string
; Out: Z if the span begins with that string.  Uses the span, A and DE.
span_starts_with:
        push    hl
        push    bc
        call    span_of_bytes
        ex      de,hl
        pop     hl
        or      a
        sbc     hl,bc
        pop     hl
        ret     c
        ; falls through

; In:  DE -> as many other bytes
; Out: Z if they are the same; else carry set if the others come first.  Uses the span, A and DE.
span_compare:
        ld      a,b
        or      c
        ret     z
        ld      a,(de)
        cp      (hl)
        ret     nz
        inc     de
        inc     hl
        dec     bc
        jr      span_compare
