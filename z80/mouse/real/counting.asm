; Factorials, permutations and combinations.

COUNTING_MOST_FACTORS equ 600           ; this many factors always overflow, even in a combination

; &FACT
counting_factorial:
        call    float_dup
        ; falls through

; &PNR
counting_permutations:
        call    counting_split
        call    counting_pop_factors
        jp      float_rising_product

; &CNR
counting_combinations:
        call    counting_split
        call    float_over
        call    float_over
        call    float_compare
        cp      FLOAT_LESS
        call    z,float_swap            ; R or N-R, whichever is less
        call    counting_pop_factors
        jp      float_binomial

; N R -- N-R R, of N and R rounded
counting_split:
        call    counting_whole
        call    float_swap
        call    counting_whole
        call    float_over
        call    float_subtract
        call    counting_whole
        jp      float_swap

; Round X, which must be finite and come to no less than zero.
counting_whole:
        call    math_round
        call    float_kind
        cp      FLOAT_INFINITE
        jp      nc,function_bad_argument
        call    float_abs
        rla
        jp      function_check

; Out: HL = the number popped, or COUNTING_MOST_FACTORS if that is less
counting_pop_factors:
        call    float_pop_word
        ex      de,hl
        ld      hl,COUNTING_MOST_FACTORS
        ret     c
        sbc     hl,de
        add     hl,de
        ret     c
        ex      de,hl
        ret
