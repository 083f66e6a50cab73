; Numbers and variables, where dispatch_table can lead straight to them.

; 0 to 9
op_digit:
        jp      literal_read
operand_second_digit equ op_digit       ; here a second digit has no special routine

; A to Z
op_global:
        ld      hl,FIRST_LOCALS
        jr      operand_letter

; a to z
        WITHIN_REACH
op_local:
        ld      hl,(calls_locals)
operand_letter:
        and     1Fh                     ; 1 to 26
        add     a,a
        add     a,a
        add     a,a
        add     a,l
        ld      l,a
        adc     a,h
        sub     l
        ld      h,a

; A letter is nearly always followed by . or :, so its routine looks ahead for them. That
; saves turning its address into a double and back. HL -> the cell, and no address is pushed.
        ld      a,(bc)
        cp      '.'
operand_fetch_symbol equ $-1
        jr      nz,operand_not_fetched
        push    hl
        ld      hl,CELL_SIZE
        add     hl,de
        ld      a,h
        cp      high STACK_FULL
        jp      nc,error_overflow
        ex      de,hl
        pop     hl
        inc     bc
op_fetch_variable:
        push    bc
        push    de
        call    float_copy
        pop     de
        pop     bc
        NEXT

operand_not_fetched:
        cp      ':'
operand_store_symbol equ $-1
        jr      nz,operand_push_address
        inc     bc
op_store_unpushed:
        NEED_ONE
        push    bc
        ex      de,hl
        call    float_copy
        ld      de,-2*CELL_SIZE
        add     hl,de
        ex      de,hl
        pop     bc
        NEXT

operand_push_address:
        ENTER_FLOAT
        ld      a,h
        sub     high cells
        rept    3
        srl     a
        rr      l
        endm
        ld      h,a
        jp      stack_leave_word

; In:  H = the symbol that fetches, L = the one that stores.  Uses A.
operand_set_shortcuts:
        ld      a,h
        ld      (operand_fetch_symbol),a
        ld      a,l
        ld      (operand_store_symbol),a
        ret
