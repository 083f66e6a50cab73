; The working mantissa, M: 64 bits in D'E'H'L' DEHL.
;
; Normalised, it has its leading one at bit 4 of D'.  The seven high bytes then
; lie just as a double's do, and L is a guard byte.  A shift that pushes ones
; out of L sets its bit 0, so that rounding can tell a half from a little more.
;
; M's sign and exponent are its "head", in BC, laid out as the top word of a double: the sign,
; the exponent, and four zero bits.

MANTISSA_ONE    equ     10h             ; the leading one, in D'
MANTISSA_STEP   equ     10h             ; one power of two, in the head

; Shift M by one place, in line for speed. Each ends in the other register set:
; a shift right starts in the high half of M, and a shift left in the low.
mantissa_shift_right macro
        srl     d
        rr      e
        rr      h
        rr      l
        exx
        rr      d
        rr      e
        rr      h
        rr      l
        endm

mantissa_shift_left macro
        add     hl,hl
        rl      e
        rl      d
        exx
        adc     hl,hl
        rl      e
        rl      d
        endm

; Load M from the cell at IX+place, which must be a normal number.  Uses A.
mantissa_load_cell macro place
        ld      l,0
        ld      h,(ix+place)
        ld      e,(ix+place+1)
        ld      d,(ix+place+2)
        exx
        ld      l,(ix+place+3)
        ld      h,(ix+place+4)
        ld      e,(ix+place+5)
        ld      a,(ix+place+6)
        and     MANTISSA_ONE-1
        or      MANTISSA_ONE
        ld      d,a
        exx
        endm

; Shift M left, and take the carry in at the bottom.
mantissa_shift_in macro
        adc     hl,hl
        rl      e
        rl      d
        exx
        adc     hl,hl
        rl      e
        rl      d
        exx
        endm

; Shift M left.
mantissa_double:
        or      a
        mantissa_shift_in
        ret

; Shift M right.
; In:  A = places, 0-63.  Uses A, B'.
mantissa_align:
        exx
        ld      b,a
        exx
        ; falls through

; The same, with the places in B'.
mantissa_align_counted:
        exx
        ld      a,b
        and     7
        jr      z,mantissa_align_bytes
mantissa_align_bit:                     ; bits before bytes, while the guard byte is still empty
        mantissa_shift_right
        exx
        dec     a
        jp      nz,mantissa_align_bit
mantissa_align_bytes:
        ld      a,b
        sub     8
        ld      b,a
        exx
        ret     c
        ld      a,l
        or      a
        call    mantissa_drop_byte
        jr      z,mantissa_align_next
        set     0,l
mantissa_align_next:
        exx
        jr      mantissa_align_bytes

; Shift M right by a byte, forgetting L.  Keeps the flags.  Uses A.
mantissa_shift_byte macro
        exx
        ld      a,l
        ld      l,h
        ld      h,e
        ld      e,d
        ld      d,0
        exx
        ld      l,h
        ld      h,e
        ld      e,d
        ld      d,a
        endm

mantissa_drop_byte:
        mantissa_shift_byte
        ret

; Out: Z if M is zero; carry clear.  Uses A.
mantissa_test:
        ld      a,l
        or      h
        or      e
        or      d
        exx
        or      l
        or      h
        or      e
        or      d
        exx
        ret

; M = -M.  Uses A.
mantissa_negate:
        or      a
        call    mantissa_negate_half
        ; falls through, for the high half
mantissa_negate_half:
        irp     float_register,l,h,e,d
        ld      a,0
        sbc     a,float_register
        ld      float_register,a
        endm
        exx
        ret

; Add one to M at bit 8, the last place of a double.
mantissa_increment:
        inc     h
        ret     nz
        ; falls through

; Add one to M at bit 16.
mantissa_carry:
        inc     e
        ret     nz
        inc     d
        ret     nz
        exx
        inc     l
        jr      nz,mantissa_carried
        inc     h
        jr      nz,mantissa_carried
        inc     de
mantissa_carried:
        exx
        ret

; Bring the leading one of M to its place.
; In:  M below 2^62, BC = head
; Out: BC adjusted to match, or 0 if M is zero.  Uses A.
mantissa_normalise:
        exx
        ld      a,d
        exx
        cp      MANTISSA_ONE
        jr      c,mantissa_raise
        ; falls through

; The half of mantissa_normalise that shifts right.  In: A = D'.
mantissa_lower:
        cp      2*MANTISSA_ONE
        ret     c
        ld      a,c
        add     a,MANTISSA_STEP
        ld      c,a
        jr      nc,mantissa_halve
        inc     b
        ; falls through

; Shift M right by one place.
mantissa_halve:
        exx
        mantissa_shift_right
        ret     nc
        set     0,l
        ret

; The half of mantissa_normalise that shifts left.  In: A = D'.
mantissa_raise:
        or      a
        jr      z,mantissa_raise_far
mantissa_raise_bit:
        ld      a,c
        sub     MANTISSA_STEP
        ld      c,a
        jr      nc,mantissa_raise_shift
        dec     b
mantissa_raise_shift:
        mantissa_shift_left
        bit     4,d
        exx
        jr      z,mantissa_raise_bit
        ret
mantissa_raise_far:
        call    mantissa_test
        jr      z,mantissa_vanished
        exx
        ld      a,e
        exx
        cp      2*MANTISSA_ONE
        jr      nc,mantissa_raise_bit   ; a whole byte would be too far
        ld      a,d
        ld      d,e
        ld      e,h
        ld      h,l
        ld      l,0
        exx
        ld      d,e
        ld      e,h
        ld      h,l
        ld      l,a
        exx
        ld      a,c
        sub     8*MANTISSA_STEP
        ld      c,a
        jr      nc,mantissa_normalise
        dec     b
        jr      mantissa_normalise
mantissa_vanished:
        ld      b,a
        ld      c,a
        ret

; Round M to the nearest double, ties to even, and store it as X.
; The leading one is added into the head, so a carry out of the mantissa, a
; subnormal that becomes normal and an overflow all come right by themselves.
; In:  M, BC = head, with an exponent one too small
; Out: carry clear
mantissa_pack:
        ld      a,l
        add     a,a
        jr      nc,mantissa_pack_store
        jr      nz,mantissa_pack_up
        bit     0,h
mantissa_pack_up:
        call    nz,mantissa_increment
mantissa_pack_store:
        ld      (ix+0),h
        ld      (ix+1),e
        ld      (ix+2),d
        exx
        ld      (ix+3),l
        ld      (ix+4),h
        ld      (ix+5),e
        ld      a,d
        exx
        add     a,c
        ld      (ix+6),a
        ld      a,b
        adc     a,0
        ld      (ix+7),a
        ret
