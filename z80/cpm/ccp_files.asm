; The built-in file commands: DIR, TYPE, ERA, REN and SAVE.

DIR_COLUMNS     equ     4

; Read the last word of the command into ccp_fcb.
; Out: Z if it has a wildcard.
files_read_pattern:
        ld      de,ccp_fcb
        call    parse_whole_name
        jr      c,files_bad_name
        push    af
        call    parse_expect_end
        xor     a
        ld      (ccp_fcb+FCB_RECORD),a
        pop     af
        ret

; As files_read_pattern, but a wildcard or an empty name ends the command.
files_read_name:
        call    files_read_pattern
        jr      z,files_bad_name
        ; falls through

files_need_name:
        ld      a,(ccp_fcb+FCB_NAME)
        cp      ' '
        ret     nz
files_bad_name:
        ld      de,text_bad_name
        jp      ccp_fail

; DIR [pattern]
files_list:
        call    files_read_pattern
        ld      hl,ccp_fcb+FCB_NAME
        ld      a,(hl)
        cp      ' '
        jr      nz,files_list_search
        ld      b,NAME_LENGTH+TYPE_LENGTH
files_match_all:
        ld      (hl),'?'
        inc     hl
        djnz    files_match_all
files_list_search:
        ld      c,F_SFIRST
        call    files_find_shown
        jp      nz,ccp_report_fault
files_list_row:
        call    ccp_fresh_line
        ld      a,(ccp_fcb+FCB_DRIVE)
        or      a
        jr      nz,files_list_drive
        ld      c,DRV_GET
        call    BDOS
        inc     a
files_list_drive:
        add     a,'A'-1
        ld      c,DIR_COLUMNS
files_list_entry:
        call    ccp_put
        ld      a,':'
        call    ccp_put
        ld      hl,DEFAULT_DMA+FCB_NAME ; our BDOS always answers in the first entry
        ld      b,NAME_LENGTH
        call    files_put_field
        ld      b,TYPE_LENGTH
        call    files_put_field
        call    ccp_stop_on_ctrl_c
        push    bc
        ld      c,F_SNEXT
        call    files_find_shown
        pop     bc
        ret     nz
        ld      a,' '
        dec     c
        jr      nz,files_list_entry
        jr      files_list_row

; Search, passing over files with the system attribute.
; In:  C = function
; Out: Z if one was found.
files_find_shown:
        call    ccp_call_on_file
        ret     nz
        ld      a,(DEFAULT_DMA+FCB_TYPE+1)
        and     80h
        ret     z
        ld      c,F_SNEXT
        jr      files_find_shown

; Print a blank, then part of a name without its attribute bits.
; In:  HL -> field, B = its length
; Out: HL -> past it.
files_put_field:
        ld      a,' '
        call    ccp_put
files_put_next:
        ld      a,(hl)
        and     7Fh
        call    ccp_put
        inc     hl
        djnz    files_put_next
        ret

; TYPE file. Host files may end their lines with LF alone.
files_type:
        call    files_read_name
        ld      c,F_OPEN
        call    ccp_call_on_file
        ld      hl,suggest_type-boot_rom
        call    nz,help_suggest
        call    files_open_text
files_type_next:
        call    files_read_character
        ret     z
        cp      LF
        jr      nz,files_type_put
        call    ccp_at_margin
        ld      a,CR
        call    nz,ccp_put
        ld      a,LF
files_type_put:
        call    ccp_put
        call    ccp_stop_on_ctrl_c
        jr      files_type_next

; Open ccp_fcb for files_read_character.
files_open_text:
        ld      hl,DEFAULT_DMA+RECORD_SIZE
        ld      (files_next_character),hl
        ld      c,F_OPEN
        jp      ccp_file_call_or_fail

; Out: A = the next character, Z at the end of the text.  Keeps BC, DE and HL.
files_read_character:
        push    hl
        ld      hl,(files_next_character)
        dec     h                       ; the buffer is used up when HL reaches 0100h
        inc     h
        call    nz,files_read_record
        ld      a,(hl)
        cp      CTRL_Z
        jr      z,files_read_done
        inc     hl
files_read_done:
        ld      (files_next_character),hl
        pop     hl
        ret

; Out: HL -> the next record, which is ^Z at the end of the file.  Uses A.
files_read_record:
        push    bc
        push    de
        ld      c,F_READ
        call    ccp_call_on_file
        pop     de
        pop     bc
        ld      hl,DEFAULT_DMA
        ret     z
        ld      (hl),CTRL_Z
        ret

files_next_character:
        dw      0

; ERA pattern
files_erase:
        call    files_read_pattern
        call    files_need_name
        ld      hl,ccp_fcb+FCB_NAME
        ld      b,NAME_LENGTH+TYPE_LENGTH
        ld      a,'?'
files_is_everything:
        cp      (hl)
        jr      nz,files_erase_now
        inc     hl
        djnz    files_is_everything
        ld      de,text_ask_all
        call    ccp_print
        call    ccp_read_reply
        ld      a,(ccp_line)
        and     not LOWER_CASE_BIT
        cp      'Y'
        ret     nz
files_erase_now:
        ld      c,F_DELETE
        jp      ccp_file_call_or_fail

; REN new=old. Either name may give the drive.
files_rename:
        ld      de,ccp_fcb+FCB_NEW_NAME
        call    parse_whole_name
        jp      c,files_bad_name
        call    parse_skip_blanks
        cp      '='
        ld      de,text_rename_usage
        jp      nz,ccp_fail
        inc     hl
        ld      (parse_position),hl
        call    files_read_name
        ld      a,(ccp_fcb+FCB_NEW_NAME)
        or      a
        jr      z,files_rename_now
        ld      hl,ccp_fcb+FCB_DRIVE
        ld      b,(hl)
        ld      (hl),a
        inc     b
        dec     b
        jr      z,files_rename_now
        cp      b
        ld      de,text_rename_usage
        jp      nz,ccp_fail
files_rename_now:
        ld      c,F_RENAME
        jp      ccp_file_call_or_fail

; SAVE pages file
files_save:
        call    parse_number
        push    af
        call    files_read_name
        ld      c,F_MAKE
        call    ccp_file_call_or_fail
        pop     bc
        inc     b                       ; B = the page at which to stop
        ld      de,TPA
files_save_next:
        ld      a,d
        cp      b
        ld      c,F_CLOSE
        jp      z,ccp_file_call_or_fail
        push    bc
        ld      c,F_WRITE
        call    files_transfer_record
        jp      nz,ccp_report_fault
        pop     bc
        jr      files_save_next

; Read or write the next record of ccp_fcb.
; In:  C = function, DE -> memory
; Out: DE -> past the record; Z if it worked.  Uses all.
files_transfer_record:
        push    de
        push    bc
        ld      c,F_DMAOFF
        call    BDOS
        pop     bc
        call    ccp_call_on_file
        pop     de
        ld      hl,RECORD_SIZE
        add     hl,de
        ex      de,hl
        ret
