; / and \, for 16 bits.

DIVIDE_SUBTRACTIONS equ 8

        if      !WIDE_CELLS
op_divide:
        if      MOUSE_79
        nop                             ; gives this op_ label an address of its own
divide_quotient:
        endif
        call    divide
        ld      hl,(divide_result)
divide_give_remainder:                  ; the result is HL, negated if M
        call    m,arithmetic_negate
        SET_TOP
        NEXT

        if      !MOUSE_79
; \ gives a remainder with the sign of Y.
op_remainder:
        call    divide
        inc     d
        ld      a,(de)
        dec     d
        or      a
        jr      divide_give_remainder
        endif
        endif

; Pop X, and divide the magnitude of Y by that of X.
; Out: HL = remainder, divide_result = quotient; M if the signs differ.  Uses A.
divide:
        POP_OPERAND
divide_popped:
        inc     h
        inc     d
        ld      a,(de)
        dec     d
        or      (hl)
        jr      z,divide_bytes
        dec     h
        push    bc
        push    de
        call    arithmetic_get_operands
        ld      a,d
        or      e
        jr      z,divide_by_zero
        ld      a,d
        xor     h
        push    af
        ld      a,d
        or      h
        call    m,divide_drop_signs
        call    divide_unsigned
        ld      (divide_result),bc
        pop     af
        pop     de
        pop     bc
        ret
divide_by_zero:
        pop     de
        pop     bc
        jp      error_divide_by_zero

; Both fit in a byte, so they have no signs to drop and A can do the work.
; In:  HL -> X's high byte, DE -> Y, A = 0
divide_bytes:
        dec     h
        or      (hl)
        jp      z,error_divide_by_zero
        ld      h,a
        ld      a,(de)
        ld      l,a                     ; turns into the quotient as it shifts out
        xor     a
        rept    8
        sla     l
        rla
        cp      h
        jr      c,$+4
        sub     h
        inc     l
        endm
        ld      h,0
        ld      (divide_result),hl
        ld      l,a
        xor     a
        ret

divide_drop_signs:
        call    divide_drop_one_sign
divide_drop_one_sign:
        ex      de,hl
        bit     7,h
        ret     z
        jp      arithmetic_negate

; In:  HL = dividend, DE = divisor, from 1 to 8000h
; Out: BC = quotient, HL = remainder.  Uses A.
;
; Most quotients are small, and a few subtractions find those soonest.
divide_unsigned:
        push    hl
        ld      bc,DIVIDE_SUBTRACTIONS*256
        or      a
divide_subtract:
        sbc     hl,de
        jr      c,divide_went_below
        inc     c
        djnz    divide_subtract
        pop     hl
        ; falls through

; Long division, a byte of the dividend at a time.
divide_long:
        ld      c,l
        ld      a,h
        ld      l,h
        ld      h,b                     ; 0
        or      a
        sbc     hl,de
        add     hl,de
        jr      c,divide_low_byte       ; the quotient's high byte is 0
        ld      l,b
        call    divide_byte
        ld      b,a
divide_low_byte:
        ld      a,c
        call    divide_byte
        ld      c,a
        ret
divide_went_below:
        add     hl,de
        ld      b,0
        pop     af
        ret

; In:  HL = remainder so far, A = the dividend's next byte
; Out: HL = remainder, A = the quotient's next byte.
divide_byte:
        push    bc
        ld      b,8
divide_next_bit:
        rla
        adc     hl,hl
        sbc     hl,de
        jr      nc,divide_bit_done
        add     hl,de
divide_bit_done:
        djnz    divide_next_bit
        rla
        cpl
        pop     bc
        ret

divide_result:
        dw      0
