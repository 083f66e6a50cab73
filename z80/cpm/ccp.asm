; The console command processor: reads a command and runs it, as a built-in or from a file.

CCP_LINE_LENGTH equ     127

; Programs rely on this layout to re-enter the CCP. The first entry runs the command that is
; in ccp_line, and the second ignores it.
; In:  C = user and drive
        jp      ccp_enter
        jp      ccp_enter_afresh
ccp_line_capacity:
        db      CCP_LINE_LENGTH
ccp_line_length:
        db      0
ccp_line:
        ds      CCP_LINE_LENGTH+1

ccp_enter_afresh:
        xor     a
        ld      (ccp_line_length),a
ccp_enter:
        ld      a,c
        ld      (DRIVE_AND_USER),a
        ld      a,MARK_OUTPUT
        out     (PORT_MARK),a
        ; falls through

; After a warm boot.
ccp_start:
        ld      sp,ccp_stack
        ld      c,HOST_START
        call    bdos_call_host
        cp      START_PROGRAM
        jp      z,program_start_preloaded
        cp      START_SIGN_ON
        ld      de,text_sign_on
        call    z,ccp_print
        ld      c,DRV_ALLRESET
        call    BDOS
        jr      ccp_take_over

; After a program has returned. The drives are not reset, and a user number that it set is kept.
ccp_resume:
        ld      sp,ccp_stack
        ld      e,0FFh
        ld      c,F_USERNUM
        call    BDOS
        cp      16
        call    c,ccp_set_user
        ; falls through

ccp_take_over:
        ld      de,256*(MODE_ONLY_CTRL_C or MODE_RECALL) + ERRORS_RETURNED
        call    ccp_set_modes
        call    ccp_select_drive
        call    ccp_end_line
        inc     e
        dec     e
        jr      nz,ccp_run_line
        ; falls through

ccp_next_command:
        ld      sp,ccp_stack
        ld      de,DEFAULT_DMA
        ld      c,F_DMAOFF
        call    BDOS
        call    submit_next_line
        call    c,ccp_read_line
ccp_run_line:
        ld      hl,ccp_line
        ld      (parse_position),hl
        call    parse_upper_case
        call    parse_skip_blanks
        call    ccp_run_command
        jr      ccp_next_command

; Out: ccp_line holds what was typed.
ccp_read_line:
        ld      a,HOST_DONE
        out     (PORT_HOST_CALL),a
        call    ccp_prompt
ccp_read_reply:
        ld      de,ccp_line_capacity
        ld      c,C_READSTR
        call    BDOS
        ld      a,LF
        call    ccp_put
        ; falls through

; Out: ccp_line ends with 0; E = its length.
ccp_end_line:
        ld      hl,ccp_line_length
        ld      e,(hl)
        ld      d,0
        inc     hl
        add     hl,de
        ld      (hl),d
        ret

; Show the drive, and the user unless it is 0.
ccp_prompt:
        call    ccp_fresh_line
        ld      a,(DRIVE_AND_USER)
        and     0Fh
        add     a,'A'
        call    ccp_put
        call    ccp_user
        call    nz,ccp_put_small_number
        ld      a,'>'
        jp      ccp_put

; In:  A = the command's first character
ccp_run_command:
        or      a
        ret     z
        cp      ';'
        ret     z
        ld      de,ccp_fcb
        call    parse_whole_name
        jp      c,ccp_not_understood
        jp      z,ccp_not_understood
        ld      a,(ccp_fcb+FCB_NAME)
        cp      ' '
        jp      z,ccp_change_drive
        ld      a,(ccp_fcb+FCB_DRIVE)
        or      a
        jp      nz,program_run          ; so A:HELP reaches a HELP.COM
        ld      a,(ccp_fcb+FCB_TYPE)
        cp      ' '
        jp      nz,program_run
        ld      hl,ccp_commands
ccp_try_command:
        call    ccp_name_matches
        ld      e,(hl)
        inc     hl
        ld      d,(hl)
        inc     hl
        push    de
        ret     z
        pop     de
        ld      a,(hl)
        or      a
        jr      nz,ccp_try_command
        jp      program_run

; In:  HL -> eight characters
; Out: Z if they are the name in ccp_fcb; HL -> past them.  Uses A, BC and DE.
ccp_name_matches:
        ld      de,ccp_fcb+FCB_NAME
        ld      bc,NAME_LENGTH*256
ccp_match_next:
        ld      a,(de)
        xor     (hl)
        or      c
        ld      c,a
        inc     de
        inc     hl
        djnz    ccp_match_next
        ret

COMMAND macro   name,routine
        db      name
        dw      routine
        endm

ccp_commands:
        COMMAND "DIR     ",files_list
        COMMAND "TYPE    ",files_type
        COMMAND "ERA     ",files_erase
        COMMAND "REN     ",files_rename
        COMMAND "SAVE    ",files_save
        COMMAND "USER    ",ccp_change_user
        COMMAND "HELP    ",help_show
        COMMAND "EXIT    ",ccp_exit
        db      0

ccp_exit:
        ld      a,HOST_END_BATCH
        out     (PORT_HOST_CALL),a
        ld      a,HOST_POWER_OFF
        out     (PORT_HOST_CALL),a
        halt

; In:  D = console mode, E = error mode
ccp_set_modes:
        ld      a,d
        ld      (bdos_mode),a
        ld      c,F_ERRMODE
        jp      bdos_call_host

; Call the BDOS for ccp_fcb.
; In:  C = function
; Out: A = result, Z if 0.
ccp_call_on_file:
        ld      de,ccp_fcb
ccp_call:
        call    BDOS
        or      a                       ; a resident program that hooks the BDOS may not keep the flags
        ret

; The same, but a result other than 0 ends the command with the reason.
ccp_file_call_or_fail:
        ld      de,ccp_fcb
        ; falls through

ccp_call_or_fail:
        call    ccp_call
        ret     z
        jp      ccp_report_fault

ccp_fcb:
        ds      FCB_SIZE
