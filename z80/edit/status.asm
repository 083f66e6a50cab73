; The two rows below the text: the status, and a message or the keys.

STATUS_PLACE_AT equ     41
STATUS_HELP_AT  equ     67

; End the command, with the message that follows the call.
status_finish:
        pop     hl
        ; falls through

; In:  HL -> message
status_finish_with:
        ld      (status_message),hl
        ld      a,(start_has_screen)
        or      a
        jp      nz,keys_next
        jp      start_refuse

; Out: NZ if a key interrupted the drawing.
status_draw:
        ld      a,'-'
        call    row_fill
        ld      hl,status_name_words
        call    row_print
        ld      hl,status_changed_words
        ld      a,(text_is_changed)
        or      a
        call    nz,row_print
        ld      hl,status_read_only_words
        ld      a,(file_is_read_only)
        or      a
        call    nz,row_print
        ld      e,low (row_cells+STATUS_PLACE_AT)
        ld      hl,status_line_words
        call    row_print
        ld      hl,(text_line)
        call    row_print_number
        ld      hl,status_column_words
        call    row_print
        ld      hl,(view_column)
        inc     hl
        call    row_print_number
        ld      a,' '
        call    row_put
        ld      e,low (row_cells+STATUS_HELP_AT)
        ld      hl,status_help_words
        call    row_print
        ld      a,STATUS_ROW
        jp      screen_update_row

; Out: NZ if a key interrupted the drawing.
status_draw_message:
        ld      hl,(status_message)
        ld      a,h
        or      l
        jr      nz,status_draw_words
        ld      hl,(text_rest)
        ld      a,(hl)
        cp      DEL
        jr      nc,status_draw_bytes
        ld      hl,status_keys_words
        ; falls through

; In:  HL -> message
; Out: NZ if a key interrupted the drawing.
status_draw_words:
        call    row_compose
status_send_message:
        ld      a,e
        sub     low row_cells
        ld      (status_message_width),a
        ld      a,MESSAGE_ROW
        jp      screen_update_row

; Say what a ? on the screen stands for.
; In:  HL -> the character
status_draw_bytes:
        push    hl
        call    line_character_after
        call    text_measure_to
        push    bc
        ld      hl,status_bytes_words
        call    row_compose
        pop     bc
        pop     hl
status_next_byte:
        ld      a,' '
        call    row_put
        ld      a,(hl)
        call    row_print_hex
        cpi
        jp      pe,status_next_byte
        jr      status_send_message

status_name_words:
        db      "-- ",THE_FILE," ",0
status_changed_words:
        db      "(changed) ",0
status_read_only_words:
        db      "(read-only) ",0
status_line_words:
        db      " line ",0
status_column_words:
        db      ", column ",0
status_help_words:
        db      " ",THE_MENU_KEY," H help ",0
status_keys_words:
        db      "^O run   ^Q F find   ^Q G go to   ",THE_MENU_KEY," S save   "
        db      THE_MENU_KEY," X save+leave   ",THE_MENU_KEY," Q abandon",0
status_bytes_words:
        db      "The ? at the cursor stands for",0

status_message:                         ; shown until the next key; 0 for none
        dw      0
status_message_width:
        db      0
