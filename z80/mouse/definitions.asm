; The table of macros.

; Uses A and HL.
definitions_forget:
        xor     a
        ld      h,high definitions_high
        jp      memory_fill_page

; Note where each macro of the newest text begins, under both cases of its name.
; Uses A, BC and HL.
definitions_find:
        ld      bc,(text_start)
definitions_find_next:
        call    scan_symbol
        jr      nc,definitions_find_next
        cp      END_OF_TEXT
        ret     z
        ld      (definitions_were_found),a
        ld      a,(bc)
        inc     bc
        call    definitions_add
        xor     LOWER_CASE_BIT
        call    definitions_add
        jr      definitions_find_next
definitions_add:
        ld      l,a
        ld      h,high definitions_high
        ld      (hl),b
        inc     h
        ld      (hl),c
        ret

definitions_were_found:
        db      0
