; BOOT.ROM: the boot loader, the CCP's texts, and the system that is copied to the top of RAM.
;
; All is assembled for the addresses where the system runs. The loader itself
; runs at 0, so it refers to the ROM by offsets from boot_rom.

        include "include/ascii.inc"
        include "include/cpm.inc"
        include "cpm/hardware.inc"

; Continue at a fixed address, or fail if the code so far has passed it.
PLACE   macro   address
        if      $ > address
        .error  The part before this one has outgrown its place
        endif
        org     address
        endm

bdos_stack      equ     BIOS_BASE
program_stack   equ     0               ; grows down from the top of memory
bdos_allocation equ     0FEE0h          ; 256 bytes that only function 27 fills, so a deep stack may use them
ccp_stack       equ     0FFFEh          ; below a program's return address, which a resident program may reuse

; Copy part of the system to its place.
LOAD    macro   first,limit
        ld      hl,first - boot_rom
        ld      de,first
        ld      bc,limit - first
        ldir
        endm

        org     CCP_BASE - 0C00h

; Reset comes here.
boot_rom:
        di
        ld      a,SERIAL_RESET
        out     (PORT_SERIAL_STATUS),a
        ld      a,SERIAL_8N1
        out     (PORT_SERIAL_STATUS),a
        ld      hl,IOBYTE_AT_START      ; and drive A, user 0
        ld      (IOBYTE),hl
        LOAD    BIOS_BASE,bios_end
        ; falls through

; A warm boot comes here. It leaves the BIOS alone, with whatever was patched into it.
boot_load_system:
        LOAD    CCP_BASE,bdos_end
        ld      a,0C3h                  ; JP
        ld      (WARM_BOOT),a
        ld      (BDOS),a
        ld      hl,bios_warm_boot_entry
        ld      (WARM_BOOT+1),hl
        ld      hl,bdos_entry
        ld      (BDOS+1),hl
        ld      hl,ccp_start
        jp      bios_leave_rom

; A program that returns comes here. Page zero and the BDOS stay as it left them, so that
; a resident program keeps working. Only the CCP is reloaded, since it may be overwritten.
boot_load_ccp:
        LOAD    CCP_BASE,ccp_end
        ld      hl,ccp_resume
        jp      bios_leave_rom

        include "cpm/ccp_texts.asm"
        include "cpm/ccp_suggest.asm"

        PLACE   CCP_BASE
        include "cpm/ccp.asm"
        include "cpm/ccp_drives.asm"
        include "cpm/ccp_parse.asm"
        include "cpm/ccp_print.asm"
        include "cpm/ccp_files.asm"
        include "cpm/ccp_program.asm"
        include "cpm/ccp_submit.asm"
        include "cpm/ccp_help.asm"
ccp_end:

        PLACE   BDOS_BASE
        include "cpm/bdos.asm"
        include "cpm/bdos_console.asm"
        include "cpm/bdos_keys.asm"
        include "cpm/bdos_line.asm"
        include "cpm/bdos_line_echo.asm"
        include "cpm/bdos_disk.asm"
bdos_end:

        PLACE   bdos_stack - 48

        PLACE   BIOS_BASE
        include "cpm/bios.asm"
bios_end:

        PLACE   bdos_allocation
