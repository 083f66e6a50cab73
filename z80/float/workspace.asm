; The library's variables.  None needs an initial value, and none outlives a call.

; Leave room that is no part of the program's file.
FLOAT_RESERVE macro size
        org     $ + size
        endm

wide_result:            FLOAT_RESERVE 2       ; the cell that a function's result goes to
divide_divisor:         FLOAT_RESERVE 8
log_factor:             FLOAT_RESERVE 2

        if      defined DIGITS_WHOLE    ; not with arithmetic.asm alone
products_count:         FLOAT_RESERVE 2

read_source:            FLOAT_RESERVE 2
read_digits:            FLOAT_RESERVE 8
read_power:             FLOAT_RESERVE 2

print_sink:             FLOAT_RESERVE 2
print_style:            FLOAT_RESERVE 1
print_decimals:         FLOAT_RESERVE 1
print_padding:          FLOAT_RESERVE 1
print_sign:             FLOAT_RESERVE 1
print_kind:             FLOAT_RESERVE 1

digits_first:           FLOAT_RESERVE 2
digits_end:             FLOAT_RESERVE 2
digits_power:           FLOAT_RESERVE 2
digits_whole_length:    FLOAT_RESERVE 1
digits_fraction_length: FLOAT_RESERVE 1
                        FLOAT_RESERVE DIGITS_FRACTION
digits_point:           FLOAT_RESERVE DIGITS_WHOLE
                        FLOAT_RESERVE 309     ; the largest double has as many digits
digits_units:           FLOAT_RESERVE 1+FLOAT_MAX_PRECISION+1

; Reducing an angle borrows the binary buffer.
trig_length             equ     digits_whole_length
trig_top                equ     digits_point+DIGITS_WHOLE-1
        endif
