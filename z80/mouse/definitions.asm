; The table of macros.

; Note where each macro begins, under both cases of its name. The prompt loads
; several texts, one after another.
; Uses A, BC and HL.
definitions_find:
        xor     a
        ld      h,high definitions_high
        call    memory_fill_page
        if      defined IN_ROM
        call    run_find_definitions
        endif
        ld      bc,(text_start)
definitions_find_next:
        call    scan_symbol
        jr      nc,definitions_find_next
        cp      END_OF_TEXT
        jr      z,definitions_after_text
        ld      a,(bc)
        inc     bc
        call    definitions_add
        xor     LOWER_CASE_BIT
        call    definitions_add
        jr      definitions_find_next
definitions_after_text:
        ld      hl,(text_end)
        sbc     hl,bc
        jr      nz,definitions_find_next
        ret

definitions_add:
        ld      l,a
        ld      h,high definitions_high
        ld      (hl),b
        set     7,l
        ld      (hl),c
        ret
