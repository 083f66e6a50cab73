; The fewest digits that read back as the same double, by Steele and White's
; free-format method, in the whole numbers of long.asm.
;
; What is left of the number is long_y/long_x. Any number within long_w/long_x of
; it reads back the same; or, above a power of two, within twice that. Digits are
; taken until the rest is within that margin of 0 or of 1.

SHORTEST_MOST   equ     17
SHORTEST_LEAD   equ     4               ; the zeros of 0.0001

; In:  the double at IX, finite and not below zero, which is destroyed
; Out: shortest_digits, with zeros before and after; A = how many there are;
;      HL = how many places the point comes after their start
shortest_find:
        ld      hl,shortest_digits-SHORTEST_LEAD
        ld      b,SHORTEST_LEAD+SHORTEST_MOST
shortest_clear:
        ld      (hl),'0'
        inc     hl
        djnz    shortest_clear
        call    float_kind
        cp      FLOAT_ZERO
        ld      hl,1
        ld      a,l
        ret     z
        call    shortest_lay_out
        ld      hl,0
shortest_raise:
        ld      (shortest_point),hl
        call    shortest_reaches_one
        jr      c,shortest_first_digit
        ld      h,high long_x
        call    long_times_ten
        ld      hl,(shortest_point)
        inc     hl
        jr      shortest_raise

shortest_leading_zero:
        ld      hl,(shortest_point)
        dec     hl
        ld      (shortest_point),hl
shortest_first_digit:
        ld      ix,shortest_digits
        call    shortest_digit
        jr      nc,shortest_done
        ld      a,(ix+0)
        cp      '0'
        jr      z,shortest_leading_zero
shortest_next_digit:
        inc     ix
        call    shortest_digit
        jr      c,shortest_next_digit
shortest_done:
        push    ix
        pop     hl
        ld      a,l
        sub     low (shortest_digits-1)
        ld      hl,(shortest_point)
        ret

; Count the '0' at IX up to the next digit.
; Out: carry set if another is needed
shortest_digit:
        ld      h,high long_w
        call    long_times_ten
        ld      h,high long_y
        call    long_times_ten
        ld      d,high long_x
shortest_digit_next:
        call    long_compare
        jr      c,shortest_digit_found
        call    long_subtract
        inc     (ix+0)
        jr      shortest_digit_next
shortest_digit_found:
        ld      h,high long_w
        ld      d,high long_y
        call    shortest_reaches
        jr      nc,shortest_low_enough
        call    shortest_reaches_one
        ret     c
        jr      shortest_round_up
shortest_low_enough:
        call    shortest_reaches_one
        ccf
        ret     nc
        ld      h,high long_y           ; both would do: take the nearer, or the even one
        ld      d,h
        call    long_add
        ld      d,high long_x
        call    long_compare
        ccf
        ret     nc
        jr      nz,shortest_round_up
        bit     0,(ix+0)
        jr      z,shortest_last
shortest_round_up:
        inc     (ix+0)
shortest_last:
        or      a
        ret

; Out: carry clear if the rest, with its upper margin, comes to one
shortest_reaches_one:
        ld      h,high long_y
        ld      d,high long_z
        call    long_copy
        ld      h,d
        ld      d,high long_w
        call    long_add
        ld      a,(shortest_fraction)
        or      a
        call    z,long_add
        ld      d,high long_x
        ; falls through

; Out: carry clear if H is above D; or equal to it, where a tie would read back as this double
shortest_reaches:
        call    long_compare
        ret     nz
        ld      a,(shortest_last_byte)
        rra
        ret

; Set long_y, long_x and long_w from the double, in quarters of its last place.
shortest_lay_out:
        ld      a,(ix+0)
        ld      (shortest_last_byte),a
        call    float_exponent
        ld      b,MANTISSA_ONE
        jr      nz,shortest_unpack
        inc     hl
        ld      b,0
shortest_unpack:
        ld      a,(ix+6)
        and     MANTISSA_ONE-1
        ld      c,a
        or      b
        ld      (ix+6),a
        ld      a,c
        call    float_or_low_bytes
        ld      (shortest_fraction),a
        ld      de,-52
        add     hl,de                   ; the power of two of the last place
        push    hl
        push    ix
        pop     hl
        ld      de,long_y+1
        call    float_copy
        ld      hl,long_y
        ld      (hl),FLOAT_SIZE-1
        call    long_trim
        pop     hl
        ld      de,0
        bit     7,h
        jr      z,shortest_scale
        call    float_negate_hl
        ex      de,hl
shortest_scale:                         ; the numerator by 2^HL, the denominator by 2^DE
        push    hl
        push    hl
        inc     de
        inc     de
        ld      h,high long_x
        call    long_power_of_two
        pop     de
        inc     de
        inc     de
        ld      h,high long_y
        call    long_shift
        pop     de
        ld      a,(shortest_fraction)
        or      a
        jr      z,shortest_margin
        inc     de
shortest_margin:
        ld      h,high long_w
        jp      long_power_of_two

shortest_point:
        dw      0
shortest_last_byte:
        db      0
shortest_fraction:                      ; 0 for a power of two
        db      0
        ds      SHORTEST_LEAD
shortest_digits:
        ds      SHORTEST_MOST
