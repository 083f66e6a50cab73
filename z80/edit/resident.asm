; The page that stays in memory while a program runs.
;
; It hooks two entries of the BIOS's jump table: console output, to record an error
; message, and the warm boot, to load the editor again. It lies in the page below the
; BDOS. On zmouse it lies in function 27's buffer instead, and so costs no memory.

RESIDENT_SIZE   equ     100h

; Copy the page to its place, and hook the BIOS. This may overwrite the text.
resident_install:
        call    resident_remember
        ld      hl,(MEMORY_TOP)
        ld      (resident+1),hl
        call    resident_choose_place
        push    hl
        ld      de,resident
        or      a
        sbc     hl,de
        ld      b,h
        ld      c,l
        call    resident_relocate
        ld      hl,(WARM_BOOT+1)
        inc     hl
        ld      (resident_wboot_entry),hl
        ld      de,resident_return
        call    resident_hook
        ld      (resident_wboot),de
        ld      de,BIOS_CONOUT-BIOS_WBOOT
        add     hl,de
        ld      (resident_conout_entry),hl
        ld      de,resident_watch
        call    resident_hook
        ld      (resident_conout),de
        ld      (resident_watched),de
        pop     de
        ld      hl,resident
        ld      bc,RESIDENT_SIZE
        ldir
        ret

resident_remember:
        COPY    name_file,resident_file,NAME_SIZE
        COPY    run_switches,resident_switches,SWITCHES_SIZE
        ld      hl,(text_gap)
        ld      (resident_cursor),hl
        ld      hl,(view_top)
        ld      (resident_top),hl
        ld      a,(keys_are_adm3a)
        ld      (resident_keys),a
        ld      a,0FFh
        ld      (resident_length),a
        ret

; Out: HL -> the page, which no program will now use.
resident_choose_place:
        ld      c,DRV_ALLOCVEC
        call    start_is_ours
        jp      z,BDOS
        ld      hl,(MEMORY_TOP)
        ld      l,0
        dec     h
        ld      (MEMORY_TOP),hl
        ret

; In:  BC = how far the page will move.  Keeps BC.
resident_relocate:
        ld      hl,resident_addresses
        ld      a,RESIDENT_ADDRESSES
resident_relocate_next:
        ld      e,(hl)
        inc     hl
        ld      d,(hl)
        inc     hl
        push    hl
        ex      de,hl
        ld      e,(hl)
        inc     hl
        ld      d,(hl)
        dec     hl
        call    resident_hook
        pop     hl
        dec     a
        jr      nz,resident_relocate_next
        ret

; Store DE+BC in the word at HL.
; Out: DE = what it was.  Keeps A, BC and HL.
resident_hook:
        ex      de,hl
        add     hl,bc
        ex      de,hl
        push    bc
        ld      c,(hl)
        ld      (hl),e
        inc     hl
        ld      b,(hl)
        ld      (hl),d
        dec     hl
        ld      d,b
        ld      e,c
        pop     bc
        ret

; Where the page holds an address within itself.
resident_addresses:
        dw      resident_watch+1,resident_match+1,resident_match_anew+1,resident_begin+1
        dw      resident_keep_match+1,resident_open+1,resident_enter+1
RESIDENT_ADDRESSES equ  ($-resident_addresses)/2

resident:
        jp      0                       ; to the BDOS, since MEMORY_TOP is also its entry

; Record the output that follows the latest "error: " at the start of a line.
; In:  C = character
resident_watch:
        ld      hl,resident_length
        ld      a,(hl)
        cp      RESIDENT_MESSAGE_SIZE
        jr      nc,resident_match
        inc     (hl)
        ld      e,(hl)
        ld      d,0
        add     hl,de
        ld      (hl),c
resident_match:
        ld      hl,resident_heading+1   ; -> the next character to match; patched below
        ld      a,c
        cp      (hl)
        inc     hl
        jr      z,resident_matched
resident_match_anew:
        ld      hl,resident_heading+1
        cp      LF
        jr      z,resident_keep_match
        dec     hl
resident_matched:
        ld      a,(hl)
        or      a
        jr      nz,resident_keep_match
resident_begin:
        ld      (resident_length),a
resident_keep_match:
        ld      (resident_match+1),hl
        jp      0
resident_watched equ    $-2

; A warm boot comes here: unhook the BIOS and reload the editor, or if EDIT.COM has gone, reboot.
resident_return:
        ld      sp,DEFAULT_DMA+RECORD_SIZE
        ld      hl,0
resident_wboot  equ     $-2
        ld      (0),hl
resident_wboot_entry equ $-2
        ld      hl,0
resident_conout equ     $-2
        ld      (0),hl
resident_conout_entry equ $-2
resident_open:
        ld      hl,resident_editor
        ld      de,DEFAULT_FCB
        ld      bc,NAME_SIZE+1
        push    de
        push    de
        ldir
        ld      (DEFAULT_FCB+FCB_RECORD),bc
        ld      de,TPA
        ld      c,F_DMAOFF
        call    BDOS
        pop     de
        ld      c,F_OPEN
        call    BDOS
        pop     de
        inc     a
        jp      z,WARM_BOOT
        ld      c,F_READ
        call    BDOS
resident_enter:
        ld      hl,resident
        jp      reload_editor

resident_heading:
        db      LF,"error: ",0
resident_editor:                        ; the drive, name, type and extent
        db      0,"EDIT    COM",0
resident_file:
        ds      NAME_SIZE
resident_switches:
        ds      SWITCHES_SIZE
resident_cursor:                        ; as text_gap
        dw      0
resident_top:
        dw      0
resident_keys:
        db      0
resident_length:                        ; of the message; FFh until there is one
        db      0
resident_message:                       ; the rest of the page
RESIDENT_MESSAGE_SIZE equ resident+RESIDENT_SIZE-$
