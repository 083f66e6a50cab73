; The library's variables.  None needs a first value, and none outlives a call.

wide_result:            ds      2       ; the cell that a function's result goes to
divide_divisor:         ds      8
log_factor:             ds      2

read_source:            ds      2
read_digits:            ds      8
read_power:             ds      2

print_sink:             ds      2
print_style:            ds      1
print_decimals:         ds      1
print_padding:          ds      1
print_sign:             ds      1
print_kind:             ds      1

digits_first:           ds      2
digits_end:             ds      2
digits_power:           ds      2
digits_whole_length:    ds      1
digits_fraction_length: ds      1
                        ds      DIGITS_FRACTION
digits_point:           ds      DIGITS_WHOLE
                        ds      309     ; the largest double has as many digits
digits_units:           ds      1+FLOAT_MAX_PRECISION+1

; Reducing an angle borrows the binary buffer.
trig_length             equ     digits_whole_length
trig_top                equ     digits_point+DIGITS_WHOLE-1
