; Conversions that take more than one factor.

; &C>F
convert_to_fahrenheit:
        ld      hl,9
        call    math_times_word
        ld      hl,5
        call    math_over_word
        ld      hl,32
        call    float_push_word
        jp      float_add

; &F>C
convert_to_celsius:
        ld      hl,32
        call    float_push_word
        call    float_subtract
        ld      hl,5
        call    math_times_word
        ld      hl,9
        jp      math_over_word

; &HMS>H: 1.3 is an hour and a half.
convert_to_hours:
        ld      hl,100
        ld      de,60
        jr      convert_time

; &H>HMS
convert_from_hours:
        ld      hl,60
        ld      de,100
        ; falls through

; Split X into hours, minutes and seconds in one base, and join them in another.
; In:  HL = the first base, DE = the second
convert_time:
        ld      (convert_from),hl
        ld      (convert_to),de
        call    float_dup
        call    float_truncate
        call    float_over              ; X hours X
        call    math_fraction
        call    convert_next_place
        call    float_truncate
        ld      hl,(convert_to)
        call    math_over_word
        call    float_add
        call    float_swap              ; hours-and-minutes X
        call    convert_next_place
        call    math_fraction
        call    convert_next_place
        ld      hl,(convert_to)
        call    float_push_word
        call    math_square
        call    float_divide
        jp      float_add

convert_next_place:
        ld      hl,(convert_from)
        jp      math_times_word

convert_from:
        dw      0
convert_to:
        dw      0
