; Batches of commands.
;
; The commands still to run are in A:$$$.SUB, one to a record, the next one
; last. That is how Digital Research's SUBMIT.COM leaves them, so it works too.

SUBMIT_MAX_LINES equ    128             ; one extent
SUBMIT_LINE_LENGTH equ  RECORD_SIZE-2

submit_batch_name:
        db      1,"$$$     "
submit_type:
        db      "SUB"

; Make ccp_fcb name the batch, and call the BDOS.
; In:  C = function
; Out: Z if it worked.
submit_call:
        push    bc
        ld      hl,submit_batch_name
        ld      de,ccp_fcb
        ld      bc,FCB_EXTENT
        ldir
        xor     a
        ld      (de),a
        pop     bc
        jp      ccp_call_on_file

; Open the batch, unless it was left behind by an earlier run of zmouse.
; Out: Z if it is open.
submit_open:
        ld      c,HOST_HAS_BATCH
        call    bdos_call_host
        dec     a
        ret     nz
        ld      c,F_OPEN
        jr      submit_call

; Take the next command off the batch, and show it as if it were typed.
; Out: carry if there is none; else it is in ccp_line.
submit_next_line:
        call    submit_open
        scf
        ret     nz
        call    ccp_stop_on_ctrl_c
        ld      a,(ccp_fcb+FCB_RECORDS)
        dec     a
        ld      (ccp_fcb+FCB_RECORD),a
        push    af
        ld      c,F_READ
        call    ccp_call_on_file
        pop     bc
        jr      nz,submit_unusable
        ld      a,b
        ld      (ccp_fcb+FCB_RECORDS),a
        ld      hl,ccp_fcb+FCB_MODULE
        ld      (hl),0                  ; marks the FCB as changed
        or      a
        ld      c,F_CLOSE               ; closing with a lower count removes the last record
        jr      nz,submit_shrink
        ld      c,F_DELETE
submit_shrink:
        call    ccp_call_on_file
        jr      nz,submit_unusable
        ld      hl,DEFAULT_DMA
        res     7,(hl)
        ld      de,ccp_line_length
        ld      bc,RECORD_SIZE
        ldir
        call    ccp_end_line
        call    ccp_prompt
        ld      de,ccp_line
        call    ccp_print
        call    ccp_new_line
        or      a
        ret
submit_unusable:
        ld      a,HOST_END_BATCH
        out     (PORT_HOST_CALL),a
        scf
        ret

; SUBMIT file [argument...], where the drives have no SUBMIT.COM.
submit_command:
        ld      de,ccp_fcb
        call    parse_whole_name
        jp      c,files_bad_name
        ld      a,(ccp_fcb+FCB_TYPE)
        ld      (program_typed),a
        ld      hl,submit_type
        call    program_find
        ld      de,text_no_file
        jp      nz,ccp_fail
        ; falls through

; Put the lines of the open file ccp_fcb in front of the batch.
; They are gathered in the TPA. IX -> the record being filled, B = how many are full.
submit_start:
        call    files_open_text
        ld      ix,TPA
        ld      b,0
submit_begin_line:
        ld      (ix+0),0
submit_next_character:
        call    files_read_character
        jr      z,submit_end_of_line
        cp      CR
        jr      z,submit_end_of_line
        cp      LF
        jr      z,submit_end_of_line
        call    submit_expand
        jr      submit_next_character
submit_end_of_line:
        ld      c,a
        ld      a,(ix+0)
        or      a
        jr      z,submit_line_done
        ld      de,RECORD_SIZE
        add     ix,de
        inc     b
        ld      a,SUBMIT_MAX_LINES
        cp      b
        jr      c,submit_too_long
submit_line_done:
        ld      a,c
        cp      CTRL_Z
        jr      nz,submit_begin_line
        ; falls through

; In:  B = number of lines, IX -> past the last
submit_write_batch:
        push    bc
        call    submit_open
        ld      c,F_MAKE
        call    nz,submit_call
        jp      nz,ccp_report_fault
        pop     bc
        ld      a,(ccp_fcb+FCB_RECORDS)
        ld      (ccp_fcb+FCB_RECORD),a
        add     a,b
        jr      c,submit_too_long
        cp      SUBMIT_MAX_LINES+1
        jr      nc,submit_too_long
submit_write_next:
        dec     b
        ret     m
        push    bc
        ld      de,-RECORD_SIZE
        add     ix,de
        push    ix
        pop     de
        ld      c,F_WRITE
        call    files_transfer_record
        jp      nz,ccp_report_fault
        pop     bc
        jr      submit_write_next

submit_too_long:
        ld      de,text_batch_too_long
        jp      ccp_fail

; Add a character to the line: $1 to $9 are the arguments, and $$ is $.
; In:  A = character.  Keeps B.
submit_expand:
        cp      '$'
        jr      nz,submit_append
        call    files_read_character
        cp      '$'
        jr      z,submit_append
        sub     '1'
        cp      9
        ld      de,text_bad_parameter
        jp      nc,ccp_fail
        ld      c,a                     ; arguments to pass over
        ld      hl,(parse_position)
        dec     hl
submit_find_argument:
        inc     hl
        ld      a,(hl)
        or      a
        ret     z
        cp      ' '+1
        jr      c,submit_find_argument
submit_in_argument:
        inc     c
        dec     c
        call    z,submit_append
        inc     hl
        ld      a,(hl)
        cp      ' '+1
        jr      nc,submit_in_argument
        dec     hl
        dec     c
        jp      p,submit_find_argument
        ret

; In:  A = character.  Uses A and DE.
submit_append:
        push    hl
        push    ix
        pop     hl
        inc     (hl)
        ld      e,(hl)
        ld      d,0
        add     hl,de
        ld      (hl),a
        pop     hl
        ld      a,SUBMIT_LINE_LENGTH
        cp      e
        ret     nc
        jr      submit_too_long
