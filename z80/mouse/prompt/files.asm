; The prompt's load and save.
;
; A BDOS error would end the program and lose its macros, so what would cause
; one is refused first.

dialogue_load:
        call    dialogue_check_name
        call    find_and_open
        call    system_is_ours
        ld      a,F_STAMP
        call    z,source_call_bdos
        cp      STAMP_MORE_TEXT
        ld      hl,dialogue_more_text
        call    z,error_print
        call    source_open             ; again, since the stamp has overwritten the FCB
        jp      prompt_load

; The old file is replaced only when the new one is whole: in one step in a host's folder,
; and elsewhere by way of NAME.$$$.
dialogue_save:
        call    dialogue_check_name
        call    dialogue_need_macros
        ld      hl,dialect_file_types
        ld      a,(source_fcb+FCB_TYPE)
        cp      ' '
        call    z,find_set_type
        ld      c,DRV_ROVEC
        call    find_drive_in_vector
        jp      c,error_read_only
        call    source_probe
        call    nz,dialogue_ask_to_replace
        call    dialogue_name_work_file
        call    system_is_ours
        ld      a,F_DRAFT
        call    z,source_call_bdos
        dec     a
        jr      nz,dialogue_save_on_disk
        ld      a,F_DRAFT_WRITE
        call    dialogue_write_macros
dialogue_replace:
        ld      a,F_REPLACE
        call    source_call_bdos
        cp      REPLACE_CHANGED         ; the user has agreed to replace whatever is there
        jr      z,dialogue_replace
        or      a
        jr      z,dialogue_report_saved
        jr      error_not_saved
dialogue_save_on_disk:
        ld      a,F_DELETE
        call    dialogue_call_bdos
        ld      a,F_MAKE
        call    dialogue_call_or_fail
        ld      a,F_WRITE
        call    dialogue_write_macros
        ld      a,F_CLOSE
        call    dialogue_call_or_fail
        ld      a,F_DELETE
        call    source_call_bdos
        call    dialogue_name_work_file
        ld      hl,source_fcb
        ld      de,DEFAULT_FCB+FCB_NEW_NAME
        ld      bc,FCB_EXTENT
        ldir
        ld      a,F_RENAME
        call    dialogue_call_or_fail
dialogue_report_saved:
        ld      hl,dialogue_saved
        jp      error_print

dialogue_ask_to_replace:
        ld      a,(source_fcb+FCB_TYPE)
        rla                             ; the read-only attribute
        jr      c,error_read_only
        ld      hl,dialogue_question
        call    dialogue_ask
        push    af
        call    dialogue_drop_line
        pop     af
        or      LOWER_CASE_BIT
        cp      'y'
        ret     z
error_not_saved:
        call    error_refuse
        db      ERROR_FILE_NAME," was not saved",0
error_read_only:
        call    error_refuse
        db      "that drive or file is read-only",0

; Write the macros, padded with ^Z to the end of a record.
; In:  A = the function that writes a record.  Uses all.
dialogue_write_macros:
        ld      (dialogue_function),a
        ld      hl,DEFAULT_DMA
        ld      (dialogue_next),hl
        ld      a,F_DMAOFF
        call    system_call
        ld      hl,dialogue_write
        call    dialogue_list_to
dialogue_fill_record:
        ld      a,CTRL_Z
        call    dialogue_write
        jr      nz,dialogue_fill_record
        ret

; In:  A = character
; Out: Z if it ended a record.  Uses A and HL.
dialogue_write:
        ld      hl,dialogue_next
        inc     (hl)
        ld      hl,(dialogue_next)
        dec     l
        ld      (hl),a
        inc     l
        ret     nz
        ld      a,DEFAULT_DMA
        ld      (dialogue_next),a
        ld      a,F_WRITE
dialogue_function equ   $-1
        call    dialogue_call_bdos
        or      a
        ret     z
        ld      a,F_DELETE
        call    dialogue_call_bdos
        jr      error_not_saved

; In:  A = function
dialogue_call_or_fail:
        call    dialogue_call_bdos
        inc     a
        ret     nz
        jr      error_not_saved
dialogue_call_bdos:
        ld      hl,DEFAULT_FCB
        jp      system_call

; Make DEFAULT_FCB a fresh FCB for NAME.$$$.  Uses all.
dialogue_name_work_file:
        ld      hl,source_fcb
        ld      de,DEFAULT_FCB
        ld      bc,FCB_TYPE
        ldir
        ex      de,hl
        ld      bc,TYPE_LENGTH*256 + '$'
        call    dialogue_fill
        ld      bc,256*(FCB_SIZE-FCB_EXTENT)
dialogue_fill:
        ld      (hl),c
        inc     hl
        djnz    dialogue_fill
        ret

; Stop unless source_fcb names one file, on a drive that is there.  Uses all.
dialogue_check_name:
        ld      a,(words_name_was_cut)
        or      a
        jp      nz,error_long_name
        ld      hl,source_fcb+FCB_NAME
        ld      a,(hl)
        cp      ' '
        jr      z,error_bad_name
        ld      b,NAME_LENGTH+TYPE_LENGTH
dialogue_check_character:
        ld      a,(hl)
        inc     hl
        cp      '*'
        jr      z,error_bad_name
        cp      '?'
        jr      z,error_bad_name
        rla
        jr      c,error_bad_name
        djnz    dialogue_check_character
        ld      a,(source_fcb+FCB_DRIVE)
        or      a
        jr      nz,dialogue_check_drive
        ld      a,DRV_GET
        call    system_call
        inc     a
        ld      (source_fcb+FCB_DRIVE),a
dialogue_check_drive:
        call    find_drive_is_safe
        ret     c
        call    error_refuse
        db      "no such drive is logged in",0
error_bad_name:
        call    error_refuse
        db      "give a file's name",0

dialogue_question:
        db      "Replace ",ERROR_FILE_NAME,", and lose any main program (y/n)? ",0
dialogue_more_text:
        db      "warning: the text after this file's ^Z is ignored",CR,LF,0
dialogue_saved:
        db      "saved ",ERROR_FILE_NAME,CR,LF,0
dialogue_next:
        dw      0
