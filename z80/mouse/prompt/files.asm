; The prompt's load and save.
;
; A BDOS error would end the program and lose its macros, so what would cause
; one is refused first.

repl_load:
        call    repl_check_name
        call    find_and_open
        call    system_is_ours
        ld      a,F_STAMP
        call    z,source_call_bdos
        cp      STAMP_MORE_TEXT
        ld      hl,repl_more_text
        call    z,error_print
        call    source_open             ; again, since the stamp has overwritten the FCB
        jp      prompt_load

; The old file is replaced only when the new one is whole: in one step in a host's folder,
; and elsewhere by way of NAME.$$$.
repl_save:
        call    repl_check_name
        call    repl_need_macros
        ld      hl,dialect_file_types
        ld      a,(source_fcb+FCB_TYPE)
        cp      ' '
        call    z,find_set_type
        ld      c,DRV_ROVEC
        call    find_drive_in_vector
        jp      c,error_read_only
        call    source_probe
        call    nz,repl_ask_to_replace
        call    repl_name_work_file
        call    system_is_ours
        ld      a,F_DRAFT
        call    z,source_call_bdos
        dec     a
        jr      nz,repl_save_on_disk
        ld      a,F_DRAFT_WRITE
        call    repl_write_macros
repl_replace:
        ld      a,F_REPLACE
        call    source_call_bdos
        cp      REPLACE_CHANGED         ; the user has agreed to replace whatever is there
        jr      z,repl_replace
        or      a
        jr      z,repl_report_saved
        jr      error_not_saved
repl_save_on_disk:
        ld      a,F_DELETE
        call    repl_call_bdos
        ld      a,F_MAKE
        call    repl_call_or_fail
        ld      a,F_WRITE
        call    repl_write_macros
        ld      a,F_CLOSE
        call    repl_call_or_fail
        ld      a,F_DELETE
        call    source_call_bdos
        call    repl_name_work_file
        ld      hl,source_fcb
        ld      de,DEFAULT_FCB+FCB_NEW_NAME
        ld      bc,FCB_EXTENT
        ldir
        ld      a,F_RENAME
        call    repl_call_or_fail
repl_report_saved:
        ld      hl,repl_saved
        jp      error_print

repl_ask_to_replace:
        ld      a,(source_fcb+FCB_TYPE)
        rla                             ; the read-only attribute
        jr      c,error_read_only
        ld      hl,repl_question
        call    repl_ask
        push    af
        call    repl_drop_line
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
repl_write_macros:
        ld      (repl_function),a
        ld      hl,DEFAULT_DMA
        ld      (repl_next),hl
        ld      a,F_DMAOFF
        call    system_call
        ld      hl,repl_write
        call    repl_list_to
repl_fill_record:
        ld      a,CTRL_Z
        call    repl_write
        jr      nz,repl_fill_record
        ret

; In:  A = character
; Out: Z if it ended a record.  Uses A and HL.
repl_write:
        ld      hl,repl_next
        inc     (hl)
        ld      hl,(repl_next)
        dec     l
        ld      (hl),a
        inc     l
        ret     nz
        ld      a,DEFAULT_DMA
        ld      (repl_next),a
        ld      a,F_WRITE
repl_function   equ     $-1
        call    repl_call_bdos
        or      a
        ret     z
        ld      a,F_DELETE
        call    repl_call_bdos
        jr      error_not_saved

; In:  A = function
repl_call_or_fail:
        call    repl_call_bdos
        inc     a
        ret     nz
        jr      error_not_saved
repl_call_bdos:
        ld      hl,DEFAULT_FCB
        jp      system_call

; Make DEFAULT_FCB a fresh FCB for NAME.$$$.  Uses all.
repl_name_work_file:
        ld      hl,source_fcb
        ld      de,DEFAULT_FCB
        ld      bc,FCB_TYPE
        ldir
        ex      de,hl
        ld      bc,TYPE_LENGTH*256 + '$'
        call    repl_fill
        ld      bc,256*(FCB_SIZE-FCB_EXTENT)
repl_fill:
        ld      (hl),c
        inc     hl
        djnz    repl_fill
        ret

; Stop unless source_fcb names one file, on a drive that is there.  Uses all.
repl_check_name:
        ld      a,(words_name_was_cut)
        or      a
        jp      nz,error_long_name
        ld      hl,source_fcb+FCB_NAME
        ld      a,(hl)
        cp      ' '
        jr      z,error_bad_name
        ld      b,NAME_LENGTH+TYPE_LENGTH
repl_check_character:
        ld      a,(hl)
        inc     hl
        cp      '*'
        jr      z,error_bad_name
        cp      '?'
        jr      z,error_bad_name
        rla
        jr      c,error_bad_name
        djnz    repl_check_character
        ld      a,(source_fcb+FCB_DRIVE)
        or      a
        jr      nz,repl_check_drive
        ld      a,DRV_GET
        call    system_call
        inc     a
        ld      (source_fcb+FCB_DRIVE),a
repl_check_drive:
        call    find_drive_is_safe
        ret     c
        call    error_refuse
        db      "no such drive is logged in",0
error_bad_name:
        call    error_refuse
        db      "give a file's name",0

repl_question:
        db      "Replace ",ERROR_FILE_NAME,", and lose any main program (y/n)? ",0
repl_more_text:
        db      "warning: the text after this file's ^Z is ignored",CR,LF,0
repl_saved:
        db      "saved ",ERROR_FILE_NAME,CR,LF,0
repl_next:
        dw      0
