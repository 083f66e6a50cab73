; What cells of 32 bits add to the run-time routines.
;
; A value is in HLHL or DEDE: its low word in HL or DE, and its high word in the
; alternate pair. The program keeps nothing else in BC, DE, HL or their alternates.

        include "mouse/wide/registers.asm"
        include "mouse/wide/divide.asm"
        include "compiled/wide/cells.asm"
        include "compiled/wide/arithmetic.asm"
        include "compiled/wide/print.asm"

wide_read_high  equ     read_value+2    ; the high word of what console_read_number read
