; Finding, loading and starting a program.

; Run the command in ccp_fcb: NAME.COM if there is one, else NAME.SUB.
; A name with no drive is also sought on A.
program_run:
        ld      a,(ccp_fcb+FCB_TYPE)
        ld      (program_typed),a
        ld      hl,program_com
        call    program_find
        jr      z,program_load
        ld      hl,program_submit
        call    ccp_name_matches
        jp      z,submit_command
        ld      hl,submit_type
        call    program_find
        jp      z,submit_start
        in      a,(PORT_HOST_CALL)
        cp      FAULT_NO_DRIVE
        jp      z,ccp_report_fault
        ld      hl,suggest_mouse-boot_rom
        call    help_suggest
        jp      ccp_not_understood

; Open ccp_fcb as a file of one type, unless the user typed another.
; In:  HL -> type
; Out: Z if it is open.
program_find:
        ld      de,ccp_fcb+FCB_TYPE
        ld      b,TYPE_LENGTH
program_set_type:
        ld      a,(program_typed)
        cp      ' '
        jr      nz,program_check_type
        ld      a,(hl)
        ld      (de),a
program_check_type:
        ld      a,(de)
        cp      (hl)
        ret     nz
        inc     de
        inc     hl
        djnz    program_set_type
        xor     a
        ld      (ccp_fcb+FCB_RECORD),a
        ld      c,F_OPEN
        call    ccp_call_on_file
        ret     z
        ld      hl,ccp_fcb+FCB_DRIVE
        ld      a,(hl)
        or      a
        ret     nz
        inc     (hl)
        ld      c,F_OPEN
        call    ccp_call_on_file
        ret     z
        ld      a,0
        ld      (ccp_fcb+FCB_DRIVE),a
        ret

program_load:
        ld      de,TPA
program_load_next:
        ld      a,d
        cp      high CCP_BASE
        jr      z,program_fills_memory
        ld      c,F_READ
        call    files_transfer_record
        jr      z,program_load_next
        jr      program_start
program_fills_memory:
        ld      de,DEFAULT_DMA
        ld      c,F_READ
        call    files_transfer_record
        ld      de,text_too_large
        jp      z,ccp_fail
        ; falls through

; Pass on the rest of the line, as text and as two FCBs, and go.
program_start:
        ld      hl,(parse_position)
        ld      de,DEFAULT_DMA+1
        ld      bc,0FFh                 ; C keeps LDI from borrowing from B
program_copy_tail:
        ld      a,(hl)
        ldi
        inc     b
        or      a
        jr      nz,program_copy_tail
        ld      a,b
        dec     a
        ld      (DEFAULT_DMA),a
        ; falls through

; In:  the program is at TPA, and its tail at DEFAULT_DMA
program_start_preloaded:
        ld      hl,DEFAULT_DMA+1
        ld      (parse_position),hl
        ld      de,DEFAULT_FCB
        call    program_parse_argument
        ld      de,SECOND_FCB
        call    program_parse_argument
        ld      hl,0
        ld      (DEFAULT_FCB+FCB_RECORD),hl
        ld      (DEFAULT_FCB+FCB_RECORD+2),hl
        ld      de,DEFAULT_DMA
        ld      c,F_DMAOFF
        call    BDOS
        ld      de,0
        call    ccp_set_modes
        ld      c,P_CODE
        call    BDOS
        ld      sp,program_stack
        ld      de,bios_program_returned
        push    de
        jp      TPA

; Fill a default FCB. In CP/M, _ ends a name. Hosts' names often have one, so here
; the _ is part of the name if a file has that longer name, with any type.
; In:  DE -> FCB
program_parse_argument:
        push    de
        ld      hl,(parse_position)
        push    hl
        ld      a,'_'
        ld      (parse_extra_delimiter),a
        call    parse_name
        xor     a
        ld      (parse_extra_delimiter),a
        ld      hl,(parse_position)
        ld      a,(hl)
        cp      '_'
        jr      nz,program_argument_done
        ex      (sp),hl
        push    hl
        ld      (parse_position),hl
        ld      de,ccp_fcb
        call    parse_name
        ld      hl,'?'*101h
        ld      (ccp_fcb+FCB_TYPE),hl
        ld      (ccp_fcb+FCB_TYPE+1),hl
        ld      de,ccp_fcb
        ld      c,F_OPEN
        call    bdos_call_host
        pop     hl                      ; the argument's start
        jr      z,program_argument_is_whole
        ex      (sp),hl                 ; the _
        ld      (parse_position),hl
program_argument_done:
        pop     hl
        pop     de
        ret
program_argument_is_whole:
        ld      (parse_position),hl
        pop     hl
        pop     de
        jp      parse_name

program_typed:                          ; the first character of the type that was typed
        db      0
program_com:
        db      "COM"
program_submit:
        db      "SUBMIT  "
