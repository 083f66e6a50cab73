; Addition and subtraction.

; Decide how to add. Near the ends of the range, where a subnormal, a zero or an
; infinity may take part or result, the sum is left to wide numbers.
; In:  BC = head of the larger number, HL = the gap between the heads
; Out: B' = places to shift the smaller one; or a jump, if it is too small to count
add_plan macro  negligible
        ld      a,b
        and     7Fh
        sub     8
        cp      7Fh-8
        jp      nc,add_extreme
        ld      a,h
        cp      4
        jp      nc,negligible
        or      l
        rept    4
        rrca
        endm
        exx
        ld      b,a
        exx
        endm

; Y X -- Y-X
float_subtract:
        ld      a,(ix+7)
        xor     80h
        ld      (ix+7),a
        ; falls through

; Y X -- Y+X
float_add:
        ld      a,(ix+6)
        and     0F0h
        ld      e,a
        ld      a,(ix+FLOAT_Y+6)
        and     0F0h
        ld      l,a
        ld      d,(ix+7)
        ld      h,(ix+FLOAT_Y+7)
        ld      a,d
        xor     h
        exx
        ld      c,a                     ; bit 7: the signs differ
        exx
        ld      b,h
        ld      c,l
        res     7,d
        res     7,h
        sbc     hl,de                   ; the gap between the exponents, times 16
        jr      c,add_x_larger

        add_plan float_drop
        ld      de,-FLOAT_SIZE
        add     ix,de
        mantissa_load_cell FLOAT_SIZE
        call    mantissa_align_counted
        call    add_cell
        jp      mantissa_pack

add_x_larger:
        ld      b,(ix+7)
        ld      c,e
        xor     a
        sub     l
        ld      l,a
        sbc     a,a
        sub     h
        ld      h,a
        add_plan float_nip
        mantissa_load_cell FLOAT_Y
        call    mantissa_align_counted
        call    add_cell
        exx
        ld      bc,-FLOAT_SIZE
        add     ix,bc
        exx
        jp      mantissa_pack

add_extreme:
        call    wide_enter_two
        cp      FLOAT_INFINITE
        jr      nz,add_widely
        ld      a,(ix+7)
        xor     (ix+WIDE_Y+7)
        jp      m,wide_fail             ; infinity less infinity
add_widely:
        call    wide_add
        jp      wide_leave

add_byte macro operation,register,place
        ld      a,place
        operation a,register
        ld      register,a
        endm

; M = the mantissa of X, with A for its guard byte, plus or minus M.
add_bytes macro operation
        or      a
        operation a,l
        ld      l,a
        add_byte operation,h,(ix+0)
        add_byte operation,e,(ix+1)
        add_byte operation,d,(ix+2)
        exx
        add_byte operation,l,(ix+3)
        add_byte operation,h,(ix+4)
        add_byte operation,e,(ix+5)
        add_byte operation,d,(ix+6)
        exx
        endm

; Add M to the cell X, which is destroyed.
; In:  as for add_mantissas, except for A
; Out: M and BC ready for mantissa_pack
add_cell:
        ld      a,c
        sub     MANTISSA_STEP
        ld      c,a
        jr      nc,add_cell_unpack
        dec     b
add_cell_unpack:
        ld      a,(ix+6)
        and     MANTISSA_ONE-1
        or      MANTISSA_ONE
        ld      (ix+6),a
        xor     a
        ; falls through

; Add M to the mantissa of the wide X, or take it away.
; In:  M aligned with X, A = guard byte of X, BC = head of X,
;      bit 7 of C' set if the signs differ
; Out: M = the result, normalised, and BC = its head
add_mantissas:
        exx
        bit     7,c
        exx
        jr      nz,add_unlike
        add_bytes adc
        jp      mantissa_lower          ; and two zeros keep their sign
add_unlike:
        add_bytes sbc
        jp      nc,mantissa_normalise
        call    mantissa_negate
        ld      a,b
        xor     80h
        ld      b,a
        jp      mantissa_normalise

; X -- X-1. This and the rest of the file work in wide numbers.
wide_decrement:
        call    wide_push_one
        ; falls through

; Y X -- Y-X
wide_subtract:
        call    float_negate
        jr      wide_add

; X -- X+2
wide_add_two:
        call    wide_push_one
        inc     (ix+8)
        jr      wide_add

; X -- X+1
wide_increment:
        call    wide_push_one
        ; falls through

; Y X -- Y+X
wide_add:
        ld      a,(ix+7)
        xor     (ix+WIDE_Y+7)
        exx
        ld      c,a
        exx
        call    wide_second
        push    hl                      ; the sum goes where Y is
        ld      bc,-WIDE_SIZE
        call    wide_exponent_gap
        jp      p,wide_add_ordered
        call    float_negate_hl
        add     ix,bc
        ld      bc,WIDE_SIZE
wide_add_ordered:                       ; IX -> the smaller, IX+BC -> the larger
        call    wide_places
        call    wide_load
        call    mantissa_align
        add     ix,bc
        ld      a,(ix+7)
        and     80h
        or      high WIDE_HEAD
        ld      b,a
        ld      c,low WIDE_HEAD
        ld      a,(ix-1)
        call    add_mantissas
        exx
        ld      c,(ix+8)
        ld      b,(ix+9)
        pop     ix
        inc     ix
        ld      (ix+8),c
        ld      (ix+9),b
        exx
        ld      (ix+7),b
        res     7,b
        jp      wide_store

; Limit a shift to the 63 places that mantissa_align takes, which already shift all of M out.
; In:  HL = places
; Out: A = places, at most 63
wide_places:
        ld      a,63
        inc     h
        dec     h
        ret     nz
        cp      l
        ret     c
        ld      a,l
        ret
