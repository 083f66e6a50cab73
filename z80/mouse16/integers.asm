; Integers as values: small or long, with signs. Each operator here takes Y and X.

; In:  A, DE = an integer, H = a page
; Out: its magnitude in the page, A = its sign.  Keeps H.
integer_load:
        cp      TAG_SMALL
        jr      nz,integer_load_long
        ld      a,d
        and     NEGATIVE
        ld      c,a
        ex      de,hl
        call    nz,float_negate_hl
        ex      de,hl
        call    long_set
        ld      a,c
        ret
integer_load_long:
        push    hl
        call    span_of_bytes
        pop     de
        push    de
        ld      e,0
        dec     bc
        ld      a,c
        ld      (de),a
        inc     e
        ld      a,(hl)
        inc     hl
        ldir
        pop     hl
        ret

; In:  A = a sign, H = a page
; Out: A, DE = that integer.  Keeps IX.
integer_value:
        ld      c,a
        ld      de,0
        ld      l,e
        ld      a,(hl)
        cp      3
        jr      nc,integer_value_long
        ld      l,a
        dec     a
        jp      m,integer_value_small
        ld      e,(hl)
        jr      z,integer_value_small
        ld      d,e
        dec     l
        ld      e,(hl)
        bit     7,d
        jr      nz,integer_value_long
integer_value_small:
        ex      de,hl
        bit     7,c
        call    nz,float_negate_hl
        ex      de,hl
        ld      a,TAG_SMALL
        ret
integer_value_long:
        ld      a,c
        ld      l,0
        ld      b,l
        ld      c,(hl)
        ld      (hl),a                  ; the sign takes the place of the length
        inc     bc
        ld      a,TAG_LONG
        jp      heap_store

; In:  A and DE = a code point
integer_push_code:
        ld      (long_y+1),de
        ld      (long_y+3),a
        ld      hl,long_y
        ld      (hl),3
        call    long_trim
        xor     a
        ; falls through

; In:  A = a sign, H = a page, which is destroyed.  Keeps IX.
integer_push:
        call    integer_value
        jp      stack_push

; Pop Y into long_y and X into long_x.
; Out: their signs in integer_y_sign and integer_x_sign
integer_operands:
        call    stack_pop
        ld      h,high long_x
        call    integer_load
        ld      (integer_x_sign),a
        call    stack_pop
        ld      h,high long_y
        call    integer_load
        ld      (integer_y_sign),a
        ret

; Out: A = the sign of the operands' product; Z if their signs are alike.  Keeps the rest.
integer_signs_differ:
        push    hl
        ld      hl,(integer_y_sign)
        ld      a,h
        xor     l
        pop     hl
        ret

; One operand.
integer_negate:
        call    stack_pop
        ld      h,high long_y
        call    integer_load
        xor     NEGATIVE
        jr      integer_push

integer_subtract:
        call    integer_operands
        ld      hl,integer_x_sign
        ld      a,(hl)
        xor     NEGATIVE
        ld      (hl),a
        jr      integer_sum

integer_add:
        call    integer_operands
integer_sum:
        ld      h,high long_y
        ld      d,high long_x
        call    integer_signs_differ
        jr      nz,integer_difference
        call    long_add
        jr      integer_push_like_y
integer_difference:
        call    long_compare
        jr      c,integer_x_is_larger
        call    long_subtract
integer_push_like_y:
        ld      a,(integer_y_sign)
        jr      integer_push
integer_x_is_larger:
        ex      de,hl
        call    long_subtract
integer_push_like_x:
        ld      a,(integer_x_sign)
        jr      integer_push

integer_multiply:
        call    integer_operands
        ld      h,high long_x
        ld      d,high long_y
        call    long_multiply
        ld      h,high long_z
integer_push_like_product:
        call    integer_signs_differ
        jr      integer_push

; Out: A = the outcome of comparing Y with X, as from float_compare
integer_compare:
        call    integer_operands
        ld      c,a
        call    integer_signs_differ
        jp      nz,compare_by_sign
        ld      h,high long_y
        ld      d,high long_x
        call    long_compare
        jp      z,compare_equal
        jp      compare_differ

integer_y_sign:
        db      0
integer_x_sign:
        db      0
