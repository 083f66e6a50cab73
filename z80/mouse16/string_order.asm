; Comparing strings.

STRING_SUM_BYTES equ    5

; Y X --, for two strings. UTF-8 sorts as its code points do.
; Out: A = the outcome of comparing Y with X, as from float_compare
string_compare:
        call    span_of_y
        ex      de,hl
        push    bc
        call    span_of_x
        ex      (sp),hl
        or      a
        sbc     hl,bc
        jr      nc,string_compare_shorter
        push    af
        add     hl,bc
        ld      b,h
        ld      c,l
        pop     af
string_compare_shorter:
        pop     hl
        push    af                      ; the outcome for the lengths
        call    span_compare
        pop     bc
        jr      nz,string_compared
        push    bc
        pop     af
string_compared:
        call    stack_drop_two
        ld      a,FLOAT_EQUAL
        ret     z
        ld      a,FLOAT_LESS
        ret     c
        ld      a,FLOAT_GREATER
        ret

; Add up the code points of a string.
; In:  DE = its word, H = a page of long.asm, which is kept and gets the sum
string_sum:
        push    hl
        ld      l,0
        ld      (hl),l
        ld      b,STRING_SUM_BYTES
        call    long_pad
        call    span_of_bytes
string_sum_next:
        call    span_character
        ex      (sp),hl
        jr      c,string_summed
        push    af
        ld      l,1
        ld      a,e
        add     a,(hl)
        ld      (hl),a
        inc     l
        ld      a,d
        adc     a,(hl)
        ld      (hl),a
        inc     l
        pop     de
        ld      a,d
        adc     a,(hl)
        ld      (hl),a
        jr      nc,string_sum_carried
string_sum_carry:
        inc     l
        inc     (hl)
        jr      z,string_sum_carry
string_sum_carried:
        ex      (sp),hl
        jr      string_sum_next
string_summed:
        pop     de
        jp      long_trim
