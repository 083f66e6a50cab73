; Finding the routine for a character.

; ] has nothing left to do.
op_end_if:
        nop                             ; keeps the label apart from the next
dispatch_next:
        NEXT

op_illegal:
        FAIL    "illegal character \x01"

; Fill dispatch_table from the jump table.  Uses all.
dispatch_build:
        ld      h,high dispatch_table
        ld      a,low (jump_illegal+1)
        call    memory_fill_page
        ld      de,jump_table
dispatch_add_symbol:
        ld      a,(de)
        ld      l,a
        inc     e
        ld      (hl),e
        rept    SYMBOL_SIZE-1
        inc     e
        endm
        or      a
        jr      nz,dispatch_add_symbol
        ld      l,'0'
        ld      a,low op_digit
        ld      b,10
        call    dispatch_set_range
        ld      l,'a'
        ld      a,low op_local
        ld      b,LETTERS
        call    dispatch_set_range
        ; falls through

; In:  A = low byte of the routine for A to Z.  Uses all.
dispatch_set_capitals:
        ld      hl,dispatch_table+'A'
        ld      b,LETTERS
        call    dispatch_set_range
        ; falls through

; The symbol after a digit is looked up in a table of its own, where another
; digit continues the number. So a number of one digit need not look ahead.
; Uses all.
dispatch_derive:
        ld      hl,dispatch_table
        ld      de,dispatch_after_digit
        ld      bc,100h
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
