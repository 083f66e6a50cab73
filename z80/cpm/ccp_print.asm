; What the CCP prints, and how a command fails.

; In:  A = character.  Keeps BC, DE and HL.
ccp_put:
        push    bc
        push    de
        push    hl
        ld      e,a
        ld      c,C_WRITE
        call    BDOS
        pop     hl
        pop     de
        pop     bc
        ret

; In:  DE -> text, ended by 0.  Uses A and DE.
ccp_print:
        ld      a,(de)
        or      a
        ret     z
        call    ccp_put
        inc     de
        jr      ccp_print

; Start a new line, unless the cursor is at the start of one.  Uses A.
ccp_fresh_line:
        ld      a,(bdos_column)
        or      a
        ret     z
        ; falls through

ccp_new_line:
        ld      a,CR
        call    ccp_put
        ld      a,LF
        jr      ccp_put

; In:  A = 0 to 19.  Uses A.
ccp_put_small_number:
        cp      10
        jr      c,ccp_put_digit
        push    af
        ld      a,'1'
        call    ccp_put
        pop     af
        sub     10
ccp_put_digit:
        add     a,'0'
        jr      ccp_put

; End the command if ^C was pressed. Any other key stays for the next reader.
; Uses A.
ccp_stop_on_ctrl_c:
        call    bios_key_status
        ret     z
        call    bios_read_key
        cp      CTRL_C
        jp      nz,bios_hold_key
        jr      ccp_abandon

; End the command, showing the word at fault and a question mark.
ccp_not_understood:
        ld      hl,(parse_word)
ccp_show_word:
        ld      a,(hl)
        cp      ' '+1
        ld      de,ccp_question_mark
        jr      c,ccp_fail
        call    ccp_put
        inc     hl
        jr      ccp_show_word

; End the command with the reason why the last file function failed.
ccp_report_fault:
        in      a,(PORT_HOST_CALL)
        add     a,a
        ld      e,a
        ld      d,0
        ld      hl,ccp_fault_messages
        add     hl,de
        ld      e,(hl)
        inc     hl
        ld      d,(hl)
        ; falls through

; End the command, and the batch that it came from.
; In:  DE -> message
ccp_fail:
        call    ccp_print
ccp_abandon:
        call    submit_cancel
        jp      ccp_next_command

ccp_fault_messages:                     ; in the order of the FAULT_ numbers
        dw      ccp_no_file,ccp_no_drive,ccp_read_only,ccp_exists
        dw      ccp_bad_name,ccp_no_space,ccp_host_error

ccp_no_file:    db      "NO FILE",0
ccp_no_drive:   db      "NO SUCH DRIVE",0
ccp_read_only:  db      "READ-ONLY DRIVE OR FILE",0
ccp_exists:     db      "FILE EXISTS",0
ccp_bad_name:   db      "BAD FILE NAME",0
ccp_no_space:   db      "NO SPACE",0
ccp_host_error: db      "THE HOST REFUSED",0
ccp_question_mark:
                db      "?",0
