; Numbers and variables. They are half of all symbols, so they share the page
; of the jump table and dispatch_table leads straight to them.

; 0 to 9
op_digit:
        GROW
        sub     '0'
        ld      (de),a
        CLEAR_ABOVE CELL_SIZE-1
        ld      a,(bc)                  ; NEXT, but by the other table
        inc     bc
        ld      l,a
        ld      h,high dispatch_after_digit
        ld      l,(hl)
        ld      h,high jump_table
        jp      (hl)

; Two digits still fit in a byte.
operand_second_digit:
        ld      l,a
        ld      a,(de)
        add     a,a
        ld      h,a
        add     a,a
        add     a,a
        add     a,h
        add     a,l
        sub     '0'
        ld      (de),a
        ld      l,a
        ld      a,(bc)
        sub     '0'
        cp      10
        jp      c,operand_long_number
        NEXT

; A letter is nearly always followed by . or :, so its routine looks ahead for them and
; fetches or stores directly, with no check of the address. The new entry on the stack
; is not filled in yet.
; In:  HL -> cell
FETCH_SHORTCUT macro fetch_symbol,fetch_routine
        ld      a,(bc)
        cp      '.'
fetch_symbol    equ     $-1
        jr      nz,operand_not_fetched
        inc     bc
fetch_routine:
        CELL_TO_TOP
        NEXT
        endm

        if      MOUSE_1986
; A to Z, where they are global
op_global:
        GROW
        sub     'A'
        add     a,a
        ld      l,a
        ld      h,high cells
        FETCH_SHORTCUT operand_global_fetch_symbol,op_fetch_global
        endif

; A letter
        WITHIN_REACH
op_local:
        GROW
        and     1Fh                     ; 1 to 26, in either case
        rept    CELL_SIZE/2
        add     a,a
        endm
        ld      hl,(calls_locals)
        add     a,l
        ld      l,a
        adc     a,h
        sub     l
        ld      h,a
        FETCH_SHORTCUT operand_local_fetch_symbol,op_fetch_local

operand_not_fetched:
        if      !MOUSE_79
        cp      ':'
operand_store_symbol equ $-1
        jr      nz,operand_push_address
        inc     bc
op_store_variable:
        dec     e
        dec     e
        jp      z,error_underflow
        inc     e
        TOP_TO_CELL
        dec     e
        NEXT

; In:  H = the symbol that fetches, L = the one that stores.  Uses A.
operand_set_shortcuts:
        ld      a,h
        if      MOUSE_1986
        ld      (operand_global_fetch_symbol),a
        endif
        ld      (operand_local_fetch_symbol),a
        ld      a,l
        ld      (operand_store_symbol),a
        ret
        endif

operand_push_address:
        ld      a,h
        sub     high cells
        rra
        if      WIDE_CELLS
        rr      l
        rra
        rr      l
        ld      h,a
        SET_TOP
        else
        inc     d
        ld      (de),a
        dec     d
        ld      a,l
        rra
        ld      (de),a
        endif
        NEXT

; In:  L = the first two digits' value, A = the third's; BC -> the third
operand_long_number:
        push    de
        ld      h,0
operand_next_digit:
        if      WIDE_CELLS
        ld      e,a
        ld      a,h
        cp      high (0FFFFh/10)
        ld      a,e
        jp      nc,wide_long_number
        endif
        inc     bc
        TIMES_TEN_PLUS_A
        ld      a,(bc)
        sub     '0'
        cp      10
        jp      c,operand_next_digit
        pop     de
        SET_TOP
        NEXT
