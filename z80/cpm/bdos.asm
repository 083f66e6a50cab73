; The BDOS: its entry, and the table of its functions.

        db      "zmouse"                ; where CP/M keeps its serial number

; In:  C = function, DE = argument
; Out: HL = result, A = L, B = H, carry clear.  Keeps IX, IY and the alternate registers.
bdos_entry:
        jp      bdos_dispatch           ; debuggers copy this jump, and patch it
        dw      WARM_BOOT,WARM_BOOT     ; CP/M's four error vectors, which programs patch too
        dw      WARM_BOOT,WARM_BOOT

bdos_dispatch:
        ld      (bdos_caller_stack),sp
        ld      sp,bdos_stack
        call    bdos_run_function
        ld      sp,(bdos_caller_stack)
        ld      b,h
        ld      a,l
        or      a
        ret

; CP/M 1.4 kept its disk's shape here, and the STAT of that time comes looking.
        PLACE   BDOS_BASE + 3Ch
        db      DISK_BLOCK_SHIFT,DISK_BLOCK_RECORDS-1
        db      0FFh                    ; the last block that it can count

bdos_run_function:
        ld      a,c
        cp      DRV_ALLRESET
        jp      nc,bdos_disk_function
        ld      hl,bdos_console_functions
        ld      b,0
        add     hl,bc
        add     hl,bc
        ld      a,(hl)
        inc     hl
        ld      h,(hl)
        ld      l,a
        ld      c,e
        call    bdos_jump
        ld      l,a
        ld      h,0
        ret
bdos_jump:
        jp      (hl)

; In:  DE = argument, C = E
; Out: A = result.
bdos_console_functions:
        dw      WARM_BOOT               ;  0
        dw      bdos_read_with_echo     ;  1
        dw      bdos_write              ;  2
        dw      bios_reader             ;  3
        dw      bios_punch              ;  4
        dw      bios_list               ;  5
        dw      bdos_direct_io          ;  6
        dw      bdos_get_iobyte         ;  7
        dw      bdos_set_iobyte         ;  8
        dw      bdos_write_string       ;  9
        dw      bdos_read_line          ; 10
        dw      bios_const              ; 11
        dw      bdos_version            ; 12

bdos_set_iobyte:
        ld      a,e
        ld      (IOBYTE),a
        ; falls through

bdos_get_iobyte:
        ld      a,(IOBYTE)
        ret

bdos_version:
        ld      a,22h
        ret

; End the program because of ^C.
bdos_interrupt:
        ld      c,P_CODE
        ld      de,CODE_INTERRUPTED
        call    bdos_call_host
        jp      WARM_BOOT

bdos_caller_stack:
        dw      0
