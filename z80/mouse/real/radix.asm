; Hexadecimal and octal.

RADIX_WIDEST    equ     32

; &WSIZE
radix_set_word_size:
        ld      hl,RADIX_WIDEST+1
        call    stack_pop_below
        ld      a,l
        or      a
        jp      z,function_bad_argument
        ld      (radix_word_size),a
        ret

; &!HEX and &!OCT print the low word of the whole part, in two's complement.
; In:  L = bits to a digit
radix_print:
        push    hl
        call    float_truncate
        call    bits_integer
        pop     de
        ld      a,(radix_word_size)
        ld      d,a
        xor     a
radix_count_bits:                       ; up to a whole number of digits
        add     a,e
        cp      d
        jr      c,radix_count_bits
        ld      d,a
radix_print_digit:
        ld      b,e
        ld      c,0
radix_take_bit:
        dec     d
        call    radix_bit
        rl      c
        djnz    radix_take_bit
        ld      a,c
        cp      10
        jr      c,radix_put
        add     a,'A'-'0'-10
radix_put:
        add     a,'0'
        call    display_put
        ld      a,d
        or      a
        jr      nz,radix_print_digit
        jp      float_drop

; Out: carry = bit D of the integer in X, if the word has such a bit.  Uses A and HL.
radix_bit:
        ld      a,d
        ld      hl,radix_word_size
        cp      (hl)
        ret     nc
        push    ix
        pop     hl
radix_find_byte:
        sub     8
        jr      c,radix_in_byte
        inc     hl
        jr      radix_find_byte
radix_in_byte:
        ld      l,(hl)
radix_find_bit:
        sla     l
        inc     a
        jr      nz,radix_find_bit
        ret

; &?HEX and &?OCT take a sign, and in hexadecimal 0x.
; In:  L = the base
radix_read:
        ld      a,l
        ld      (radix_base),a
        ld      hl,constant_zero
        call    float_push
        call    keyboard_first
        cp      '-'
        push    af
        jr      z,radix_pass_sign
        cp      '+'
radix_pass_sign:
        call    z,keyboard_next
        cp      '0'
        jr      nz,radix_first_digit
        call    keyboard_next
        ld      hl,radix_base
        bit     4,(hl)
        jr      z,radix_next_digit
        ld      l,a
        or      LOWER_CASE_BIT
        cp      'x'
        ld      a,l
        call    z,keyboard_next
        jr      radix_next_digit
radix_first_digit:
        call    radix_digit
        ccf
        jp      c,keyboard_finish
radix_add_digit:
        push    hl
        ld      hl,(radix_base)
        call    math_times_word
        pop     hl
        call    float_push_word
        call    float_add
        call    keyboard_next
radix_next_digit:
        call    radix_digit
        jr      c,radix_add_digit
        call    keyboard_finish
        pop     af
        ret     nz
        call    float_negate
        jp      float_truncate          ; which makes -0 into 0

; Out: carry set if A is a digit of the base, and then HL = its value
radix_digit:
        sub     '0'
        cp      10
        jr      c,radix_check_digit
        add     a,'0'
        call    scan_letter
        ret     nc
        add     a,10
radix_check_digit:
        ld      hl,radix_base
        cp      (hl)
        ld      l,a
        ld      h,0
        ret

radix_word_size:
        db      RADIX_WIDEST
radix_base:
        dw      0
