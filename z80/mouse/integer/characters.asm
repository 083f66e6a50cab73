; 'c, ?' and !'.

op_character:
        ld      a,(bc)
        cp      END_OF_TEXT
        jr      nz,characters_push
        FAIL    "' needs a character after it"

; In:  BC -> the '
characters_read:
        call    input_key
        ; falls through

; In:  A = character, BC -> the symbol's second half
characters_push:
        GROW
        inc     bc
        ld      l,a
        ld      h,0
        SET_TOP
        NEXT

; In:  L = character, BC -> the '
characters_print:
        inc     bc
        ld      a,l
        call    output_character
        NEXT
