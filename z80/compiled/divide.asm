; Dividing HL by DE. Each routine gives DE = the quotient, toward zero, and HL = the remainder.

; The remainder has the sign of the dividend.
divide_signed:
        ld      a,h
        or      d
        jp      p,divide_natural
        ld      a,h
        jr      divide_with_signs

; The remainder has the sign of the quotient, as in 1986.
divide_signed_cpm:
        ld      a,h
        or      d
        jp      p,divide_natural
        ld      a,h
        xor     d
        ; falls through

; In:  A = the remainder's sign
divide_with_signs:
        ld      (error_stack),sp
        or      a
        push    af
        ld      a,d
        or      e
        jr      z,divide_by_zero_noted
        ld      a,h
        xor     d
        push    af
        bit     7,h
        call    nz,divide_negate
        bit     7,d
        call    nz,divide_negate_de
        call    divide_natural
        pop     af
        call    m,divide_negate_de
        pop     af
        ret     p
        ; falls through

; Out: HL = -HL.  Keeps DE.
divide_negate:
        NEGATE_HL
        ret

; Out: DE = -DE.  Keeps HL.
divide_negate_de:
        xor     a
        sub     e
        ld      e,a
        sbc     a,a
        sub     d
        ld      d,a
        ret

divide_by_zero:
        ld      (error_stack),sp
divide_by_zero_noted:
        FAIL    "division by zero"

        if      ! defined SMALL
        include "compiled/divide_natural.asm"
        endif

; Out: HL = the remainder of HL by 2, with the sign of HL.  Keeps DE.
divide_remainder_of_two:
        ld      a,l
        and     1
        ld      l,a
        ld      a,h
        ld      h,0
        ret     z
        add     a,a
        ret     nc
        dec     hl
        dec     hl
        ret
