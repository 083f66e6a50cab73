; BOOT.ROM: the boot loader, then the system that it copies to the top of RAM.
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

        org     CCP_BASE - 20h

; Reset comes here.
boot_rom:
        di
        ld      a,SERIAL_RESET
        out     (PORT_SERIAL_STATUS),a
        ld      a,SERIAL_8N1
        out     (PORT_SERIAL_STATUS),a
        ld      hl,0                    ; drive A, user 0
        ld      (IOBYTE),hl
        ; falls through

; A warm boot comes here.
boot_load_system:
        ld      hl,CCP_BASE - boot_rom
        ld      de,CCP_BASE
        ld      bc,system_end - CCP_BASE
        ldir
        jp      bios_start_system

        PLACE   CCP_BASE
        include "cpm/ccp.asm"
        include "cpm/ccp_parse.asm"
        include "cpm/ccp_print.asm"
        include "cpm/ccp_files.asm"
        include "cpm/ccp_program.asm"
        include "cpm/ccp_submit.asm"
        include "cpm/ccp_help.asm"

        PLACE   BDOS_BASE
        include "cpm/bdos.asm"
        include "cpm/bdos_console.asm"
        include "cpm/bdos_line.asm"
        include "cpm/bdos_disk.asm"

        PLACE   BIOS_BASE
        include "cpm/bios.asm"
system_end:

; Memory that a warm boot leaves alone.
bios_key_is_held equ    system_end
bios_held_key   equ     system_end + 1
bdos_column     equ     system_end + 2
bdos_stack      equ     system_end + 80h
program_stack   equ     0               ; grows down from the top of memory
