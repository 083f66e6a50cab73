; Moving wide numbers about, and evaluating the polynomials that the functions use.

; -- 1
wide_push_one:
        ld      hl,table_one
        jr      wide_push

; Y X -- Y X Y
wide_over:
        call    wide_second
        jr      wide_push

; X -- X X
wide_dup:
        call    wide_second
        ex      de,hl
        ; falls through

; Push a copy of a wide number.
; In:  HL -> its first byte
; Out: HL -> just past it.  Uses BC, DE.
wide_push:
        ld      bc,WIDE_SIZE
        add     ix,bc
        push    ix
        pop     de
        dec     de
        ld      bc,WIDE_SIZE
        ldir
        ret

; Y X -- X Y
wide_swap:
        call    wide_second
        jp      float_exchange

; Y X -- X
wide_nip:
        call    wide_second
        ex      de,hl
        ldir
        ; falls through

; X --
; Uses BC.
wide_drop:
        ld      bc,-WIDE_SIZE
        add     ix,bc
        ret

; Out: HL and DE -> the first bytes of Y and of X, BC = WIDE_SIZE
wide_second:
        push    ix
        pop     de
        dec     de
        ld      bc,WIDE_SIZE
        ld      hl,-WIDE_SIZE
        add     hl,de
        ret

; Drop X, and give Y the sign of their product and a new exponent.
; In:  HL = the exponent.  Uses A, BC.
wide_merge:
        ld      a,(ix+7)
        call    wide_drop
        call    float_negate_if
        jp      wide_set_exponent

; X -- P(X)
; In:  HL -> the degree of P, then its coefficients from the highest down
wide_polynomial:
        ld      a,(hl)
        inc     hl
        call    wide_push
wide_polynomial_term:
        push    af
        push    hl
        call    wide_over
        call    wide_multiply
        pop     hl
        call    wide_push
        push    hl
        call    wide_add
        pop     hl
        pop     af
        dec     a
        jr      nz,wide_polynomial_term
        jr      wide_nip

; X -- X*P(X*X)
; In:  HL -> P, as for wide_polynomial
wide_odd_polynomial:
        push    hl
        call    wide_dup
        call    wide_square
        pop     hl
        call    wide_polynomial
        jp      wide_multiply
