; Numbers as text. Each routine gives a span in show_buffer.

SHOW_LONGEST    equ     618             ; a sign, and the digits of 255 bytes in pairs
SHOW_MOST_WHOLE equ     16              ; more digits before the point, and there is an exponent

; In:  A, DE = a number
show_number:
        cp      TAG_DOUBLE
        jr      z,show_double
        ld      h,high long_y
        call    integer_load
        ; falls through

; In:  A = a sign, long_y = the magnitude, which is destroyed
show_long:
        push    af
        ld      de,show_buffer+SHOW_LONGEST
show_next_pair:
        push    de
        ld      h,high long_y
        ld      c,100
        call    long_divide_by_byte
        call    show_tens
        pop     hl
        dec     hl
        ld      (hl),a
        dec     hl
        ld      (hl),b
        ex      de,hl
        ld      a,(long_y)
        or      a
        jr      nz,show_next_pair
        ld      a,b
        cp      '0'
        jr      nz,show_sign
        inc     de
show_sign:
        pop     af
        or      a
        jr      z,show_long_span
        dec     de
        ld      a,'-'
        ld      (de),a
show_long_span:
        ld      hl,show_buffer+SHOW_LONGEST
        jr      show_span

; In:  A = a number below 100
; Out: B and A = its two digits
show_tens:
        ld      b,'0'-1
show_next_ten:
        inc     b
        sub     10
        jr      nc,show_next_ten
        add     a,'0'+10
        ret

show_double:
        ld      ix,double_stack
        call    double_of
        ld      de,show_buffer
        call    show_double_at
        ex      de,hl
        ld      de,show_buffer
        ; falls through

; Out: the span from DE up to HL
show_span:
        or      a
        sbc     hl,de
        ld      b,h
        ld      c,l
        ex      de,hl
        ret

; The rest of this file writes at DE, which moves on.

show_double_at:
        call    float_kind
        ld      c,a
        ld      hl,show_nan
        cp      FLOAT_NAN
        jr      z,show_three
        call    float_abs
        rla
        ld      a,'-'
        call    c,show_byte
        ld      a,c
        ld      hl,show_infinity
        cp      FLOAT_INFINITE
        jr      z,show_three
        push    de
        call    shortest_find
        pop     de
        push    hl
        ld      bc,SHORTEST_LEAD-1
        add     hl,bc
        ld      bc,-(SHORTEST_LEAD+SHOW_MOST_WHOLE)
        add     hl,bc
        pop     hl
        jr      c,show_with_exponent
        sub     l                       ; the digits after the point
        jp      m,show_no_fraction
        jr      nz,show_plain
show_no_fraction:
        ld      a,1
show_plain:
        push    af
        dec     hl
        ld      a,1
        bit     7,h
        jr      nz,show_whole_part      ; which is one of the zeros in front
        add     a,l
        ld      hl,0
show_whole_part:
        ld      bc,shortest_digits
        add     hl,bc
        call    show_bytes
        pop     af
        ; falls through

; In:  HL -> digits, A = how many, to go after a point
show_fraction:
        ex      de,hl
        ld      (hl),'.'
        inc     hl
        ex      de,hl
        jr      show_bytes

show_three:
        ld      a,3
        ; falls through

; In:  HL -> bytes, A = how many
show_bytes:
        ld      c,a
        ld      b,0
        ldir
        ret

; In:  A and HL as shortest_find gave them
show_with_exponent:
        dec     hl
        push    hl
        ld      hl,shortest_digits
        ldi
        dec     a
        call    nz,show_fraction
        ld      a,'e'
        call    show_byte
        pop     hl
        ld      a,'+'
        bit     7,h
        jr      z,show_exponent
        call    float_negate_hl
        ld      a,'-'
show_exponent:
        call    show_byte
        ld      a,'0'-1
        ld      bc,-100
show_next_hundred:
        inc     a
        add     hl,bc
        jr      c,show_next_hundred
        cp      '0'
        call    nz,show_byte
        ld      a,l
        sub     c
        call    show_tens
        ex      de,hl
        ld      (hl),b
        inc     hl
        ex      de,hl
        ; falls through

; In:  A = the byte
show_byte:
        ld      (de),a
        inc     de
        ret

show_nan:
        db      "nan"
show_infinity:
        db      "inf"
