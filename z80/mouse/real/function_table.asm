; The & functions: a name, how many values it needs, its routine, and a word for that in HL.

FUNCTION macro  name,needs,routine,argument
        local   entry
        db      entry-$-1,name
entry:  db      needs*CELL_SIZE
        dw      routine,argument+0
        endm
FUNCTION_ENTRY_SIZE equ 5

function_table:
; The stack
        FUNCTION "DUP",     1, float_dup
        FUNCTION "DROP",    1, float_drop
        FUNCTION "SWAP",    2, float_swap
        FUNCTION "OVER",    2, float_over
        FUNCTION "NIP",     2, float_nip
        FUNCTION "TUCK",    2, stack_tuck
        FUNCTION "ROT",     3, stack_rotate
        FUNCTION "CLRSTK",  0, stack_clear

; The array
        FUNCTION "STO",     2, array_store
        FUNCTION "RCL",     1, array_recall

; Control
        FUNCTION "CONT",    0, function_continue
        FUNCTION "EXIT",    0, dialect_exit
        FUNCTION "QUIT",    0, dialect_exit
        FUNCTION "VER",     0, float_push_word, FUNCTION_VERSION

; Comparisons
        FUNCTION "LE",      2, arithmetic_compare, FLOAT_LESS+FLOAT_EQUAL
        FUNCTION "GE",      2, arithmetic_compare, FLOAT_GREATER+FLOAT_EQUAL
        FUNCTION "NE",      2, arithmetic_compare, FLOAT_LESS+FLOAT_GREATER+FLOAT_UNORDERED

; Parts of a number
        FUNCTION "INT",     1, float_truncate
        FUNCTION "FRAC",    1, math_fraction
        FUNCTION "ROUND",   1, math_round
        FUNCTION "ABS",     1, float_abs

; Powers, roots and logarithms
        FUNCTION "SQR",     1, math_square
        FUNCTION "CUBE",    1, math_cube
        FUNCTION "4TH",     1, math_fourth
        FUNCTION "SQRT",    1, function_checked, float_sqrt
        FUNCTION "CUBERT",  1, math_cube_root
        FUNCTION "4THRT",   1, math_fourth_root
        FUNCTION "RECIP",   1, math_reciprocal
        FUNCTION "POW",     2, math_power
        FUNCTION "ROOT",    2, math_root
        FUNCTION "EXP",     1, function_checked, float_exp
        FUNCTION "2X",      1, math_power_of, 2
        FUNCTION "10X",     1, math_power_of, 10
        FUNCTION "Y2X",     2, math_times_power_of, 2
        FUNCTION "EEX",     2, math_times_power_of, 10
        FUNCTION "LN",      1, function_checked, float_ln
        FUNCTION "LOG",     1, function_checked, float_ln
        FUNCTION "LOG2",    1, function_checked, float_log2
        FUNCTION "LOG10",   1, function_checked, float_log10

; Trigonometry
        FUNCTION "SIN",     1, angle_taking, float_sin
        FUNCTION "COS",     1, angle_taking, float_cos
        FUNCTION "TAN",     1, angle_taking, float_tan
        FUNCTION "ASIN",    1, angle_giving, float_asin
        FUNCTION "ACOS",    1, angle_giving, float_acos
        FUNCTION "ATAN",    1, angle_giving, float_atan
        FUNCTION "ATAN2",   2, angle_giving, float_atan2
        FUNCTION "RAD",     0, angle_set_unit, constant_one
        FUNCTION "DEG",     0, angle_set_unit, constant_degree
        FUNCTION "GRAD",    0, angle_set_unit, constant_grad
        FUNCTION "REV",     0, angle_set_unit, constant_two_pi
        FUNCTION "P>R",     2, angle_to_rectangular
        FUNCTION "R>P",     2, angle_to_polar
        FUNCTION "D>R",     1, angle_degrees_to_radians
        FUNCTION "R>D",     1, angle_radians_to_degrees

; Hyperbolic functions
        FUNCTION "SINH",    1, function_checked, float_sinh
        FUNCTION "COSH",    1, function_checked, float_cosh
        FUNCTION "TANH",    1, function_checked, float_tanh
        FUNCTION "ASINH",   1, function_checked, float_asinh
        FUNCTION "ACOSH",   1, function_checked, float_acosh
        FUNCTION "ATANH",   1, function_checked, float_atanh

