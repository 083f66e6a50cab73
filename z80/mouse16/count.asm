; Numbers as counts, places and codes: truncated towards zero, and no larger than FFFFFFh.

COUNT_BITS      equ     24

; As count_of, but for any value.
; Out: carry set also for one that is neither a number nor a numeric string
count_of_numeric:
        ld      b,a
        and     KIND_QUOTATION
        scf
        ret     nz
        ld      a,b
        ; falls through

; In:  A, DE = a number
; Out: A and DE = its magnitude, bit 7 of B set if the count is below zero;
;      carry set, and a count of zero, for a NaN
count_of:
        cp      TAG_SMALL
        jr      nz,count_of_double
        ld      b,d
        ex      de,hl
        bit     7,h
        call    nz,float_negate_hl
        ex      de,hl
        xor     a
        ret
count_of_double:
        ld      ix,double_stack
        call    double_of
        ret     c
        call    float_kind
        cp      FLOAT_NAN
        scf
        jr      z,count_nothing
        call    float_exponent
        ld      a,h
        or      a
        jp      m,count_nothing
        jr      nz,count_huge
        ld      a,COUNT_BITS-1
        sub     l
        jr      c,count_huge
        ld      c,a                     ; how many of the top 24 bits are fraction
        ld      a,(ix+6)
        or      MANTISSA_ONE
        ld      h,(ix+5)
        ld      l,(ix+4)
        ld      e,(ix+3)
        rept    3
        sla     e
        adc     hl,hl
        rla
        endm
        ex      de,hl
        ld      b,c
        inc     b
        jr      count_test_shift
count_shift:
        srl     a
        rr      d
        rr      e
count_test_shift:
        djnz    count_shift
count_signed:
        ld      b,(ix+7)
        or      a
        ret
count_huge:
        ld      de,0FFFFh
        ld      a,e
        jr      count_signed
count_nothing:
        ld      de,0
        ld      a,d
        ld      b,d
        ret

; As count_of, but with the magnitude in DE alone, and no larger than FFFFh.
count_word:
        call    count_of
        ; falls through

; In:  A and DE = a magnitude
; Out: DE = that, or FFFFh if it is more
count_limit:
        or      a
        ret     z
        ld      de,0FFFFh
        ret
