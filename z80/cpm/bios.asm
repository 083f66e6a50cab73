; The BIOS: booting and the serial console.
;
; Drives are host folders and have no sectors, so the sector calls fail.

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
        jp      bios_ignore             ; no printer
bios_punch:
        jp      bios_ignore             ; no punch
bios_reader:
        jp      bios_read_key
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

bios_warm_boot:
        ld      a,HOST_DONE
        out     (PORT_HOST_CALL),a
        ld      hl,boot_load_system - boot_rom
        ; falls through

; In:  HL = offset in the boot ROM
bios_enter_rom:
        ld      a,1
        out     (PORT_ROM),a
        jp      (hl)

; The boot ROM comes here with the system loaded.
bios_start_system:
        xor     a
        out     (PORT_ROM),a
        out     (PORT_MARK),a
        ld      a,0C3h                  ; JP
        ld      (WARM_BOOT),a
        ld      (BDOS),a
        ld      hl,bios_warm_boot_entry
        ld      (WARM_BOOT+1),hl
        ld      hl,bdos_entry
        ld      (BDOS+1),hl
        jp      ccp_start

; Out: A = FFh if a key is waiting, else 0.
bios_key_status:
        ld      a,(bios_key_is_held)
        or      a
        ret     nz
        in      a,(PORT_SERIAL_STATUS)
        and     SERIAL_RECEIVED
        ret     z
        ; falls through

bios_ready:
        or      0FFh
        ret

; Wait for a key.
; Out: A = key.
bios_read_key:
        ld      a,(bios_key_is_held)
        or      a
        jr      z,bios_wait_for_key
        xor     a
        ld      (bios_key_is_held),a
        ld      a,(bios_held_key)
        ret
bios_wait_for_key:
        in      a,(PORT_SERIAL_STATUS)
        and     SERIAL_RECEIVED
        jr      z,bios_wait_for_key
        in      a,(PORT_SERIAL_DATA)
        ret

; Put a key back. It is held here and not in the BDOS, so that a program that
; prints through the one and reads through the other loses nothing.
; In:  A = key.  Uses A.
bios_hold_key:
        ld      (bios_held_key),a
        ld      a,0FFh
        ld      (bios_key_is_held),a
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
