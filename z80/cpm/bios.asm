; The BIOS: booting, the serial console, and the devices on the host adapter.
;
; The host adapter works in files and not sectors, so the sector calls fail.

bios_jump_table:
        jp      bios_cold_boot
bios_warm_boot_entry:
        jp      bios_warm_boot
bios_const:
        jp      bios_key_status
bios_conin:
        jp      bios_read_key
bios_conout:
        jp      bios_write_character
bios_list:
        jp      bios_write_list
bios_punch:
        jp      bios_write_punch
bios_reader:
        jp      bios_read_reader
        jp      bios_ignore             ; HOME
        jp      bios_no_such_disk       ; SELDSK
        jp      bios_ignore             ; SETTRK
        jp      bios_ignore             ; SETSEC
        jp      bios_ignore             ; SETDMA
        jp      bios_disk_error         ; READ
        jp      bios_disk_error         ; WRITE
        jp      bios_ready              ; LISTST
        jp      bios_same_sector        ; SECTRAN

bios_cold_boot:
        ld      hl,0
        jr      bios_enter_rom

; The return address that a program is given.
bios_program_returned:
        ld      hl,boot_load_ccp - boot_rom
        jr      bios_program_done

bios_warm_boot:
        ld      hl,boot_load_system - boot_rom
bios_program_done:
        ld      a,HOST_DONE
        out     (PORT_HOST_CALL),a
        ; falls through

; In:  HL = offset in the boot ROM
bios_enter_rom:
        ld      a,1
        out     (PORT_ROM),a
        jp      (hl)

; In:  HL = where to jump once the ROM is switched out
bios_leave_rom:
        xor     a
        out     (PORT_ROM),a
        out     (PORT_MARK),a
        jp      (hl)

; Out: A = FFh if a key is waiting, else 0.
bios_key_status:
        ld      a,(bios_held)
        or      a
        jr      nz,bios_ready
        in      a,(PORT_SERIAL_STATUS)
        and     SERIAL_RECEIVED
        ret     z
        ; falls through

bios_ready:
        or      0FFh
        ret

; Out: A = character. It is the console's for RDR:=TTY:, or if there is no reader.
bios_read_reader:
        ld      a,(IOBYTE)
        and     00001100b
        jr      z,bios_read_key
        ld      a,A_READ
        call    bios_call_host
        in      a,(PORT_HOST_HIGH)
        or      a
        in      a,(PORT_HOST_LOW)
        ret     z
        ; falls through

; Wait for a key.
; Out: A = key.
bios_read_key:
        ld      a,(bios_held)
        or      a
        ld      a,HOST_TAKE_KEY
        jr      nz,bios_use_queue
bios_wait_for_key:
        in      a,(PORT_SERIAL_STATUS)
        and     SERIAL_RECEIVED
        jr      z,bios_wait_for_key
        in      a,(PORT_SERIAL_DATA)
        ret

; Keys that were typed ahead wait in the host adapter. The BIOS hands them out, and not the
; BDOS, so that a program that prints through the BDOS and reads through the BIOS loses none.
; In:  A = HOST_HOLD_KEY or HOST_TAKE_KEY, C = a key to hold
; Out: A = the key taken.
bios_use_queue:
        call    bios_call_host
        in      a,(PORT_HOST_HIGH)
        ld      (bios_held),a
        in      a,(PORT_HOST_LOW)
        ret

; In:  C = character. PUN:=TTY: is the console.
bios_write_punch:
        ld      a,(IOBYTE)
        and     00110000b
        jr      z,bios_write_character
        ld      a,A_WRITE
        jr      bios_call_host

; In:  C = character. LST:=TTY: and LST:=CRT: are the console.
bios_write_list:
        ld      a,(IOBYTE)
        rla
        jr      nc,bios_write_character
        ld      a,L_WRITE
        ; falls through

; In:  A = function, C = the low byte of its argument
bios_call_host:
        push    af
        ld      a,c
        out     (PORT_HOST_LOW),a
        pop     af
        out     (PORT_HOST_CALL),a
        ret

; In:  C = character.  Uses A.
bios_write_character:
        in      a,(PORT_SERIAL_STATUS)
        and     SERIAL_CAN_SEND
        jr      z,bios_write_character
        ld      a,c
        out     (PORT_SERIAL_DATA),a
        ; falls through

bios_ignore:
        ret

bios_no_such_disk:
        ld      hl,0
        ret

bios_disk_error:
        ld      a,1
        or      a
        ret

bios_same_sector:
        ld      h,b
        ld      l,c
        ret

; These variables are in the BIOS because a warm boot reloads the BDOS.
bios_held:                              ; HELD_ bits
        db      0
bdos_column:                            ; counted from the last LF, as CP/M does
        db      0
bdos_margin:                            ; the value of bdos_column at the screen's left edge
        db      0
