; Numbers of more than 16 bits, in the text and on the screen.

; Go on with a number that may no longer fit in HL.
; In:  HL = its value so far, A = the next digit's, BC -> that digit; DE is pushed
wide_long_number:
        exx
        ld      hl,0
        exx
wide_next_digit:
        inc     bc
        WIDE_ADD hl
        ld      d,h
        ld      e,l
        exx
        ld      d,h
        ld      e,l
        exx
        WIDE_ADD hl
        WIDE_ADD hl
        WIDE_ADD de
        call    wide_set_small
        WIDE_ADD de
        ld      a,(bc)
        sub     '0'
        cp      10
        jr      c,wide_next_digit
        pop     de
        jp      wide_give

; Out: DEDE = A.
wide_set_small:
        exx
        ld      de,0
        exx
        ld      d,0
        ld      e,a
        ret

; Print the value that was just popped.  Uses all.
wide_print:
        ex      de,hl
        inc     l
        call    wide_get
        rla
        jr      nc,wide_print_magnitude
        ld      h,high stack_page
        push    hl
        ld      a,'-'
        call    output_character
        pop     hl
        call    wide_get
wide_print_magnitude:
        call    wide_exchange
        call    wide_drop_sign
        ; falls through

; In:  HLHL = number.  Uses all.
wide_print_digits:
        ld      a,10
        call    wide_set_small
        exx
        ld      a,h
        or      l
        exx
        jp      z,numbers_print_digits
        call    wide_divide_unsigned
        push    hl
        call    wide_take_quotient
        call    wide_print_digits
        pop     hl
        ld      a,l
        add     a,'0'
        jp      output_character
