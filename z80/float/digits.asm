; The exact decimal digits of a double.
;
; The number is laid out in fixed point, in a buffer that is long enough for any.
; Dividing the whole part by ten gives its digits from the right; multiplying the
; fraction by ten gives the rest from the left.  Digits are kept as 0-9.

DIGITS_FRACTION equ     135             ; bytes below the binary point
DIGITS_WHOLE    equ     129             ; and above it

; Multiply a long number by ten, and add a digit.
; In:  DE -> its lowest byte, B = its length, C = the digit
; Out: C = what overflowed.  Uses A, B, DE, HL.
digits_times_ten:
        push    bc
        ld      a,(de)
        ld      b,0
        ld      h,b
        ld      l,a
        add     hl,hl
        add     hl,hl
        add     hl,hl
        add     hl,bc
        ld      c,a
        add     hl,bc
        add     hl,bc
        ld      a,l
        ld      (de),a
        inc     de
        pop     bc
        ld      c,h
        djnz    digits_times_ten
        ret

; Lay out |X|, which must be finite and is destroyed, and find the digits of its whole part.
; Out: digits_first and digits_end enclose them, if there are any,
;      and digits_power = the power of ten of the first, or -1
digits_begin:
        call    float_exponent
        ld      b,MANTISSA_ONE
        jr      nz,digits_unpack
        inc     hl
        ld      b,0
digits_unpack:
        ld      a,(ix+6)
        and     MANTISSA_ONE-1
        or      b
        ld      (ix+6),a
        ld      (ix+7),0
        ld      de,-52
        add     hl,de                   ; the power of two of the last bit
        ld      a,l
        and     7
        call    nz,digits_shift
        rept    3
        sra     h
        rr      l
        endm
        push    hl                      ; the place of the last byte, from the point
        call    digits_clear
        pop     hl
        ld      de,digits_point
        add     hl,de
        ex      de,hl
        push    ix
        pop     hl
        call    float_copy

        ld      hl,digits_units+1
        ld      (digits_end),hl
        ld      (digits_first),hl
        ld      hl,-1
        ld      (digits_power),hl
digits_next_whole:
        ld      hl,digits_whole_length
        ld      a,(hl)
        or      a
        ret     z
        ld      e,a
        ld      d,0
        dec     (hl)
        ld      hl,digits_point-1
        add     hl,de
        ld      a,(hl)
        or      a
        jr      z,digits_next_whole     ; the top byte has emptied
        ld      a,e
        ld      (digits_whole_length),a
        call    digits_divide
        call    digits_prepend
        jr      digits_next_whole

; Shift the eight bytes of X left.
; In:  A = places.  Uses A, B, DE.
digits_shift:
        ex      de,hl
digits_shift_bit:
        push    ix
        pop     hl
        ld      b,FLOAT_SIZE
        or      a
digits_shift_byte:
        rl      (hl)
        inc     hl
        djnz    digits_shift_byte
        dec     a
        jr      nz,digits_shift_bit
        ex      de,hl
        ret

; Set the lengths of the two parts, and clear that much of the buffer.
; In:  HL = the place of the last of eight bytes, from the point
digits_clear:
        xor     a
        bit     7,h
        jr      z,digits_clear_fraction
        sub     l
digits_clear_fraction:
        ld      (digits_fraction_length),a
        ld      b,a
        ld      de,FLOAT_SIZE
        add     hl,de
        ld      a,h
        cpl
        and     l                       ; nothing, if negative
        ld      (digits_whole_length),a
        add     a,b
        call    digits_fraction
        ld      b,a
digits_clear_byte:
        ld      (hl),0
        inc     hl
        djnz    digits_clear_byte
        ret

; In:  B = the length of the fraction
; Out: HL -> its lowest byte.  Uses DE.
digits_fraction:
        ld      hl,digits_point
        ld      e,b
        ld      d,0
        or      a
        sbc     hl,de
        ret

; Divide a long number by ten.
; In:  HL -> its top byte, E = its length
; Out: A = the remainder.  Uses BC, E, HL.
digits_divide:
        xor     a
digits_divide_byte:
        ld      c,(hl)
        ld      b,8
digits_divide_bit:
        sla     c
        rla
        cp      10
        jr      c,digits_divide_next
        sub     10
        inc     c
digits_divide_next:
        djnz    digits_divide_bit
        ld      (hl),c
        dec     hl
        dec     e
        jr      nz,digits_divide_byte
        ret

; Put a digit before the first, in the next higher place.
; In:  A = the digit.  Uses HL.
digits_prepend:
        ld      hl,(digits_first)
        dec     hl
        ld      (hl),a
        ld      (digits_first),hl
        ld      hl,(digits_power)
        inc     hl
        ld      (digits_power),hl
        ret

; Forget the zero bytes at the bottom of the fraction.
; Out: Z if nothing is left; else HL -> the lowest byte, B = the length.  Uses A, DE.
digits_trim_fraction:
        ld      a,(digits_fraction_length)
        ld      b,a
        call    digits_fraction
digits_trim_byte:
        ld      a,b
        ld      (digits_fraction_length),a
        or      a
        ret     z
        ld      a,(hl)
        or      a
        ret     nz
        inc     hl
        dec     b
        jr      digits_trim_byte

; Out: A = the next digit of the fraction.  Uses BC, DE, HL.
digits_next_fraction:
        call    digits_trim_fraction
        ret     z
        ex      de,hl
        ld      c,0
        call    digits_times_ten
        ld      a,c
        ret

; For a number with no whole part, make the first digit the first that is not
; zero.  The number zero has the one digit 0.
digits_find_first:
        call    digits_trim_fraction
        jr      z,digits_prepend
digits_skip_zero:
        ld      hl,(digits_power)
        dec     hl
        ld      (digits_power),hl
        call    digits_next_fraction
        or      a
        jr      z,digits_skip_zero
        jr      digits_prepend

; Round to a number of digits, ties to even.  A carry may add one at the front.
; In:  HL = how many, at least 1
; Out: digits_end -> just past them
digits_round:
        ld      de,(digits_first)
        add     hl,de
        push    hl                      ; the digit that decides
digits_extend:
        pop     hl
        push    hl
        ld      de,(digits_end)
        or      a
        sbc     hl,de
        jr      c,digits_decide
        push    de
        call    digits_next_fraction
        pop     hl
        ld      (hl),a
        inc     hl
        ld      (digits_end),hl
        jr      digits_extend
digits_decide:                          ; HL = minus the digits from that one on
        push    hl
        call    digits_trim_fraction
        pop     bc
        pop     hl
        ld      (digits_end),hl
        ld      e,a                     ; not zero if anything lies beyond it
        push    hl
digits_look_beyond:
        inc     bc
        ld      a,b
        or      c
        jr      z,digits_weigh
        inc     hl
        ld      a,(hl)
        or      e
        ld      e,a
        jr      digits_look_beyond
digits_weigh:
        pop     hl
        ld      d,(hl)
        dec     hl
        ld      a,(hl)
        and     1
        or      e
        add     a,0FFh                  ; carry if a five is to go up
        ld      a,d
        adc     a,0
        cp      6
        ret     c
        ld      de,(digits_first)
digits_carry:
        inc     (hl)
        ld      a,(hl)
        sub     10
        ret     nz
        ld      (hl),a
        push    hl
        sbc     hl,de
        pop     hl
        dec     hl
        jr      nz,digits_carry
        inc     a
        jp      digits_prepend
