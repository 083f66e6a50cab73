; Multiplying and dividing at 32 bits. Each routine gives its result in HLHL.

; HLHL*DEDE, wrapped. It takes eight rounds for each byte of one factor, less its leading zeros.
wide_multiply:
        ld      a,h
        exx
        or      h
        or      l
        exx
        call    nz,wide_exchange        ; the other factor may be shorter
        ld      b,h
        ld      c,l
        ld      hl,0
        exx
        ld      a,h
        or      l
        push    hl
        ld      hl,0
        exx
        jr      nz,wide_multiply_long
        pop     af
        ld      a,b
        or      a
        jr      z,wide_multiply_last
wide_multiply_word:
        ld      a,b
        call    wide_multiply_byte
wide_multiply_last:
        ld      a,c
        ; falls through

; Out: HLHL = HLHL*256 + DEDE*A.  Keeps BC.
wide_multiply_byte:
        rept    8
        WIDE_MULTIPLY_BIT
        endm
        ret

; In:  BC = the factor's low word; its high word is pushed
wide_multiply_long:
        ld      h,b
        ld      l,c
        pop     bc
        push    hl
        ld      hl,0
        call    wide_multiply_word
        pop     bc
        jr      wide_multiply_word

; HLHL/DEDE, toward zero.
wide_quotient:
        ld      (error_stack),sp
        call    wide_check_divisor
        jr      nz,wide_long_quotient
        call    divide_natural
        ex      de,hl
        ret
wide_long_quotient:
        exx
        ld      a,h
        xor     d
        exx
        push    af
        call    wide_divide_sizes
        call    wide_take_quotient
        jr      wide_restore_sign

; The remainder of HLHL/DEDE, with the sign of HLHL.
wide_remainder:
        ld      (error_stack),sp
        call    wide_check_divisor
        jp      z,divide_natural
        call    wide_drop_sign
        push    af
        call    wide_divide_sizes
        ; falls through

; In:  flags are pushed, with M if HLHL must be negated
wide_restore_sign:
        pop     af
        ret     p
        jp      wide_negate

; As wide_divide_unsigned, of their magnitudes.
wide_divide_sizes:
        call    wide_exchange
        call    wide_drop_sign
        call    wide_exchange
        call    wide_drop_sign
        jp      wide_divide_unsigned

; Fails if DEDE is 0.
; Out: Z if HLHL and DEDE are from 0 to 32767, which the 16-bit division can do.
wide_check_divisor:
        ld      a,d
        or      e
        exx
        or      d
        or      e
        jp      z,divide_by_zero_noted
        ld      a,d
        or      e
        or      h
        or      l
        exx
        ret     nz
        ld      a,h
        or      d
        and     80h
        ret

; HLHL divided by 2 to the power B, toward zero.
wide_shift:
        call    wide_drop_sign
        push    af
wide_shift_bit:
        exx
        srl     h
        rr      l
        exx
        rr      h
        rr      l
        djnz    wide_shift_bit
        jr      wide_restore_sign

; The remainder of HLHL divided by DE+1, which is a power of two.
wide_mask:
        exx
        bit     7,h
        exx
        jr      z,wide_mask_natural
        call    wide_negate
        call    wide_mask_natural
        jp      wide_negate
wide_mask_natural:
        ld      a,l
        and     e
        ld      l,a
        ld      a,h
        and     d
        ld      h,a
        exx
        ld      hl,0
        exx
        ret
