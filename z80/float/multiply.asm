; Multiplication.
;
; Shifting the running product is what makes the textbook loop slow on a Z80.
; So the multiplicand is shifted instead, eight times in all, and each copy is
; written into the operands of its own piece of code.  A byte of the multiplier
; then chooses which of the eight to add, and the product moves a byte at a time.

; Y X -- Y*X
float_multiply:
        ld      b,(ix+7)
        ld      h,(ix+FLOAT_Y+7)
        ld      a,b
        call    multiply_is_moderate
        jr      nc,multiply_extreme
        ld      a,h
        call    multiply_is_moderate
        jr      nc,multiply_extreme
        ld      a,(ix+FLOAT_Y+6)
        and     0F0h
        ld      l,a
        ld      a,(ix+6)
        ld      e,a
        and     0F0h
        ld      c,a
        add     hl,bc                   ; adds the exponents, and XORs the signs
        ld      bc,-(FLOAT_BIAS+1)*MANTISSA_STEP
        add     hl,bc
        push    hl
        ld      a,e
        and     MANTISSA_ONE-1
        or      MANTISSA_ONE
        ld      (ix+6),a
        ld      (ix-1),0
        ld      bc,-FLOAT_SIZE
        call    multiply_mantissas
        call    float_drop
        pop     bc
        call    mantissa_normalise
        jp      mantissa_pack

; A number is moderate if the product of two such can neither overflow nor be subnormal.
; In:  A = top byte of a cell
; Out: carry set if the exponent is within 496 of zero.  Uses A.
multiply_is_moderate:
        and     7Fh
        sub     21h
        cp      5Fh-21h
        ret

multiply_extreme:
        call    wide_enter_two
        cp      FLOAT_ZERO+FLOAT_INFINITE
        jp      z,wide_fail
        call    wide_multiply
        jp      wide_leave

; X -- X*X, in wide numbers.
wide_square:
        call    wide_second
        ex      de,hl
        ; falls through

; X -- X*constant, in wide numbers.
; In:  HL -> the constant
wide_multiply_by:
        call    wide_push
        ; falls through

; Y X -- Y*X, in wide numbers.  Rounds correctly if Y's guard byte is zero.
wide_multiply:
        call    wide_is_zero
        jr      z,wide_multiply_zero
        ld      a,(ix+WIDE_Y+6)
        or      a
        jr      z,wide_multiply_zero
        call    multiply_guard
        push    hl
        ld      bc,-WIDE_SIZE
        call    multiply_mantissas
        pop     bc
        add     hl,bc
        call    c,mantissa_carry
        push    hl
        call    wide_exponent
        ld      c,(ix+WIDE_Y+8)
        ld      b,(ix+WIDE_Y+9)
        add     hl,bc
        call    wide_merge
        pop     hl
        jp      wide_normalise
wide_multiply_zero:
        call    wide_merge
        call    wide_clear
        jp      wide_normalise

; The multiplicand has no room for Y's guard byte, so its share of the product
; is found apart.  It is so small that the top 13 bits of X are enough.
; Out: HL = that share, in units of the last bit of M
multiply_guard:
        ld      hl,0
        ld      a,(ix+WIDE_Y-1)
        or      a
        ret     z
        ld      e,(ix+5)
        ld      d,(ix+6)
        ld      b,8
multiply_guard_bit:
        rra
        jr      nc,multiply_guard_shift
        add     hl,de
multiply_guard_shift:
        srl     h
        rr      l
        djnz    multiply_guard_bit
        ld      b,4
multiply_guard_scale:
        srl     h
        rr      l
        djnz    multiply_guard_scale
        ret

; The code that adds one copy to M, if the next bit of A is set.
; The four zeros are replaced by the words of the copy.
MULTIPLY_STEP_SIZE equ  28
multiply_step macro
        local   skip
        rra
        jr      nc,skip
        ld      bc,0                    ; at +4
        add     hl,bc
        ex      de,hl
        ld      bc,0                    ; at +9
        adc     hl,bc
        ex      de,hl
        exx
        ld      bc,0                    ; at +16
        adc     hl,bc
        ex      de,hl
        ld      bc,0                    ; at +22
        adc     hl,bc
        ex      de,hl
        exx
skip:
        endm

; In:  IX -> the multiplier, with a guard byte and a leading one; it is destroyed
;      IX+BC -> the seven bytes of the multiplicand
; Out: M = their product, from 2^60 up to 2^62
multiply_mantissas:
        push    ix
        pop     iy
        add     iy,bc
        ld      l,(iy+0)
        ld      h,(iy+1)
        ld      e,(iy+2)
        ld      d,(iy+3)
        exx
        ld      l,(iy+4)
        ld      h,(iy+5)
        ld      a,(iy+6)
        and     MANTISSA_ONE-1
        or      MANTISSA_ONE
        ld      e,a
        ld      d,0
        rept    8,multiply_copy
        exx
        if      multiply_copy > 0
        add     hl,hl
        rl      e
        rl      d
        endif
        ld      (multiply_steps+multiply_copy*MULTIPLY_STEP_SIZE+4),hl
        ld      (multiply_steps+multiply_copy*MULTIPLY_STEP_SIZE+9),de
        exx
        if      multiply_copy > 0
        adc     hl,hl
        rl      e
        rl      d
        endif
        ld      (multiply_steps+multiply_copy*MULTIPLY_STEP_SIZE+16),hl
        ld      (multiply_steps+multiply_copy*MULTIPLY_STEP_SIZE+22),de
        endm
        exx

        call    wide_clear
        push    ix
        pop     iy
        ld      b,8
multiply_skip_zeros:                    ; whole numbers have many zero bytes
        ld      a,(iy-1)
        or      a
        jr      nz,multiply_row
        inc     iy
        djnz    multiply_skip_zeros
multiply_row:
        push    bc
multiply_steps:
        rept    8
        multiply_step
        endm
        pop     bc
multiply_next_row:
        dec     b
        jr      z,multiply_finish
        ld      (iy-1),l                ; the low product replaces the multiplier
        mantissa_shift_byte
        inc     iy
        ld      a,(iy-1)
        or      a
        jp      nz,multiply_row
        jr      multiply_next_row

multiply_finish:
        ld      c,(ix+5)
        ld      b,4
multiply_raise:
        sla     c
        mantissa_shift_in
        djnz    multiply_raise
        ld      a,l
        and     3Fh
        ret     nz                      ; no tie, whatever lies below
        ld      (ix+5),c
        ld      a,(ix-1)
        call    float_or_low_bytes
        ret     z
        set     0,l
        ret
