; Wide numbers: 61 bits of mantissa and 15 of exponent.
;
;       IX-1            the guard byte
;       IX+0 to IX+6    the rest of the mantissa, leading one included
;       IX+7            the sign, in bit 7
;       IX+8, IX+9      the power of two, signed
;
; A function opens with wide_enter, which pushes wide copies of its arguments
; on top of the cells; it works on those, and closes with wide_leave.
; There are no special values.  Infinity is only a very large number, which is
; nearly always enough, and wide_enter returns at once for a NaN.

WIDE_SIZE       equ     11
WIDE_Y          equ     100h-WIDE_SIZE
WIDE_HUGE       equ     2000h           ; exponents stop here, and at minus this
WIDE_NOTHING    equ     -3000h          ; the exponent of zero
WIDE_HEAD       equ     4000h           ; a head whose exponent can go up or down without overflow

; Begin a function of X.  If that is a NaN, return from the function too.
; Out: a wide X pushed, A = its kind
wide_enter:
        ld      (wide_result),ix
        push    ix
        pop     hl
        call    wide_push_cell
        jr      wide_admit

; Begin a function of Y and X.  If either is a NaN, return from the function too.
; Out: a wide Y and a wide X pushed, A = their kinds, ORed
wide_enter_two:
        call    float_second
        ld      (wide_result),hl
        push    de
        call    wide_push_cell
        pop     hl
        push    af
        call    wide_push_cell
        pop     bc
        or      b
wide_admit:
        cp      FLOAT_NAN
        ret     c
        pop     hl
        ; falls through

; End a function that has no answer.
; Out: a NaN in place of the arguments; carry set
wide_fail:
        ld      ix,(wide_result)
        ld      (ix+6),0F8h
        ld      (ix+7),7Fh
        scf
        ret

; End a function whose result has the sign of its first argument, times its own.
wide_leave_odd:
        ld      iy,(wide_result)
        ld      a,(iy+7)
        call    float_negate_if
        ; falls through

; End a function.
; Out: the wide X, rounded, in place of the arguments; carry clear
wide_leave:
        call    wide_exponent
        ld      de,FLOAT_BIAS-1
        add     hl,de
        bit     7,h
        jr      nz,wide_leave_subnormal
        ld      de,-2*FLOAT_BIAS
        ex      de,hl
        add     hl,de
        jr      c,wide_leave_infinite
        ex      de,hl
        rept    4
        add     hl,hl
        endm
        ld      b,h
        ld      c,l
        call    wide_load
wide_leave_pack:
        ld      a,(ix+7)
        and     80h
        or      b
        ld      b,a
        ld      ix,(wide_result)
        jp      mantissa_pack
wide_leave_subnormal:
        ld      bc,0
        inc     h
        jr      nz,wide_leave_bare
        ld      b,l
        call    wide_load
wide_leave_halve:
        call    mantissa_halve
        inc     b
        jr      nz,wide_leave_halve
        jr      wide_leave_pack
wide_leave_infinite:
        ld      bc,7FF0h
wide_leave_bare:
        call    wide_clear
        jr      wide_leave_pack

; M = 0.
wide_clear:
        call    wide_clear_half
wide_clear_half:
        ld      hl,0
        ld      d,h
        ld      e,h
        exx
        ret

; Push a wide copy of a cell.
; In:  HL -> cell
; Out: A = its kind
wide_push_cell:
        dec     hl
        call    wide_push
        ld      (ix-1),0
        call    float_kind
        push    af
        ld      hl,WIDE_HUGE
        cp      FLOAT_INFINITE
        jr      nc,wide_push_normal
        call    float_exponent
        jr      z,wide_push_subnormal
wide_push_normal:
        call    wide_set_exponent
        ld      a,(ix+6)
        and     MANTISSA_ONE-1
        or      MANTISSA_ONE
        ld      (ix+6),a
        pop     af
        ret
wide_push_subnormal:
        inc     hl
        call    wide_set_exponent
        call    wide_load
        call    wide_normalise
        pop     af
        ret

; Push a wide integer.
; In:  HL = its value, signed
wide_push_integer:
        ld      de,WIDE_SIZE
        add     ix,de
        ld      (ix+7),h
        bit     7,h
        call    nz,float_negate_hl
        push    hl
        ld      hl,20                   ; the weight of bit 60, if bit 40 is the units
        call    wide_set_exponent
        call    wide_clear
        exx
        pop     bc
        ld      e,b
        ld      h,c
        exx
        ; falls through

; Make M the mantissa of X, whose sign and exponent are already in place.
; In:  M below 2^62, normalised or not
wide_normalise:
        ld      bc,WIDE_HEAD
        call    mantissa_normalise
        ; falls through

; In:  M normalised, BC = WIDE_HEAD as the normalising left it
wide_store:
        ld      (ix-1),l
        ld      (ix+0),h
        ld      (ix+1),e
        ld      (ix+2),d
        exx
        ld      (ix+3),l
        ld      (ix+4),h
        ld      (ix+5),e
        ld      (ix+6),d
        exx
        ld      a,b
        sub     high WIDE_HEAD
        rept    4
        sra     a
        rr      c
        endm
        ld      b,a
        ; falls through

; Multiply X by a power of two.
; In:  BC = the power, signed.  Uses A, HL.
wide_scale:
        call    wide_is_zero
        ld      hl,WIDE_NOTHING
        jr      z,wide_set_exponent
        call    wide_exponent
        add     hl,bc
        ld      a,h
        add     a,high WIDE_HUGE
        cp      2*(high WIDE_HUGE)
        jr      c,wide_set_exponent
        bit     7,h
        ld      hl,WIDE_HUGE
        jr      z,wide_set_exponent
        ld      hl,-WIDE_HUGE
        ; falls through

; In:  HL = the new exponent of X
wide_set_exponent:
        ld      (ix+8),l
        ld      (ix+9),h
        ret

; Out: HL = the exponent of X
wide_exponent:
        ld      l,(ix+8)
        ld      h,(ix+9)
        ret

; Out: HL = the exponent of Y less that of X, S set if that is negative.  Uses DE.
wide_exponent_gap:
        call    wide_exponent
        ex      de,hl
        ld      l,(ix+WIDE_Y+8)
        ld      h,(ix+WIDE_Y+9)
        or      a
        sbc     hl,de
        ret

; Out: carry set if |X| is below 2^-A, for A from 1 to 127.  Uses A, DE, HL.
wide_is_below:
        call    wide_exponent
        ld      e,a
        ld      d,0
        add     hl,de
        add     hl,hl
        ret

; Out: Z if X is zero.  Uses A.
wide_is_zero:
        ld      a,(ix+6)
        or      a
        ret

; Out: carry set if X is below zero, Z if it is zero.  Uses A.
wide_sign:
        call    wide_is_zero
        ret     z
        ld      a,(ix+7)
        rla
        ret

; Out: M = the mantissa of X
wide_load:
        ld      l,(ix-1)
        ld      h,(ix+0)
        ld      e,(ix+1)
        ld      d,(ix+2)
        exx
        ld      l,(ix+3)
        ld      h,(ix+4)
        ld      e,(ix+5)
        ld      d,(ix+6)
        exx
        ret
