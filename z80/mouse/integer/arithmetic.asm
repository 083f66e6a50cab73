; + - and *. Results wrap, and overflow.asm notes the first that does.

        include "mouse/integer/words.inc"

; Note an overflow, by the flags of a sum's last byte.  Uses A.
CHECK_SUM macro
        if      !WIDE_CELLS
        call    pe,overflow_note
        endif
        endm

op_add:
        POP_OPERAND
        ld      a,(de)
        add     a,(hl)
        ld      (de),a
        rept    CELL_SIZE-1
        inc     d
        inc     h
        ld      a,(de)
        adc     a,(hl)
        ld      (de),a
        endm
        CHECK_SUM
        FIRST_PAGE
        NEXT

op_subtract:
        if      MOUSE_79
        nop                             ; gives this op_ label an address of its own
arithmetic_subtract:
        endif
        POP_OPERAND
        ld      a,(de)
        sub     (hl)
        ld      (de),a
        rept    CELL_SIZE-1
        inc     d
        inc     h
        ld      a,(de)
        sbc     a,(hl)
        ld      (de),a
        endm
        CHECK_SUM
        FIRST_PAGE
        NEXT

        if      !WIDE_CELLS
; Shift and add, a byte of X at a time; a high byte of 0 is passed over. The whole product is
; worked out, to see whether it fits.
op_multiply:
        POP_OPERAND
        push    bc
        push    de
        call    arithmetic_get_operands
        ex      de,hl
        ld      b,h
        ld      c,l
        call    arithmetic_multiply_byte
        inc     b
        djnz    arithmetic_multiply_high
arithmetic_check_product:               ; it fits if A only extends the sign of HL
        ld      b,h
        rl      b
        adc     a,0
arithmetic_give_product:                ; NZ if it does not fit
        pop     de
        pop     bc
        call    nz,overflow_note
        SET_TOP
        NEXT

; In:  AHL = Y times the low byte of X, B = the high byte of X, DE = Y
arithmetic_multiply_high:
        push    hl
        ld      l,h
        ld      h,a
        push    hl
        ld      c,b
        call    arithmetic_multiply_byte
        bit     7,b
        jr      z,arithmetic_add_products
        ld      b,a                     ; X is negative, so its high byte counted 256 too much
        ld      a,h
        sub     e
        ld      h,a
        ld      a,b
        sbc     a,d
arithmetic_add_products:
        pop     bc
        add     hl,bc
        adc     a,0
        rl      b
        sbc     a,0                     ; AHL = the top three bytes of the product
        cp      h
        ld      b,l
        pop     hl
        ld      h,b
        jr      z,arithmetic_check_product
        jr      arithmetic_give_product

; Out: AHL = DE*C, with DE signed and C unsigned.
arithmetic_multiply_byte:
        ld      hl,0
        ld      a,c
        add     a,a
        jr      nc,$+3
        add     hl,de
        rept    7
        add     hl,hl
        rla
        jr      nc,$+5
        add     hl,de
        adc     a,0
        endm
        bit     7,d
        ret     z
        sub     c
        ret
        endif

; In:  HL -> X, DE -> Y
; Out: DE = X, HL = Y.  Uses A.
arithmetic_get_operands:
        ld      e,(hl)
        inc     h
        ld      d,(hl)
        dec     l
        ld      a,(hl)
        dec     h
        ld      l,(hl)
        ld      h,a
        ret

; Out: HL = -HL.  Uses A.
arithmetic_negate:
        NEGATE_HL
        ret
