; Pointing to a Mouse program, when a command or a file is not found.
;
; There is no room for this in the CCP's 2K, so it runs from the ROM, at address 0.
; That hides the jump to the BDOS, so it only composes a message, and help_suggest prints it.

suggest_message equ     bdos_allocation ; not in use between commands

; Look for a Mouse program with the name in ccp_fcb.
; In:  HL -> the start of the message
; Out: Z if there is one, and then suggest_message is complete.  Uses all.
suggest_compose:
        ld      de,suggest_message
suggest_copy_start:
        ld      a,(hl)
        ldi
        or      a
        jr      nz,suggest_copy_start
        dec     de
        push    de
        ld      hl,(ccp_fcb+FCB_TYPE)
        push    hl
        ld      a,(ccp_fcb+FCB_TYPE+2)
        push    af
        ld      hl,suggest_types-boot_rom
suggest_next_type:
        ld      de,ccp_fcb+FCB_TYPE
        ld      bc,TYPE_LENGTH
        ldir
        push    hl
        ld      de,ccp_fcb
        ld      c,F_OPEN
        call    bdos_call_host
        pop     hl
        jr      z,suggest_found
        ld      a,(hl)
        or      a
        jr      nz,suggest_next_type
        pop     af                      ; put back the type that was asked for
        ld      (ccp_fcb+FCB_TYPE+2),a
        pop     hl
        ld      (ccp_fcb+FCB_TYPE),hl
        pop     de
        or      0FFh
        ret

suggest_found:
        pop     af
        pop     hl
        pop     de
        ld      hl,ccp_fcb+FCB_DRIVE
        ld      a,(hl)
        or      a
        jr      z,suggest_name
        add     a,'A'-1
        ld      (de),a
        inc     de
        ld      a,':'
        ld      (de),a
        inc     de
suggest_name:
        ld      b,NAME_LENGTH
        call    suggest_copy_field-boot_rom
        ld      a,'.'
        ld      (de),a
        inc     de
        ld      b,TYPE_LENGTH
        call    suggest_copy_field-boot_rom
        xor     a
        ld      (de),a
        ret

; Copy part of a name, without its blanks and attribute bits.
; In:  HL -> just before it, B = its length, DE -> where it goes
; Out: HL -> its last character; DE -> past the copy.  Uses A and B.
suggest_copy_field:
        inc     hl
        ld      a,(hl)
        and     7Fh
        cp      ' '
        jr      z,suggest_skip_blank
        ld      (de),a
        inc     de
suggest_skip_blank:
        djnz    suggest_copy_field
        ret

suggest_types:
        db      "MOU","MSE","M79","M02","M16",0
suggest_mouse:
        db      "NO SUCH COMMAND; TRY MOUSE ",0
suggest_type:
        db      "NO FILE; TRY TYPE ",0
