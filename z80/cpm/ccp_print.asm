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

; In:  DE -> text, ended by 0. An address below CCP_BASE is that of a text in the ROM.
; Uses A and DE.
ccp_print:
        ld      a,d
        cp      high CCP_BASE
        ld      a,(de)
        call    c,ccp_read_rom
        or      a
        ret     z
        call    ccp_put
        inc     de
        jr      ccp_print

; Out: A = the ROM's byte that was assembled for address DE.
ccp_read_rom:
        push    hl
        ld      hl,-boot_rom
        add     hl,de
        ld      a,1
        out     (PORT_ROM),a
        ld      l,(hl)
        xor     a
        out     (PORT_ROM),a
        ld      a,l
        pop     hl
        ret

; Out: Z if the cursor is at the start of a line.  Uses A.
ccp_at_margin:
        push    hl
        ld      hl,(bdos_column)        ; and bdos_margin
        ld      a,l
        cp      h
        pop     hl
        ret

; Start a new line, unless the cursor is at the start of one.  Uses A.
ccp_fresh_line:
        call    ccp_at_margin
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
; Keeps BC.
ccp_stop_on_ctrl_c:
        push    bc
        call    bdos_key_status
        pop     bc
        or      a
        ret     z
        call    bdos_read_key
        jr      ccp_abandon

; End the command, showing the word at fault and a question mark.
ccp_not_understood:
        ld      hl,(parse_word)
ccp_show_word:
        ld      a,(hl)
        cp      ' '+1
        ld      de,text_question_mark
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
        ld      a,HOST_END_BATCH
        out     (PORT_HOST_CALL),a
        jp      ccp_next_command

ccp_fault_messages:                     ; in the order of the FAULT_ numbers
        dw      text_no_file,text_no_drive,text_read_only,text_exists
        dw      text_bad_name,text_no_space,text_host_error
