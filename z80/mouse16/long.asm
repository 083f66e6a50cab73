; Whole numbers of up to 255 bytes, without signs.
;
; They are worked on in four pages: long_x, long_y, long_z and long_w. A page has
; the length in its first byte, and then the number, low byte first, with no zero
; at the top. H names a page and D another; "H" below is the number in page H.
; Routines keep H and use A, BC, E and L. Those that take D keep it too.

; H = DE.
long_set:
        ld      l,2
        ld      (hl),d
        dec     l
        ld      (hl),e
        dec     l
        ld      (hl),2
        ; falls through

; Forget the zeros at the top of H.
; Out: A = its length, Z if it is zero.  Keeps BC and DE.
long_trim:
        ld      l,0
        ld      l,(hl)
        xor     a
long_trim_next:
        cp      l
        jr      z,long_trimmed
        cp      (hl)
        jr      nz,long_trimmed
        dec     l
        jr      long_trim_next
long_trimmed:
        or      l
        ld      l,0
        ld      (hl),a
        ret

; D = H.
long_copy:
        push    hl
        push    de
        ld      l,0
        ld      e,l
        ld      b,l
        ld      c,(hl)
        inc     bc
        ldir
        pop     de
        pop     hl
        ret

; Out: carry set if H is below D, Z if they are equal.  Keeps BC.
long_compare:
        ex      de,hl
        ld      l,0
        ld      e,l
        ld      a,(de)
        cp      (hl)
        jr      nz,long_compared
        ld      l,a
        ld      e,a
long_compare_next:                      ; from the top byte down to the length bytes
        ld      a,(de)
        cp      (hl)
        jr      nz,long_compared
        ld      a,l
        dec     e
        dec     l
        or      a
        jr      nz,long_compare_next
long_compared:
        ex      de,hl
        ret

; Put zeros on top of H, to make it no shorter than B.  Keeps B and DE.
long_pad:
        ld      l,0
        ld      a,(hl)
        cp      b
        ret     nc
        ld      (hl),b
        ld      l,a
long_pad_next:
        inc     l
        ld      (hl),0
        ld      a,l
        cp      b
        jr      nz,long_pad_next
        ret

; H = H+D.
long_add:
        ld      e,0
        ld      a,(de)
        or      a
        ret     z
        ld      b,a
        call    long_pad
        ld      l,e
        ld      c,(hl)
        or      a
long_add_next:
        inc     l
        inc     e
        ld      a,(de)
        adc     a,(hl)
        ld      (hl),a
        djnz    long_add_next
        ret     nc
        jr      long_carry

; H = H+1.
long_increment:
        ld      l,0
        ld      c,(hl)
long_carry:                             ; carry into byte L+1, of a number C bytes long
        ld      a,l
        cp      c
        ld      a,1
        jr      z,long_append
        inc     l
        inc     (hl)
        jr      z,long_carry
        ret

; Put the byte in A on top of H.
long_append:
        ld      l,0
        inc     (hl)
        ld      l,(hl)
        ld      (hl),a
        ret     nz
error_number_too_large:
        FAIL    "number too large"

; H = H-D, which is not below zero.
long_subtract:
        call    long_subtract_bytes
long_borrow:
        jp      nc,long_trim
        inc     l
        ld      a,(hl)
        sub     1
        ld      (hl),a
        jr      long_borrow

; Take D from as many bytes of H as it has itself.
; Out: carry = the borrow, L = that many
long_subtract_bytes:
        ld      l,0
        ld      e,l
        ld      a,(de)
        or      a
        ret     z
        ld      b,a
        ex      de,hl
long_subtract_next:
        inc     l
        inc     e
        ld      a,(de)
        sbc     a,(hl)
        ld      (de),a
        djnz    long_subtract_next
        ex      de,hl
        ret

; H = 10H.  Uses D.
long_times_ten:
        xor     a
        ; falls through

; H = 10H+A.  Uses D.
long_add_digit:
        ld      c,a
        ld      l,0
        ld      b,(hl)
        ex      de,hl
        inc     b
        jr      long_digit_test
long_digit_next:
        inc     e
        ld      a,(de)
        ld      l,a
        ld      h,0
        add     hl,hl
        add     hl,hl
        add     a,l
        ld      l,a
        adc     a,h
        sub     l
        ld      h,a
        add     hl,hl
        ld      a,l
        add     a,c
        ld      (de),a
        ld      a,h
        adc     a,0
        ld      c,a
long_digit_test:
        djnz    long_digit_next
        ex      de,hl
        ld      a,c
        or      a
        jr      nz,long_append
        ret

; H = 2 to the power DE, which must fit.
long_power_of_two:
        push    de
        ld      de,1
        call    long_set
        pop     de
        ; falls through

; H = H times 2 to the power DE. H is not zero, and the result must fit.  Uses D.
long_shift:
        push    de
        ld      a,e
        and     7
        jr      z,long_shift_bytes
long_shift_bit:
        push    af
        ld      d,h
        call    long_add
        pop     af
        dec     a
        jr      nz,long_shift_bit
long_shift_bytes:
        pop     de
        rept    3
        srl     d
        rr      e
        endm
        ld      a,e
        or      a
        ret     z
        ld      l,0
        ld      c,(hl)
        ld      b,l
        add     a,c
        ld      (hl),a
        ld      l,c
        ld      d,h
        ld      e,a
        lddr
        xor     a
long_shift_clear:
        ld      (de),a
        dec     e
        jr      nz,long_shift_clear
        ret
