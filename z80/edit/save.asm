; Writing the text to a file, so that no failure loses anything.
;
; In a host's folder, zmouse collects the text and replaces the file in one step.
;
; On a disk, the text is written under a spare name. When it is all there, the old
; file is renamed to a second spare name, the new one is given the real name, and the
; old one is erased. A spare name is NAME.$$A, or the next that no file has.

; How much a failure has to undo.
SAVE_NOTHING    equ     0
SAVE_NEW_IS_MADE equ    1
SAVE_OLD_IS_RENAMED equ 2

; Look at name_wanted, and end the command if it cannot be written.
; Out: NZ if there is such a file.
save_begin:
        ld      hl,save_stopped
        ld      (disk_handler),hl
        xor     a                       ; SAVE_NOTHING
        ld      (save_stage),a
        ld      hl,name_wanted
        call    disk_open
        push    af
        call    disk_is_read_only
        ld      hl,save_read_only_words
        jp      nz,save_fail
        pop     af
        ret

; Save as name_wanted, or end the command.
save_text:
        call    save_begin
        push    af
        ld      de,name_wanted
        ld      c,F_DRAFT
        call    disk_call_ours
        jr      z,save_on_disk
        pop     af
        ld      a,F_DRAFT_WRITE
        call    save_records
save_replace:
        ld      de,name_wanted
        ld      c,F_REPLACE
        call    disk_call
        ret     z
        cp      REPLACE_CHANGED
        jr      z,save_ask_to_overwrite
        inc     a
        jr      z,save_refused
        jp      save_disk_full
save_ask_to_overwrite:
        ld      hl,save_changed_words
        call    ask_to_go_on
        jr      save_replace

; In:  the flags from save_begin are on the stack
save_on_disk:
        call    rescue_erase            ; its room may be needed
        ld      a,'A'-1
        ld      de,save_new_name
        call    save_find_spare
        ld      de,save_old_name
        call    save_find_spare
        call    save_write_new
        pop     af
        jr      z,save_put_in_place
        ld      hl,name_wanted
        ld      de,save_old_name
        call    save_rename
        ld      a,SAVE_OLD_IS_RENAMED
        ld      (save_stage),a
        call    save_put_in_place
        ld      hl,save_old_name
        jp      save_erase

save_put_in_place:
        ld      hl,save_new_name
        ld      de,name_wanted
        ; falls through

; In:  HL -> the old name, DE -> the new
save_rename:
        call    disk_prepare_rename
        call    disk_call_on_file
        inc     a
        ret     nz
save_refused:
        ld      hl,save_refused_words
        ; falls through

; In:  HL -> the reason
save_fail:
        ld      (row_detail),hl
save_stopped:
        ld      a,(save_stage)
        cp      SAVE_NEW_IS_MADE
        jr      c,save_report
        jr      z,save_undo_new
        ld      hl,save_old_name
        ld      de,name_wanted
        call    disk_prepare_rename
        call    disk_try_on_file
        inc     a
        jr      z,save_cannot_undo
save_undo_new:
        ld      hl,save_new_name
        call    save_erase
        call    disk_reset              ; frees the blocks of a file that was never closed
save_report:
        call    status_finish
        db      "Not saved: ",THE_DETAIL,". ",THE_MENU_KEY," W saves elsewhere",0
save_cannot_undo:
        ld      a,(save_old_name+NAME_SIZE-1)
        ld      (save_old_letter),a
        call    status_finish
        db      "Not saved, and the old file's type is now $$"
save_old_letter:
        db      "B. ",THE_MENU_KEY," W saves elsewhere",0

; A failure here leaves a spare file, and is no reason to stop.
; In:  HL -> name
save_erase:
        call    disk_prepare
        ld      c,F_DELETE
        jp      disk_try_on_file

; In:  DE -> where to put the name, A = the last letter tried
; Out: A = its letter.
save_find_spare:
        push    de
        ld      hl,name_wanted
        ld      bc,FCB_TYPE
        ldir
        ex      de,hl
        ld      (hl),'$'
        inc     hl
        ld      (hl),'$'
        inc     hl
        ld      (hl),a
        pop     de
save_try_letter:
        inc     (hl)
        ld      a,'Z'
        cp      (hl)
        jr      c,save_no_spare
        push    hl
        push    de
        ex      de,hl
        call    disk_open
        pop     de
        pop     hl
        jr      nz,save_try_letter
        ld      a,(hl)
        ret
save_no_spare:
        ld      hl,save_no_spare_words
        jp      save_fail

save_write_new:
        ld      hl,save_new_name
        call    disk_prepare
        ld      c,F_MAKE
        call    disk_call_on_file
        inc     a
        jp      z,save_refused
        ld      a,SAVE_NEW_IS_MADE
        ld      (save_stage),a
        ld      a,F_WRITE
        call    save_records
        ld      c,F_CLOSE
        call    disk_call_on_file
        inc     a
        ret     nz
        jp      save_refused

; Write the whole text, padded with ^Z to the end of its last record.
; In:  A = the function that writes a record
save_records:
        ld      (save_function),a
        ld      de,DEFAULT_DMA
        ld      hl,(text_mark)
        call    save_part
        ld      hl,(text_start)
        call    save_part
        ld      hl,(text_rest)
        call    save_part
save_fill_record:
        ld      a,e
        cp      DEFAULT_DMA
        ret     z
        ld      a,CTRL_Z
        call    save_byte
        jr      save_fill_record

; In:  HL -> text, ended by 0; DE -> the record's next byte, here and in save_byte
save_part:
        ld      a,(hl)
        or      a
        ret     z
        inc     hl
        cp      CR_LF
        jr      nz,save_part_byte
        ld      a,CR
        call    save_byte
        ld      a,LF
save_part_byte:
        call    save_byte
        jr      save_part

; In:  A = byte.  Keeps HL.
save_byte:
        ld      (de),a
        inc     e
        ret     nz
        push    hl
        ld      c,F_WRITE
save_function   equ     $-1
        call    disk_call_on_file
        pop     hl
        ld      de,DEFAULT_DMA
        ret     z
save_disk_full:
        ld      hl,save_full_words
        jp      save_fail

save_changed_words:
        db      "Another program has changed the file since it was read. Replace it? (Y/N) ",0
save_read_only_words:
        db      "the file or its drive is read-only",0
save_refused_words:
        db      "the directory is full, or refuses the name",0
save_full_words:
        db      "the disk is full",0
save_no_spare_words:
        db      "there are too many files of type $$?",0

save_stage:
        db      0
save_new_name:
        ds      NAME_SIZE
save_old_name:
        ds      NAME_SIZE
