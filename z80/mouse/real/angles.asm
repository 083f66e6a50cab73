; Trigonometry in the unit that the program has chosen.

; &DEG, &GRAD, &RAD and &REV
; In:  HL -> the unit, in radians
angle_set_unit:
        ld      (angle_unit),hl
        ret

; &SIN, &COS and &TAN
; In:  HL = the library's function
angle_taking:
        push    hl
        ld      hl,(angle_unit)
        call    math_times
        pop     hl
        jp      function_checked

; &ASIN, &ACOS, &ATAN and &ATAN2
; In:  HL = the library's function
angle_giving:
        call    function_checked
        ld      hl,(angle_unit)
        jp      math_over

; &P>R: angle radius -- x y
angle_to_rectangular:
        call    float_over
        ld      hl,float_cos
        call    angle_taking
        call    float_over
        call    float_multiply
        call    stack_rotate
        ld      hl,float_sin
        call    angle_taking
        call    stack_rotate
        jp      float_multiply

; &R>P: y x -- angle radius
angle_to_polar:
        call    float_over
        call    float_over
        ld      hl,float_atan2
        call    angle_giving
        call    stack_rotate
        call    math_square
        call    stack_rotate
        call    math_square
        call    float_add
        jp      float_sqrt

; &D>R
angle_degrees_to_radians:
        ld      hl,constant_pi
        call    math_times
        ld      hl,180
        jp      math_over_word

; &R>D
angle_radians_to_degrees:
        ld      hl,180
        call    math_times_word
        ld      hl,constant_pi
        jp      math_over

angle_unit:
        dw      constant_one
