; Printing a number of 32 bits.

; In:  HLHL = number
wide_print_number:
        ld      a,h
        add     a,a
        sbc     a,a
        exx
        cp      h
        jr      nz,wide_print_compared
        cp      l
wide_print_compared:
        exx
        jp      z,console_print_number  ; it fits 16 bits
        call    wide_drop_sign
        push    af
        ld      de,wide_digits_end
wide_print_digit:
        push    de
        exx
        ld      de,0
        exx
        ld      de,10
        call    wide_divide_unsigned
        pop     de
        ld      a,l
        add     a,'0'
        dec     de
        ld      (de),a
        call    wide_take_quotient
        ld      a,h
        or      l
        exx
        or      h
        or      l
        exx
        jr      nz,wide_print_digit
        pop     af
        ld      a,'-'                   ; also serves as the last character, since it is not LF
        jp      p,console_print_string
        dec     de
        ld      (de),a
        jp      console_print_string

        ds      11
wide_digits_end:
        db      '$'
