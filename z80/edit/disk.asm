; Calling the BDOS's file functions, and surviving a Bdos Err.
;
; CP/M prints the error, waits for a key and reboots, all through the BIOS's
; jump table. So during a call the table is patched to lead here. What CP/M prints
; is kept for our own message, and its wait or reboot returns from the call.

DISK_DRIVES     equ     16
DISK_ERROR_TEXT_CAPACITY equ 40

; In:  HL -> name
; Out: NZ if there is such a file, which is then open.
disk_open:
        call    disk_prepare
        ld      c,F_OPEN
        call    disk_call_on_file
        inc     a
        ret

; In:  HL -> a name for disk_fcb
disk_prepare:
        ld      de,disk_fcb
        ld      bc,NAME_SIZE
        ldir
        ld      b,FCB_SIZE-NAME_SIZE
        xor     a
disk_prepare_next:
        ld      (de),a
        inc     de
        djnz    disk_prepare_next
        ret

; In:  HL -> the old name, DE -> the new
; Out: C = the function.
disk_prepare_rename:
        push    de
        call    disk_prepare
        pop     hl
        inc     hl
        ld      de,disk_fcb+FCB_NEW_NAME+FCB_NAME
        ld      bc,NAME_SIZE-FCB_NAME
        ldir
        ld      c,F_RENAME
        ret

; Call this after disk_open, whatever it found.
; Out: A = FFh and NZ if the file or its drive is read-only; else 0 and Z.
disk_is_read_only:
        ld      a,(disk_fcb+FCB_TYPE)
        rla
        sbc     a,a
        ret     nz
        ld      c,DRV_ROVEC
        ; falls through

; In:  C = a function that gives a bit for each drive
; Out: A = FFh and NZ if that of disk_fcb's drive is set; else 0 and Z.
disk_test_drive:
        call    BDOS
        ld      a,(disk_fcb+FCB_DRIVE)
        ld      b,a
disk_next_drive:
        rr      h
        rr      l
        djnz    disk_next_drive
        sbc     a,a
        ret

; As disk_call, for a function that only zmouse has. On any other system it gives 0 and Z.
disk_call_ours:
        call    start_is_ours
        jr      z,disk_call
        xor     a
        ret

; After a Bdos Err this goes to disk_handler, with its words as THE_DETAIL.
; In:  C = function
; Out: A = result, Z if 0.
disk_call_on_file:
        ld      de,disk_fcb
disk_call:                              ; the same, with DE = argument
        xor     a
        ld      (disk_error_text_length),a
        ld      (disk_error_text),a
        call    disk_try_or_reset
        ld      hl,disk_error_text_length
        ld      (hl),DISK_ERROR_TEXT_CAPACITY ; keep this error's text, and not a later one's
        ret     nc
        ld      hl,disk_error_text
        ld      (row_detail),hl
        ld      hl,(disk_handler)
        jp      (hl)

; In:  C = function
; Out: A = result, Z if 0; or after a Bdos Err, FFh and carry.
disk_try_on_file:
        ld      de,disk_fcb
disk_try_or_reset:
        call    disk_try
        ret     nc
        call    disk_reset
        or      0FFh
        scf
        ret

; Do for the drives what a reboot would have done. The screen is drawn afresh,
; since a BIOS may have printed its own error without going through its jump table.
disk_reset:
        ld      c,DRV_ALLRESET
        call    disk_try
        ld      a,(DRIVE_AND_USER)
        and     0Fh
        ld      e,a
        ld      c,DRV_SET
        call    disk_try
        ld      a,(start_has_screen)
        or      a
        call    nz,view_clear
        jp      start_reset_modes

; In:  C = function, DE = argument
; Out: A = result, Z if 0; carry after a Bdos Err.
disk_try:
        call    disk_exchange_entries
        ld      (disk_stack),sp
        call    BDOS
        or      a
        jr      disk_exchange_entries
disk_stopped:
        ld      sp,(disk_stack)
        scf
        ; falls through

; Keeps AF, C and DE.
disk_exchange_entries:
        push    af
        push    bc
        push    de
        ld      hl,(WARM_BOOT+1)
        ld      de,disk_entries
        ld      b,BIOS_ENTRIES_SIZE
disk_exchange_next:
        ld      c,(hl)
        ld      a,(de)
        ld      (hl),a
        ld      a,c
        ld      (de),a
        inc     hl
        inc     de
        djnz    disk_exchange_next
        pop     de
        pop     bc
        pop     af
        ret

disk_entries:
        jp      disk_stopped            ; WBOOT
        jp      disk_no_key             ; CONST
        jp      disk_stopped            ; CONIN
        jp      disk_record_error       ; CONOUT

; In:  C = character
disk_record_error:
        ld      a,c
        cp      ' '
        ret     c
        ld      hl,disk_error_text_length
        ld      a,(hl)
        cp      DISK_ERROR_TEXT_CAPACITY
        ret     nc
        inc     (hl)
        ld      e,(hl)
        ld      d,0
        add     hl,de
        ld      (hl),c
        inc     hl
        ld      (hl),d
disk_no_key:
        xor     a
        ret

disk_handler:
        dw      0
disk_stack:
        dw      0
disk_error_text_length:
        db      DISK_ERROR_TEXT_CAPACITY
disk_error_text:
        ds      DISK_ERROR_TEXT_CAPACITY+1
disk_fcb:
        ds      FCB_SIZE
