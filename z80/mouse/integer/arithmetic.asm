; + - and *. Results wrap.

        include "mouse/integer/words.inc"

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
        FIRST_PAGE
        NEXT

        if      !WIDE_CELLS
; Shift and add, a byte of X at a time; a high byte of 0 is passed over.
op_multiply:
        POP_OPERAND
        push    bc
        push    de
        call    arithmetic_get_operands
        ex      de,hl
        ld      c,l
        ld      a,h
        ld      hl,0
        or      a
        call    nz,arithmetic_multiply_byte
        ld      a,c
        call    arithmetic_multiply_byte
        pop     de
        pop     bc
        SET_TOP
        NEXT

; Out: HL = HL*256 + DE*A.  Uses A.
arithmetic_multiply_byte:
        MULTIPLY_BYTE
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
