; Noting the first result that does not fit a signed cell of 16 bits.
;
; The program goes on with the wrapped result, and nothing is printed. `zmouse run` reads
; overflow_position when the program has ended, and warns.

; In:  BC -> just past the symbol.  Uses A.
overflow_note:
        ld      a,(overflow_position+1)
        or      a
        ret     nz
        ld      (overflow_position),bc
        ret

overflow_position:                      ; that BC, or 0 if every result has fitted
        dw      0
