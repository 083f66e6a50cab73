; Reading numbers from a span. A double is the nearest one to what is written,
; whatever its size, because the work is done in the whole numbers of long.asm.

DECIMAL_BYTES   equ     84              ; about 200 digits; of later ones, it matters only if any is not 0
DECIMAL_HIGHEST equ     310             ; any digits at this power of ten are infinite
DECIMAL_LOWEST  equ     -530            ; and at this, zero
DECIMAL_EXACT   equ     6               ; this many bytes fit a double exactly

; Out: carry set if A is a digit.  Keeps all.
decimal_is_digit:
        cp      '0'
        ccf
        ret     nc
        cp      '9'+1
        ret

; Out: carry set and A = its value, if the span begins with a digit, which is taken off;
;      or else A = the first byte, or 0
decimal_take_digit:
        call    span_peek
        call    decimal_is_digit
        ret     nc
        inc     hl
        dec     bc
        and     0Fh
        scf
        ret

; long_y = the digits, which are taken off.
decimal_integer:
        xor     a
        ld      (long_y),a
decimal_integer_next:
        call    decimal_take_digit
        ret     nc
        call    decimal_add_digit
        jr      decimal_integer_next

; In:  A = a digit's value.  Keeps the span.
decimal_add_digit:
        push    hl
        push    bc
        ld      h,high long_y
        call    long_add_digit
        pop     bc
        pop     hl
        ret

; Take off digits with at most one point.
; Out: the number is long_y times ten to decimal_power, and a little more if
;      decimal_dropped; Z if there were no digits
decimal_mantissa:
        xor     a
        ld      (long_y),a
        ld      (decimal_dropped),a
        ld      (decimal_has_digits),a
        ld      (decimal_in_fraction),a
        ld      de,0
        ld      (decimal_power),de
        call    decimal_digits
        cp      '.'
        jr      nz,decimal_gathered
        ld      (decimal_in_fraction),a
        call    span_take
        call    decimal_digits
decimal_gathered:
        ld      a,(decimal_has_digits)
        or      a
        ret

; Out: A = the byte after them
decimal_digits:
        call    decimal_take_digit
        ret     nc
        ld      e,a
        ld      a,(long_y)
        cp      DECIMAL_BYTES
        jr      nc,decimal_drop_digit
        ld      a,e
        call    decimal_add_digit
        ld      a,1
        ld      (decimal_has_digits),a
        ld      a,(decimal_in_fraction)
        or      a
        ld      de,-1
        call    nz,decimal_move_point
        jr      decimal_digits
decimal_drop_digit:
        ld      a,(decimal_dropped)
        or      e
        ld      (decimal_dropped),a
        ld      a,(decimal_in_fraction)
        or      a
        ld      de,1
        call    z,decimal_move_point
        jr      decimal_digits

; Add DE to decimal_power, unless that would overflow.  Keeps the span.
decimal_move_point:
        push    hl
        ld      hl,(decimal_power)
        or      a
        adc     hl,de
        jp      pe,decimal_point_moved
        ld      (decimal_power),hl
decimal_point_moved:
        pop     hl
        ret

; Push what decimal_mantissa found on the stack of doubles.
decimal_convert:
        ld      a,(long_y)
        or      a
        ld      hl,0
        jp      z,float_push_word
        ld      hl,(decimal_power)
        bit     7,h
        jr      nz,decimal_fraction
        ld      de,DECIMAL_HIGHEST
        ld      a,high long_y
        call    decimal_scale
        ld      de,0
decimal_round:                          ; DE = the power of two
        ld      a,(decimal_dropped)
        ld      c,a
        ld      h,high long_y
        jp      double_of_inexact

decimal_fraction:
        push    hl
        ld      h,high long_x
        ld      de,1
        call    long_set
        pop     hl
        call    float_negate_hl
        ld      de,-DECIMAL_LOWEST
        ld      a,high long_x
        call    decimal_scale
        ld      hl,long_y
        ld      a,(long_x)
        ld      b,a
        cp      DECIMAL_EXACT+1
        jr      nc,decimal_long_division
        ld      a,(hl)
        cp      DECIMAL_EXACT+1
        jr      nc,decimal_long_division
        ld      de,0
        call    double_of_long
        ld      h,high long_x
        ld      de,0
        call    double_of_long
        FLOAT   float_divide
        ret

decimal_long_division:                  ; shifted so that the quotient has more than eight bytes
        ld      a,b
        add     a,FLOAT_SIZE+1
        sub     (hl)
        jr      nc,decimal_shift
        xor     a
decimal_shift:
        ld      l,a
        ld      h,0
        add     hl,hl
        add     hl,hl
        add     hl,hl
        push    hl
        ex      de,hl
        ld      h,high long_y
        call    long_shift
        call    long_divide
        ld      hl,decimal_dropped
        ld      a,(long_w)
        or      (hl)
        ld      (hl),a
        pop     hl
        call    float_negate_hl
        ex      de,hl
        jr      decimal_round

; Multiply the number in page A by ten, HL times but no more than DE.
decimal_scale:
        or      a
        sbc     hl,de
        jr      nc,decimal_scale_limited
        add     hl,de
        ex      de,hl
decimal_scale_limited:
        ld      h,a
decimal_scale_next:
        ld      a,d
        or      e
        ret     z
        push    de
        call    long_times_ten
        pop     de
        dec     de
        jr      decimal_scale_next

decimal_power:
        dw      0
decimal_dropped:
        db      0
decimal_has_digits:
        db      0
decimal_in_fraction:
        db      0
