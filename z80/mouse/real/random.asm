; Random numbers, by Park and Miller's rule: state = 48271 state mod (2^31-1).
; Doubles hold every step of that exactly.

RANDOM_MULTIPLIER equ   48271

; &RAND
random_number:
        ld      hl,random_state
        call    float_push
        call    random_step
        call    float_dup
        ld      de,random_state
        call    float_pop
        ld      hl,constant_modulus
        jp      math_over

; &SEED
random_seed:
        call    bits_integer
        ld      a,(ix+3)                ; keep the low 30 bits
        and     3Fh
        ld      (ix+3),a
        rept    4,random_byte,4
        ld      (ix+random_byte),0
        endm
        call    float_from_integer
        ld      hl,constant_one
        call    float_push
        call    float_add               ; a state of zero would never change
        call    random_step             ; two steps, so that nearby seeds give unlike numbers
        call    random_step
        ld      de,random_state
        jp      float_pop

; state -- the next state
random_step:
        ld      hl,RANDOM_MULTIPLIER
        call    math_times_word
        ld      hl,constant_modulus
        call    float_push
        jp      float_remainder

random_state:                           ; as 0 &SEED leaves it
        DOUBLE  41A5h,0C4AFh,0C400h,0000h
