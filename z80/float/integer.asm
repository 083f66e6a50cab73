; Whole numbers: truncation, and conversions to and from binary.

; HL = -HL.  Uses A.
float_negate_hl:
        xor     a
        sub     l
        ld      l,a
        sbc     a,a
        sub     h
        ld      h,a
        ret

; Out: HL = the exponent of X without its bias; Z if X is zero or subnormal.
; Uses A, DE.
float_exponent:
        ld      l,(ix+6)
        ld      h,(ix+7)
        add     hl,hl
        xor     a
        rept    3
        add     hl,hl
        rla
        endm
        ld      l,h
        ld      h,a
        or      l
        ld      de,-FLOAT_BIAS
        add     hl,de
        ret

; X -- X without its fraction.  Anything between -1 and 1 becomes +0.
; Uses A, BC, DE, HL.
float_truncate:
        call    float_exponent
        ld      a,64
        bit     7,h
        jr      nz,truncate_bits
        ex      de,hl
        ld      hl,52
        or      a
        sbc     hl,de
        ret     c
        ld      a,l
truncate_bits:                          ; clear the A lowest
        push    ix
        pop     hl
truncate_byte:
        sub     8
        jr      c,truncate_last
        ld      (hl),0
        inc     hl
        jr      truncate_byte
truncate_last:
        and     7
        ret     z
        ld      b,a
        ld      a,0FFh
truncate_mask:
        add     a,a
        djnz    truncate_mask
        and     (hl)
        ld      (hl),a
        ret

; Push an unsigned word.
; In:  HL = its value.  Uses A, BC, DE, HL.
float_push_word:
        ld      bc,FLOAT_SIZE
        add     ix,bc
        xor     a
        rept    4,float_byte
        ld      (ix+float_byte),a
        endm
        ld      c,a
        ld      de,FLOAT_BIAS+16
        or      h
        jr      nz,push_word_normalise
        ld      e,low (FLOAT_BIAS+8)
        ld      h,l
        ld      l,a
        or      h
        jr      z,push_word_store
push_word_normalise:                    ; until the leading one falls out
        dec     de
        add     hl,hl
        jr      nc,push_word_normalise
        ld      a,e
        ld      c,d
        rept    4
        add     hl,hl
        rla
        rl      c
        endm
push_word_store:
        ld      (ix+4),l
        ld      (ix+5),h
        ld      (ix+6),a
        ld      (ix+7),c
        ret

; Pop X as an unsigned word, rounding a half away from zero.
; Out: HL = the word, or carry set if it is not 0-65535.  Uses A, BC, DE.
float_pop_word:
        call    float_drop
        ld      e,(ix+FLOAT_SIZE+6)
        ld      a,(ix+FLOAT_SIZE+7)
        and     7Fh
        ld      d,a
        ld      hl,-(FLOAT_BIAS-1)*16
        add     hl,de
        ld      b,h
        ld      a,l
        ld      hl,0
        ret     nc                      ; less than a half
        bit     7,(ix+FLOAT_SIZE+7)
        ret     nz
        and     0F0h
        or      b
        rept    4
        rrca
        endm
        ld      c,a                     ; how many whole bits there are
        ld      a,1
        cp      b
        ret     c
        ld      a,16
        cp      c
        ret     c
        ld      b,c
        ld      a,e
        ld      d,(ix+FLOAT_SIZE+5)
        ld      e,(ix+FLOAT_SIZE+4)
        ex      de,hl
        rept    4
        add     hl,hl
        rla
        endm
        ex      de,hl                   ; A and D = the 16 bits after the leading one
        inc     b
        scf
        jr      pop_word_next
pop_word_bit:
        adc     hl,hl
        sla     d
        rla
pop_word_next:
        djnz    pop_word_bit
        ld      d,b
        ld      e,b
        adc     hl,de                   ; the first bit of the fraction rounds
        ret

; Turn X into a 64-bit two's complement integer, rounding a half away from zero.
; Out: the integer in X's cell, or carry set if X is not below 2^53 in magnitude
float_to_integer:
        call    wide_enter
        call    wide_to_integer
        jp      c,wide_fail
        ld      ix,(wide_result)
        call    integer_store_half
        call    integer_store_half
        ld      ix,(wide_result)
        or      a
        ret
integer_store_half:
        irp     float_register,l,h,e,d
        ld      (ix+0),float_register
        inc     ix
        endm
        exx
        ret

; Turn the 64-bit two's complement integer in X's cell into a double.
; Its magnitude must be below 2^62.
float_from_integer:
        ld      (wide_result),ix
        push    ix
        pop     hl
        call    wide_push_long
        jp      wide_leave

; Push a wide integer.
; In:  HL -> 64 bits of two's complement, below 2^62 in magnitude
wide_push_long:
        call    wide_push
        ld      hl,60
        call    wide_set_exponent
        call    wide_load
        ld      a,(ix+6)
        ld      (ix+7),a
        rla
        call    c,mantissa_negate
        jp      wide_normalise

; Round the wide X, which stays, to the nearest integer; a half goes away from zero.
; Out: M = the integer in two's complement, so HL = its low word, and
;      C = 0 if X was whole; or carry set if X is not below 2^53 in magnitude
wide_to_integer:
        call    wide_exponent
        ld      de,-53
        add     hl,de
        bit     7,h
        scf
        ret     z
        inc     hl
        call    float_negate_hl
        call    wide_places
        call    wide_load
        call    mantissa_align
        ld      c,l
        bit     7,l
        call    nz,mantissa_increment
        call    mantissa_drop_byte
        bit     7,(ix+7)
        call    nz,mantissa_negate
        or      a
        ret
