; The source of the prompt's macros.
;
; A slot is two words: where a macro's source begins, or 0, and where it ends.

SLOT_SIZE       equ     4

; Give each definition of the entry its slot, and the rest to macros_main.  Uses all.
macros_take:
        ld      bc,(entry_start)
        ld      de,macros_main
        ld      h,b
        ld      l,c
        call    macros_set_word
        call    entry_symbol_after
macros_take_symbol:
        jr      c,macros_take_part
        if      MOUSE_79
        cp      '$'
        jr      nz,macros_take_next
        ld      a,(bc)
        cp      '$'                     ; once saved, $$ would hide the macros after it
        jr      z,macros_take_last
        endif
macros_take_next:
        call    entry_symbol
        jr      macros_take_symbol
macros_take_part:
        cp      END_OF_TEXT
        jr      z,macros_take_last
        ld      hl,(entry_boundary)
        call    macros_set_word
        push    hl
        ld      a,(bc)
        call    scan_letter
        call    macros_find_slot
        ex      de,hl
        pop     hl
        call    macros_set_word
        jr      macros_take_next
macros_take_last:
        ld      h,b
        ld      l,c
        dec     hl
        call    macros_set_word
        ; falls through

; Move the macros up over any that they replaced, the highest first.  Uses all.
macros_pack:
        ld      hl,(prompt_home)
macros_pack_next:
        ld      (macros_low),hl
        ld      hl,0
        ld      (macros_highest),hl
        ld      hl,macros_note_highest
        call    macros_for_each
        ld      a,(macros_highest+1)
        or      a
        ret     z
        ld      a,(macros_highest_number)
        call    macros_find_slot
        push    hl
        call    macros_get_slot
        ex      de,hl
        push    hl
        or      a
        sbc     hl,bc
        ld      b,h
        ld      c,l
        pop     hl
        ld      de,(macros_low)
        dec     hl
        dec     de
        lddr
        inc     de
        ex      de,hl
        pop     de
        call    macros_set_word
        push    hl
        ld      hl,(macros_low)
        call    macros_set_word
        pop     hl
        jr      macros_pack_next

; Note the highest in memory of the macros that have not been moved yet.
macros_note_highest:
        ld      hl,(macros_low)
        scf
        sbc     hl,bc
        ret     c
        ld      hl,(macros_highest)
        sbc     hl,bc
        ret     nc
        ld      (macros_highest),bc
        ld      (macros_highest_number),a
        ret

; Load a text for each macro, and last of all one for the entry's main program.  Uses all.
macros_load:
        ld      hl,(entry_start)
        ld      (text_start),hl
        ld      (text_end),hl
        if      !(defined IN_ROM)
        ld      a,0FFh
        ld      (source_mask),a
        endif
        ld      hl,macros_load_one
        call    macros_for_each
        ld      hl,macros_main
        call    macros_get_slot
macros_load_one:
        ld      (source_next),bc
        ex      de,hl
        ld      a,(hl)
        ld      (hl),CTRL_Z
        push    hl
        push    af
        call    load_text
        pop     af
        pop     hl
        ld      (hl),a
        ret

; List a macro, trimmed of white space, and then a line end.
macros_list_one:
        ld      a,(bc)
        inc     bc
        cp      ' '+1
        jr      c,macros_list_one
        dec     bc
macros_trim_end:
        dec     de
        ld      a,(de)
        cp      ' '+1
        jr      c,macros_trim_end
macros_list_next:
        ld      a,(bc)
        call    repl_put
        ld      h,d
        ld      l,e
        or      a
        sbc     hl,bc
        inc     bc
        jr      nz,macros_list_next
        ld      a,CR
        call    repl_put
        ld      a,LF
        jp      repl_put

macros_print_name:
        ld      c,a
        ld      a,' '
        call    output_character
        ld      a,c
        add     a,'A'
        jp      output_character

; Call a routine for each macro, with A = its number from 0, BC -> its source and DE -> past that.
; In:  HL = the routine.  Uses all.
macros_for_each:
        xor     a
macros_for_next:
        push    af
        push    hl
        call    macros_find_slot
        call    macros_get_slot
        pop     hl
        pop     af
        push    af
        push    hl
        inc     b
        dec     b
        call    nz,repl_call
        pop     hl
        pop     af
        inc     a
        cp      LETTERS
        jr      nz,macros_for_next
        ret

; Out: HL -> slot number A.  Uses A and DE.
macros_find_slot:
        add     a,a
        add     a,a
        ld      e,a
        ld      d,0
        ld      hl,macros_slots
        add     hl,de
        ret

; In:  HL -> slot
; Out: BC and DE = its words.  Uses HL.
macros_get_slot:
        ld      c,(hl)
        inc     hl
        ld      b,(hl)
        inc     hl
        ld      e,(hl)
        inc     hl
        ld      d,(hl)
        ret

; Store HL at DE, and move DE on.
macros_set_word:
        ex      de,hl
        ld      (hl),e
        inc     hl
        ld      (hl),d
        inc     hl
        ex      de,hl
        ret
