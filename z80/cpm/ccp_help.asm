; HELP, HELP MOUSE, and help with a name that was not found.

help_show:
        call    parse_skip_blanks
        ld      de,text_help
        jp      z,ccp_print
        ld      de,ccp_fcb
        call    parse_name
        ld      hl,help_topic
        call    ccp_name_matches
        ld      de,text_no_help
        jp      nz,ccp_fail
        ld      de,text_mouse_card
        jp      ccp_print

; If a Mouse program has the name in ccp_fcb, end the command by saying so.
; In:  HL = the ROM address of the message's start.  Uses all.
help_suggest:
        ld      a,1
        out     (PORT_ROM),a
        call    suggest_compose-boot_rom
        ld      a,0
        out     (PORT_ROM),a
        ret     nz
        ld      de,suggest_message
        jp      ccp_fail

help_topic:
        db      "MOUSE   "
