; Powers, roots and whole parts: what the library does not do in one call.

; X -- X*constant
; In:  HL -> the constant
math_times:
        call    float_push
        jp      float_multiply

; X -- X/constant
; In:  HL -> the constant
math_over:
        call    float_push
        jp      float_divide

; X -- X*HL
math_times_word:
        call    float_push_word
        jp      float_multiply

; X -- X/HL
math_over_word:
        call    float_push_word
        jp      float_divide

; &4TH
math_fourth:
        call    float_dup
        call    math_cube
        jp      float_multiply

; &CUBE
math_cube:
        call    float_dup
        call    math_square
        jp      float_multiply

; &SQR
math_square:
        call    float_dup
        jp      float_multiply

; &4THRT
math_fourth_root:
        call    float_sqrt
        call    nc,float_sqrt
        jp      function_check

; &CUBERT
math_cube_root:
        ld      hl,3
        call    float_push_word
        ; falls through

; &ROOT. For a negative Y, it is defined only if 1/X is a whole number.
math_root:
        call    stack_is_zero
        jp      z,function_bad_argument
        bit     7,(ix+FLOAT_Y+7)
        jr      nz,math_negative_root
        call    float_root
        jp      function_check
math_negative_root:
        call    math_reciprocal
        jr      math_power

; &RECIP
math_reciprocal:
        call    stack_is_zero
        jp      z,function_bad_argument
        ld      hl,constant_one
        call    float_push
        call    float_swap
        jp      float_divide

; &2X and &10X
; In:  HL = the base
math_power_of:
        call    float_push_word
        call    float_swap
math_power:
        call    float_power
        jp      function_check

; &Y2X
math_times_power_of_two:
        ld      hl,2
        ; falls through

; &EEX
; In:  HL = the base
math_times_power_of:
        call    math_power_of
        jp      float_multiply

; &FRAC
math_fraction:
        call    float_dup
        call    float_truncate
        jp      float_subtract

; &ROUND takes a half away from zero.
math_round:
        call    float_dup
        call    float_to_integer
        jp      c,float_drop            ; too large to have a fraction
        call    float_from_integer
        jp      float_nip
