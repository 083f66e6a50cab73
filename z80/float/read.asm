; Decimal input.
;
; The first 18 digits are gathered as an integer, and scaled by a power of ten in
; wide numbers.  That rounds correctly while the power is exact, from 10^-26 to
; 10^22, and beyond is out by less than one unit in the last place.
;
; Characters come from a source: a routine that returns the next one in A, and may
; use any register but IX.

READ_DIGITS     equ     18

; Read a number such as 12, 1.5, -.5 or 6.02E+23.
; In:  A = its first character, HL = the source of the rest
; Out: the number pushed and A = the character after it, or
;      carry set, and nothing pushed, if it has no digits
float_read:
        ld      (read_source),hl
        call    read_sign
        push    bc
        call    read_mantissa
        pop     bc
        ret     c
        push    bc
        ld      c,a
        or      'e'-'E'
        cp      'e'
        ld      a,c
        call    z,read_exponent
        call    read_finish
        pop     bc
        ld      c,a
        ld      a,b
        call    float_negate_if
        ld      a,c
        ret

; Read a number that has neither sign nor exponent.
; In:  A = its first digit, HL = the source of the rest
; Out: the number pushed, A = the character after it
float_read_plain:
        ld      (read_source),hl
        call    read_mantissa
        ; falls through

; Push the digits times their power of ten.  Keeps A.
read_finish:
        push    af
        ld      bc,FLOAT_SIZE
        add     ix,bc
        ld      (wide_result),ix
        ld      hl,table_ten
        call    wide_push
        ld      hl,(read_power)
        bit     7,h
        push    af
        call    nz,float_negate_hl
        call    wide_power
        ld      hl,read_digits
        call    wide_push_long
        pop     af
        jr      nz,read_scale_down
        call    wide_multiply
        jr      read_scaled
read_scale_down:
        call    wide_swap
        call    wide_divide
read_scaled:
        call    wide_leave
        pop     af
        ret

; Out: A = the next character.  Keeps BC, DE and HL.
read_next:
        push    bc
        push    de
        push    hl
        ld      hl,(read_source)
        call    float_call_hl
        pop     hl
        pop     de
        pop     bc
        ret

; Pass over a sign, if there is one.
; In:  A = a character
; Out: A = the character after the sign, bit 7 of B set for a minus
read_sign:
        ld      b,80h
        cp      '-'
        jr      z,read_next
        ld      b,0
        cp      '+'
        jr      z,read_next
        ret

; Out: carry set unless A is a digit.
read_is_digit:
        cp      '0'
        ret     c
        cp      '9'+1
        ccf
        ret

; Gather digits, with at most one point among them.
; In:  A = the first character
; Out: read_digits and read_power set, A = the character after them;
;      carry set if there were no digits
read_mantissa:
        ld      hl,0
        rept    4,read_word
        ld      (read_digits+2*read_word),hl
        endm
        ld      b,h                     ; significant digits so far
        ld      c,h                     ; not zero once there is any digit
        ld      d,h                     ; DE = what each digit adds to the power
        ld      e,h
        call    read_run
        cp      '.'
        jr      nz,read_gathered
        dec     de
        call    read_next
        call    read_run
read_gathered:
        ld      (read_power),hl
        inc     c
        dec     c
        scf
        ret     z
        or      a
        ret

; Gather one run of digits.  In, Out: as read_mantissa has them, HL = the power.
read_run:
        call    read_is_digit
        ret     c
        add     hl,de
        sub     '0'
        ld      c,a
        or      b
        jr      z,read_run_next         ; a leading zero
        inc     hl
        ld      a,b
        cp      READ_DIGITS
        jr      nc,read_run_next        ; too far down to matter
        dec     hl
        inc     b
        push    bc
        push    de
        push    hl
        ld      b,8
        ld      de,read_digits
        call    digits_times_ten
        pop     hl
        pop     de
        pop     bc
read_run_next:
        ld      c,1
        call    read_next
        jr      read_run

; Add the exponent that follows an E to read_power.
; Out: A = the character after it
read_exponent:
        call    read_next
        call    read_sign
        ld      hl,0
read_exponent_digit:
        call    read_is_digit
        jr      c,read_exponent_done
        sub     '0'
        ld      c,a
        ld      a,h
        cp      4                       ; any exponent over 1,023 gives the same result
        jr      nc,read_exponent_next
        ld      d,h
        ld      e,l
        add     hl,hl
        add     hl,hl
        add     hl,de
        add     hl,hl
        ld      e,c
        ld      d,0
        add     hl,de
read_exponent_next:
        call    read_next
        jr      read_exponent_digit
read_exponent_done:
        ld      c,a
        bit     7,b
        call    nz,float_negate_hl
        ld      de,(read_power)
        add     hl,de
        ld      (read_power),hl
        ld      a,c
        ret

; Call the routine at HL.
float_call_hl:
        jp      (hl)
