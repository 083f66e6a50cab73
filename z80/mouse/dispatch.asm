; Finding the routine for a character.

; ] has nothing left to do.
op_end_if:
        nop                             ; gives this op_ label an address of its own
dispatch_next:
        NEXT

op_illegal:
        cp      NOT_ASCII
        jr      z,error_not_ascii
        FAIL    "illegal character \x01"
error_not_ascii:
        FAIL    "illegal character, outside ASCII"

; The symbol after a digit is looked up in a table of its own, where another
; digit continues the number. So a number of one digit need not look ahead.
; Uses all.
dispatch_derive:
        ld      hl,dispatch_table
        ld      de,dispatch_after_digit
        ld      bc,TABLE_SIZE
        ldir
        ld      hl,dispatch_after_digit+'0'
        ld      a,low operand_second_digit
        ld      b,10
        ; falls through

; In:  HL -> first entry, B = how many, A = value.  Uses B and L.
dispatch_set_range:
        ld      (hl),a
        inc     l
        djnz    dispatch_set_range
        ret

; In:  A = value for the whole of dispatch_table.  Uses B and HL.
dispatch_set_all:
        ld      hl,dispatch_table
        ld      b,TABLE_SIZE
        jr      dispatch_set_range

; The work of TICK.
; Out: A = TICK_PERIOD.  Keeps HL and A'.
dispatch_tick:
        push    hl
        ex      af,af'
        push    af
        call    memory_check_environment
        call    input_poll
        pop     af
        ex      af,af'
        pop     hl
        ld      a,TICK_PERIOD
        ret
