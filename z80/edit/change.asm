; The commands that change the text, and the cut buffer.

change_tab:
        ld      a,TAB
        jr      change_type

change_open_line:
        call    change_new_line
        jp      move_left

change_new_line:
        ld      a,(file_line_end)
        ; falls through

; In:  A = byte
change_type:
        ld      hl,change_typed
        ld      (hl),a
        ld      bc,1
        jp      text_insert

change_type_control:
        ld      hl,change_control_words
        call    ask_key
        call    line_stops_at
        jr      nz,change_type
        FINISH  "A line cannot hold ^@, ^J, ^M or ^Z"

change_delete_left:
        ld      hl,(text_rest)
        push    hl
        call    move_left
        pop     hl
        jp      text_delete_to

change_delete:
        ld      hl,(text_rest)
        call    line_character_after
        jp      text_delete_to

change_cut_word:
        call    move_find_next_word
        jr      change_cut_to

change_cut_rest:
        ld      hl,(text_rest)
        call    line_find_end
        jr      change_cut_to

change_cut_line:
        call    move_line_start
        ld      hl,(text_rest)
        call    line_find_end
        call    line_character_after
        ; falls through

; Cuts that follow one another are kept together.
; In:  HL -> a place after the cursor
change_cut_to:
        call    text_measure_to
        ret     z
        ld      a,KIND_CUT
        call    keys_is_repeat
        ld      de,(change_cut_end)
        jr      z,change_cut_append
        ld      de,(change_cut_start)
change_cut_append:
        push    hl
        ld      hl,(change_cut_limit)
        or      a
        sbc     hl,de
        sbc     hl,bc
        jr      c,change_cut_too_much
        ld      hl,(text_rest)
        ldir
        ld      (change_cut_end),de
change_cut_done:
        pop     hl
        jp      text_delete_to
change_cut_too_much:
        xor     a
        ld      (keys_kind),a
        ld      hl,change_too_much_words
        call    ask_to_go_on
        jr      change_cut_done

change_paste:
        ld      hl,(change_cut_end)
        ld      de,(change_cut_start)
        or      a
        sbc     hl,de
        ld      b,h
        ld      c,l
        ex      de,hl
        jp      nz,text_insert
        FINISH  "Nothing has been cut"

change_control_words:
        db      "Control character to insert: ",0
change_too_much_words:
        db      "The cut buffer has no room for this. Delete it for good? (Y/N) ",0
change_typed:
        db      0
change_cut_start:
        dw      0
change_cut_end:
        dw      0
change_cut_limit:
        dw      0
