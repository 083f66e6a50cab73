; Reading and printing numbers.

; ?
op_read:
        if      !MOUSE_79
        ld      a,(bc)
        cp      APOSTROPHE
        jp      z,characters_read
        endif
        if      MOUSE_1986
        ld      a,(dialect_is_variant)
        or      a
        jr      z,numbers_read
        call    cpm_read_number
        jr      stack_push_next
numbers_read:
        endif
        call    read_number
        if      WIDE_CELLS
        exx
        ld      hl,(read_value+2)
        exx
        GROW
        jp      wide_give
        else
        ld      a,(read_sign)
        sub     '-'
        add     a,0FFh                  ; carry unless it is negative
        sbc     a,a
        and     h
        call    m,overflow_note         ; 32768 and above are read as negative
        ; falls through

; Push HL, and go on.
stack_push_next:
        GROW
        SET_TOP
        NEXT
        endif

; !
op_print:
        POP_VALUE
        if      !MOUSE_79
        ld      a,(bc)
        cp      APOSTROPHE
        jp      z,characters_print
        endif
        push    bc
        push    de
        call    numbers_print
        pop     de
        pop     bc
        jp      dispatch_next

; Print the value that POP_VALUE has just popped.  Uses all.
numbers_print:
        if      WIDE_CELLS
        jp      wide_print
        else
        bit     7,h
        jr      z,numbers_print_magnitude
        ld      a,'-'
        call    output_character
        call    arithmetic_negate
numbers_print_magnitude:
        ld      de,10
        ; falls through
        endif

; In:  HL = number, DE = 10.  Uses A, BC and HL.
numbers_print_digits:
        call    divide_unsigned
        push    hl
        ld      h,b
        ld      l,c
        ld      a,b
        or      c
        call    nz,numbers_print_digits
        pop     hl
        ld      a,l
        add     a,'0'
        jp      output_character
