; * / and \, for 32 bits.

; Shift and add, a byte of X at a time; its leading zeros are passed over.
op_multiply:
        POP_OPERAND
        push    bc
        push    de
        ld      b,(high stack_page)+CELL_SIZE-1
        ld      c,l
        ex      de,hl
        call    wide_get
        ld      hl,0
        exx
        ld      hl,0
        exx
        rept    CELL_SIZE-1
        ld      a,(bc)
        or      a
        jr      nz,wide_multiply_byte
        dec     b
        endm
wide_multiply_byte:
        ld      a,(bc)
        rept    8
        WIDE_MULTIPLY_BIT
        endm
        dec     b
        ld      a,b
        cp      high stack_page
        jr      nc,wide_multiply_byte
        pop     de
        pop     bc
        jp      wide_give

op_divide:
        if      MOUSE_79
        nop                             ; gives this op_ label an address of its own
divide_quotient:
        endif
        call    wide_pop_divisor
        jr      nz,wide_long_quotient
        call    divide_popped
        ld      hl,(divide_result)
wide_give_word:
        SET_TOP
        NEXT
wide_long_quotient:
        push    bc
        call    wide_divide
        call    wide_take_quotient
        pop     bc
        call    m,wide_negate
        jp      wide_give

        if      !MOUSE_79
; \ gives a remainder with the sign of Y.
op_remainder:
        call    wide_pop_divisor
        jr      nz,wide_long_remainder
        call    divide_popped
        jp      wide_give_word
wide_long_remainder:
        push    bc
        call    wide_divide
        pop     bc
        ld      d,(high stack_page)+CELL_SIZE-1
        ld      a,(de)
        or      a
        FIRST_PAGE
        call    m,wide_negate
        jp      wide_give
        endif

; As POP_OPERAND.
; Out: Z if both X and Y are from 0 to 32767, which the 16-bit division can do.
wide_pop_divisor:
        POP_OPERAND
        inc     h
        inc     d
        ld      a,(de)
        or      (hl)
        and     80h
        rept    2
        inc     h
        inc     d
        or      (hl)
        ex      de,hl
        or      (hl)
        ex      de,hl
        endm
        FIRST_PAGE
        ld      h,d
        ret

; In:  HL -> X, DE -> Y
; Out: BCBC = quotient, HLHL = remainder, of their magnitudes; M if their signs differ.  Uses A.
wide_divide:
        ld      a,(hl)
        OR_HIGHER
        jp      z,error_divide_by_zero
        ld      h,d
        push    de
        push    de
        call    wide_get
        ld      b,a
        call    wide_exchange
        call    wide_drop_sign
        ex      (sp),hl
        call    wide_get
        pop     hl
        xor     b
        push    af
        call    wide_exchange
        call    wide_drop_sign
        call    wide_divide_unsigned
        pop     af
        pop     de
        ret
