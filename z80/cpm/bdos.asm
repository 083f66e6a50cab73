; The BDOS: its entry, and the table of its functions.

        db      "zmouse"                ; where CP/M keeps its serial number

; In:  C = function, DE = argument
; Out: HL = result, A = L, B = H, carry clear.  Keeps IX, IY and the alternate registers.
bdos_entry:
        jp      bdos_dispatch           ; debuggers copy this jump, and patch it
bdos_error_vectors:                     ; a program may patch these too, to survive an error
        dw      bdos_bad_sector,bdos_select,bdos_read_only,bdos_file_read_only

bdos_dispatch:
        ld      (bdos_caller_stack),sp
        ld      sp,bdos_stack
        call    bdos_run_function
        ld      sp,(bdos_caller_stack)
        ld      b,h
        ld      a,l
        or      a
        ret

bdos_caller_stack:
        dw      0
bdos_mode:                              ; MODE_ bits
        db      0
bdos_echoes_to_list:                    ; FFh after ^P
        db      0
bdos_disk_parameters:
        ds      15

; CP/M 1.4 kept its disk's shape here, and its STAT reads it from this address.
        PLACE   BDOS_BASE + 3Ch
        db      4,15                    ; the block's shift and mask
        db      0FFh                    ; the highest block number

bdos_run_function:
        ld      a,c
        cp      DRV_ALLRESET
        jp      nc,bdos_disk_function
        ld      hl,bdos_console_functions
        ld      b,0
        call    bdos_jump_by_table
        ld      l,a
        ld      h,0
        ret

; In:  HL -> table, BC = index.  The routine is given E in C.
bdos_jump_by_table:
        add     hl,bc
        add     hl,bc
        ld      a,(hl)
        inc     hl
        ld      h,(hl)
        ld      l,a
        ld      c,e
bdos_jump:
        jp      (hl)

; In:  DE = argument, C = E
; Out: A = result.
bdos_console_functions:
        dw      bios_warm_boot_entry    ;  0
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
        dw      bdos_key_status         ; 11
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

; Function 109, of CP/M 3.
; In:  DE = FFFFh to ask, or else E = MODE_ bits
; Out: HL = the mode.
bdos_console_mode:
        ld      hl,bdos_mode
        inc     d
        jr      z,bdos_get_mode
        ld      (hl),e
bdos_get_mode:
        ld      l,(hl)
        ld      h,0
        ret

; End the program because of ^C.
bdos_interrupt:
        ld      c,P_CODE
        ld      de,CODE_INTERRUPTED
        call    bdos_call_host
        rst     WARM_BOOT
