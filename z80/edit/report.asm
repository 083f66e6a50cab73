; Coming back from a run, and going to its error.
;
; An interpreter's report begins with these lines. The second may be missing.
;
;       error: stack underflow
;       in NAME.MOU, line 3, column 14

; In:  the address of the resident page is on the stack
report_resume:
        pop     hl
        ld      sp,editor_stack
        call    report_recall
        call    start_prepare
        call    start_reset_modes
        call    report_pause
        call    load_file
        call    report_restore_cursor
        call    report_show_error
        jp      start_editing

; In:  HL -> the resident page
report_recall:
        inc     hl
        ld      de,MEMORY_TOP
        ldi
        ldi
        ld      de,resident_file-(resident+3)
        add     hl,de
        ld      de,resident_file
        ld      bc,resident_message-resident_file
        ldir
        ld      de,report_copy
        ld      c,RESIDENT_MESSAGE_SIZE
        ldir
        ld      hl,(resident_length)
        ld      a,l
        inc     a
        jr      nz,report_end_copy
        ld      l,a
report_end_copy:
        ld      h,0
        ld      de,report_copy
        add     hl,de
        ld      (hl),0
        COPY    resident_file,name_file,NAME_SIZE
        COPY    resident_switches,run_switches,SWITCHES_SIZE
        ld      a,(resident_keys)
        ld      (keys_are_adm3a),a
        ret

; Let the output be read. Keys that the program left unread must not land in the text.
report_pause:
        call    screen_key_waits
        jr      z,report_prompt
        call    screen_read_key
        jr      report_pause
report_prompt:
        call    start_new_line
        ld      hl,report_pause_words
report_prompt_next:
        ld      a,(hl)
        inc     hl
        or      a
        jr      z,report_wait
        call    screen_send
        jr      report_prompt_next
report_wait:
        call    screen_read_key
        cp      CR
        jp      z,start_new_line
        cp      ESCAPE
        jr      nz,report_wait
        jp      start_new_line

; Put the cursor back, unless the program has shortened its own file too much for that.
report_restore_cursor:
        ld      hl,(resident_top)
        ld      (view_top),hl
        ld      hl,(resident_cursor)
        ld      de,(text_gap)
        or      a
        sbc     hl,de
        ret     c
        ld      de,(text_rest)
        add     hl,de
        ret     c
        ex      de,hl
        ld      hl,(text_end)
        sbc     hl,de
        ret     c
        ex      de,hl
        jp      text_move_to

report_show_error:
        ld      hl,report_copy
        ld      (row_detail),hl
        ld      a,(hl)
        or      a
        ret     z
        ld      de,report_error_words
        ld      (status_message),de
        call    line_find_end
        or      a
        ret     z
        ld      (hl),0
        inc     hl
        ld      de,report_line_words
        call    report_read_number
        ret     z
        push    de
        ld      de,report_column_words
        call    report_read_number
        pop     bc
        ret     z
        ld      a,(hl)
        cp      CR                      ; or else the number may have been cut short
        ret     nz
        push    de
        ld      d,b
        ld      e,c
        call    move_to_line
        pop     bc
        ; falls through

; In:  BC = a character's number in the cursor's line, from 1
report_go_to_character:
        ld      hl,(text_rest)
report_next_character:
        dec     bc
        ld      a,b
        or      c
        ld      a,(hl)
        call    nz,line_stops_at
        jp      z,text_move_to
        call    line_character_after
        jr      report_next_character

; In:  HL -> the report, DE -> the words that should come before a number
; Out: DE = the number, HL -> past it; Z if they are not there.
report_read_number:
        push    hl
        ex      de,hl
        call    row_compose
        ld      a,e
        sub     low row_cells
        ld      b,a
        pop     hl
        ld      a,(hl)
        cp      LF
        jr      nz,report_check_words
        inc     hl
report_check_words:
        ld      de,row_cells
        call    name_compare
        jp      z,ask_parse_number
        xor     a
        ret

report_pause_words:
        db      "Press Enter to go back to the editor",0
report_error_words:
        db      "error: ",THE_DETAIL,0
report_line_words:
        db      "in ",THE_FILE_ALONE,", line ",0
report_column_words:
        db      ", column ",0
