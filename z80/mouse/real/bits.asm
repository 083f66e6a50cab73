; The bit operations. They round their arguments, and work in two's complement.

BITS_MOST_PLACES equ    63

; Turn X into a 64-bit integer.
bits_integer:
        call    float_to_integer
        ret     nc
        jp      function_bad_argument

; &NOT
bits_not:
        ld      hl,constant_one
        call    float_push
        call    float_negate
        ld      hl,bits_xor
        ; falls through

; &AND, &OR and &XOR
; In:  HL = the routine that combines A with the byte at HL
bits_combine:
        push    hl
        call    bits_integer
        call    float_swap
        call    bits_integer
        call    float_second
        pop     iy
        ld      b,c
bits_next_byte:
        ld      a,(de)
        call    bits_call_iy
        ld      (hl),a
        inc     hl
        inc     de
        djnz    bits_next_byte
        call    float_drop
        jp      float_from_integer
bits_call_iy:
        jp      (iy)

bits_and:
        and     (hl)
        ret
bits_or:
        or      (hl)
        ret
bits_xor:
        xor     (hl)
        ret

; &SHL
bits_shift_left:
        call    bits_shift_arguments
        push    bc
        call    float_from_integer
        pop     hl
        ld      l,h
        ld      h,0
        dec     l
        call    float_push_word
        jp      math_times_power_of_two

; &SHR
bits_shift_right:
        call    bits_shift_arguments
        jr      bits_count_place
bits_halve:
        sra     (ix+7)
        rept    7,bits_byte,6,-1
        rr      (ix+bits_byte)
        endm
bits_count_place:
        djnz    bits_halve
        jp      float_from_integer

; Y X -- Y as an integer
; Out: B = X+1
bits_shift_arguments:
        ld      hl,BITS_MOST_PLACES+1
        call    stack_pop_below
        push    hl
        call    bits_integer
        pop     hl
        ld      b,l
        inc     b
        ret
