; The commands that save and abandon the file.

file_save_and_leave:
        ld      a,(text_is_changed)
        or      a
        call    nz,file_save
        jp      start_leave

file_abandon:
        ld      hl,file_abandon_words
        ld      a,(text_is_changed)
        or      a
        call    nz,ask_to_go_on
        jp      start_leave

; Returns only if the text is saved.
file_save:
        ld      a,(name_file)
        or      a
        jr      z,file_save_as
        ld      hl,file_read_only_words
        ld      a,(file_is_read_only)
        or      a
        jr      nz,file_ask_name
        COPY    name_file,name_wanted,STAMPED_SIZE
        jr      file_save_wanted

; Returns only if the text is saved.
file_save_as:
        ld      hl,file_save_as_words
file_ask_name:
        call    ask_line
        call    name_skip_blanks
        jp      z,keys_next
        call    name_parse
        push    af
        call    name_skip_blanks
        jp      nz,name_refuse
        pop     af
        jr      nc,file_have_name
        COPY    name_file+FCB_TYPE,name_wanted+FCB_TYPE,TYPE_LENGTH
file_have_name:
        call    save_begin
        push    af
        ld      de,name_wanted
        ld      c,F_STAMP
        call    disk_call_ours
        pop     af
        ld      hl,file_replace_words
        call    nz,ask_to_go_on
file_save_wanted:
        ld      hl,file_saving_words
        call    status_draw_words
        call    save_text
        call    name_use_wanted
        call    rescue_erase
        xor     a
        ld      (text_is_changed),a
        ld      (file_is_read_only),a
        ld      (file_is_new),a
        ld      hl,file_saved_words
        ld      (status_message),hl
        ret

file_abandon_words:
        db      "Leave, and lose your changes? (Y/N) ",0
file_read_only_words:
        db      THE_FILE," is read-only. "
file_save_as_words:
        db      "Save as: ",THE_DETAIL,0
file_replace_words:
        db      "There is a file of that name. Replace it? (Y/N) ",0
file_saving_words:
        db      "Saving",0
file_saved_words:
        db      "Saved ",THE_FILE,0
file_new_words:
        db      "This is a new file",0
file_more_words:
        db      "This file goes on after a ^Z, so it can be saved only under another name",0

file_mark:                              ; UTF-8's byte-order mark
        db      0EFh,0BBh,0BFh
file_no_mark:
        db      0
file_line_end:                          ; what Enter inserts
        db      CR_LF
file_is_read_only:
        db      0
file_is_new:                            ; not yet on the disk
        db      0FFh
