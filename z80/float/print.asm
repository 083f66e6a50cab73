; Decimal output, character for character as C's %f, %E and %G give it.
;
; Characters go to a sink: a routine that takes one in A, and may use any
; register but IX.

; The styles.
FLOAT_FIXED     equ     0               ; %f
FLOAT_SCIENTIFIC equ    1               ; %E
FLOAT_GENERAL   equ     2               ; %G

FLOAT_MAX_PRECISION equ 99

; Pop X and print it.
; In:  A = style, B = least width, C = precision, HL = the sink
float_print:
        push    hl
        push    bc
        ld      (print_style),a
        ld      a,c
        ld      (print_decimals),a
        ld      a,(ix+7)
        ld      (print_sign),a
        call    float_kind
        ld      (print_kind),a
        cp      FLOAT_INFINITE
        call    c,print_prepare
        call    float_drop
        pop     af
        ld      (print_padding),a
        ld      hl,print_count          ; a first pass only counts the characters
        ld      (print_sink),hl
        or      a
        call    nz,print_number
        pop     hl
        ld      (print_sink),hl
print_pad:
        ld      a,(print_padding)
        or      a
        jr      z,print_number
        call    print_count
        ld      a,' '
        call    print_put
        jr      print_pad

; The sink that only counts off the padding.  Uses A, HL.
print_count:
        ld      hl,print_padding
        ld      a,(hl)
        or      a
        ret     z
        dec     (hl)
        ret

; Send the sign, digits and exponent to the sink.
print_number:
        ld      a,(print_kind)
        ld      hl,print_nan
        cp      FLOAT_NAN
        jr      z,print_name
        ld      c,a
        ld      a,(print_sign)
        rla
        ld      a,'-'
        call    c,print_put
        ld      hl,print_infinity
        ld      a,c
        cp      FLOAT_INFINITE
        jr      z,print_name
        ld      de,(digits_power)
        ld      a,(print_style)
        cp      FLOAT_FIXED
        jr      z,print_digits
        push    de
        ld      de,0
        call    print_digits
        ld      a,'E'
        call    print_put
        pop     hl
        ld      c,'+'
        bit     7,h
        jr      z,print_exponent
        ld      c,'-'
        call    float_negate_hl
print_exponent:
        ld      a,c
        call    print_put
        ld      de,100
        call    print_divide
        call    nz,print_digit
        ld      e,10
        call    print_divide
        call    print_digit
        ld      a,l
        jr      print_digit

print_infinity:
        db      "INF"
print_nan:
        db      "NAN"

; In:  HL -> three letters
print_name:
        ld      b,3
print_letter:
        ld      a,(hl)
        inc     hl
        call    print_put
        djnz    print_letter
        ret

; Out: A = HL/DE, and Z if that is zero; HL = the remainder
print_divide:
        xor     a
print_divide_again:
        inc     a
        sbc     hl,de
        jr      nc,print_divide_again
        add     hl,de
        dec     a
        ret

; Send the digits, with a point and print_decimals of them after it.
; In:  DE = the power of ten of the first
print_digits:
        ld      hl,(digits_first)
        xor     a
        bit     7,d
        jr      nz,print_units
print_whole:
        ld      a,d
        or      e
        ld      a,(hl)
        inc     hl
        jr      z,print_units
        call    print_digit
        dec     de
        jr      print_whole
print_units:
        call    print_digit
        ld      a,(print_decimals)
        or      a
        ret     z
        ld      b,a
        ld      a,'.'
        call    print_put
print_fraction:
        inc     de
        xor     a
        bit     7,d
        jr      nz,print_fraction_digit
        ld      a,(hl)
        inc     hl
print_fraction_digit:
        call    print_digit
        djnz    print_fraction
        ret

; In:  A = 0-9
print_digit:
        add     a,'0'
        ; falls through

; Send A to the sink.  Keeps BC, DE and HL.
print_put:
        push    bc
        push    de
        push    hl
        ld      hl,(print_sink)
        call    float_call_hl
        pop     hl
        pop     de
        pop     bc
        ret

; Find and round the digits of X, and turn the general style into one of the others.
print_prepare:
        call    digits_begin
        ld      a,(print_style)
        ld      hl,(digits_power)
        cp      FLOAT_FIXED
        jr      nz,print_prepare_significant
        bit     7,h
        call    nz,digits_prepend       ; a zero
        ld      hl,(digits_power)
        jr      print_round_after_first
print_prepare_significant:
        push    af
        bit     7,h
        call    nz,digits_find_first
        pop     af
        ld      hl,0
        cp      FLOAT_GENERAL
        jr      z,print_prepare_general
print_round_after_first:                ; keep the first, HL more, and the decimals
        ld      a,(print_decimals)
        ld      e,a
        ld      d,0
        add     hl,de
        inc     hl
        jp      digits_round

print_prepare_general:
        ld      a,(print_decimals)
        cp      1
        adc     a,l                     ; a precision of 0 is taken as 1
        ld      l,a
        push    hl
        call    digits_round
        ld      hl,(digits_end)
        ld      de,(digits_first)
print_strip_zero:
        dec     hl
        ld      a,l
        sub     e
        jr      z,print_choose
        ld      c,(hl)
        inc     c
        dec     c
        jr      z,print_strip_zero
print_choose:                           ; A = how many digits follow the first
        ld      (print_decimals),a
        pop     bc
        ld      hl,(digits_power)
        ld      e,l
        rept    4
        inc     hl
        inc     bc
        endm
        or      a
        sbc     hl,bc
        ret     nc                      ; not from -4 to below the precision
        sub     e
        jp      p,print_choose_fixed
        xor     a
print_choose_fixed:
        ld      (print_decimals),a
        ld      a,FLOAT_FIXED
        ld      (print_style),a
        ret
