; Reading and printing numbers.

; Out: HL = HL*10 + A.  Uses DE.
TIMES_TEN_PLUS_A macro
        ld      d,h
        ld      e,l
        add     hl,hl
        add     hl,hl
        add     hl,de
        add     hl,hl
        ld      e,a
        ld      d,0
        add     hl,de
        endm

; ?
op_read:
        if      !MOUSE_79
        ld      a,(bc)
        cp      APOSTROPHE
        jp      z,characters_read
        ld      a,(dialect_is_variant)
        or      a
        jp      nz,cpm_read_number
        endif
        call    input_skip_white_space
        cp      '-'
        push    af
        jr      z,numbers_pass_sign
        cp      '+'
numbers_pass_sign:
        call    z,input_take
        call    input_peek
        sub     '0'
        cp      10
        jp      nc,error_not_a_number
        ld      hl,0
numbers_read_digit:
        call    numbers_add_digit
        push    hl
        call    input_take
        call    input_peek
        pop     hl
        sub     '0'
        cp      10
        jr      c,numbers_read_digit
        push    hl
        call    input_finish_number
        pop     hl
        pop     af
        call    z,arithmetic_negate
        ; falls through

; Push HL, and go on.
stack_push_next:
        GROW
        SET_TOP
        NEXT

; Out: HL = HL*10 + A.
numbers_add_digit:
        push    de
        TIMES_TEN_PLUS_A
        pop     de
        ret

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
        bit     7,h
        jr      z,numbers_print_size
        ld      a,'-'
        call    output_character
        call    arithmetic_negate
numbers_print_size:
        ld      de,10
        call    numbers_print_digits
        pop     de
        pop     bc
        jp      dispatch_next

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