; Counting
        FUNCTION "FACT",    1, counting_factorial
        FUNCTION "PNR",     2, counting_permutations
        FUNCTION "CNR",     2, counting_combinations

; Bits
        FUNCTION "AND",     2, bits_combine, bits_and
        FUNCTION "OR",      2, bits_combine, bits_or
        FUNCTION "XOR",     2, bits_combine, bits_xor
        FUNCTION "NOT",     1, bits_not
        FUNCTION "SHL",     2, bits_shift_left
        FUNCTION "SHR",     2, bits_shift_right

; Random numbers
        FUNCTION "RAND",    0, random_number
        FUNCTION "SEED",    1, random_seed

; Display
        FUNCTION "FIX",     1, display_set_style, FLOAT_FIXED
        FUNCTION "SCI",     1, display_set_style, FLOAT_SCIENTIFIC
        FUNCTION "GEN",     1, display_set_style, FLOAT_GENERAL
        FUNCTION "WIDTH",   1, display_set_width
        FUNCTION "!DEC",    1, display_decimal
        FUNCTION "!STK",    0, display_stack
        FUNCTION "BEEP",    0, display_beep
        FUNCTION "WSIZE",   1, radix_set_word_size
        FUNCTION "!HEX",    1, radix_print, 4
        FUNCTION "!OCT",    1, radix_print, 3
        FUNCTION "?HEX",    0, radix_read, 16
        FUNCTION "?OCT",    0, radix_read, 8

; Files
        FUNCTION "FOPEN",   2, file_open
        FUNCTION "FCLOSE",  1, file_close
        FUNCTION "FREWIND", 1, file_rewind
        FUNCTION "FEOF",    1, file_at_end
        FUNCTION "F?",      1, file_read_number
        FUNCTION "F?'",     1, file_read_character
        FUNCTION "F!",      2, file_print_number
        FUNCTION "F!'",     2, file_print_character
        FUNCTION 'F"',      1, file_print_string

; The date and time
        FUNCTION "YEAR",    0, clock_field, clock_year
        FUNCTION "MONTH",   0, clock_field, clock_month
        FUNCTION "DOM",     0, clock_field, clock_day_of_month
        FUNCTION "DOW",     0, clock_field, clock_day_of_week
        FUNCTION "DOY",     0, clock_field, clock_day_of_year
        FUNCTION "HOUR",    0, clock_field, clock_hour
        FUNCTION "MIN",     0, clock_field, clock_minute
        FUNCTION "SEC",     0, clock_field, clock_second
        FUNCTION "TIME",    0, clock_time

; Conversions
        FUNCTION "IN>CM",   1, math_times, constant_inch
        FUNCTION "CM>IN",   1, math_over, constant_inch
        FUNCTION "LB>KG",   1, math_times, constant_pound
        FUNCTION "KG>LB",   1, math_over, constant_pound
        FUNCTION "GAL>L",   1, math_times, constant_gallon
        FUNCTION "L>GAL",   1, math_over, constant_gallon
        FUNCTION "C>F",     1, convert_to_fahrenheit
        FUNCTION "F>C",     1, convert_to_celsius
        FUNCTION "HMS>H",   1, convert_to_hours
        FUNCTION "H>HMS",   1, convert_from_hours

; Constants
        FUNCTION "PI",      0, float_push, constant_pi
        FUNCTION "HALFPI",  0, float_push, constant_half_pi
        FUNCTION "TWOPI",   0, float_push, constant_two_pi
        FUNCTION "C",       0, float_push, constant_c
        FUNCTION "E",       0, float_push, constant_e
        FUNCTION "G",       0, float_push, constant_g
        FUNCTION "G0",      0, float_push, constant_g0
        FUNCTION "H",       0, float_push, constant_h
        FUNCTION "HBAR",    0, float_push, constant_hbar
        FUNCTION "MU0",     0, float_push, constant_mu0
        FUNCTION "EPS0",    0, float_push, constant_eps0
        FUNCTION "ME",      0, float_push, constant_me
        FUNCTION "MP",      0, float_push, constant_mp
        FUNCTION "MN",      0, float_push, constant_mn
        FUNCTION "NA",      0, float_push, constant_na
        FUNCTION "KB",      0, float_push, constant_kb
        FUNCTION "AU",      0, float_push, constant_au
        FUNCTION "GMEARTH", 0, float_push, constant_gm_earth
        FUNCTION "GMSUN",   0, float_push, constant_gm_sun
        FUNCTION "REARTH",  0, float_push, constant_r_earth

        db      0
