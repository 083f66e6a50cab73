; Running another interpreter in this one's place, with the same command.

; In:  HL -> its name, of eight characters; source_fcb = the program, or no name
hand_over:
        push    hl
        ld      a,(source_fcb+FCB_NAME)
        or      a
        ld      hl,source_fcb
        ld      de,DEFAULT_FCB
        ld      bc,FCB_EXTENT
        jr      z,hand_over_find
        ldir
hand_over_find:
        pop     hl
        ld      de,source_fcb+FCB_NAME
        ld      bc,NAME_LENGTH
        ldir
        ld      hl,hand_over_type
        call    find_set_type
        xor     a
        call    hand_over_try_drive
        ld      a,1
        call    hand_over_try_drive
        ld      a,(DEFAULT_FCB+FCB_DRIVE)
        call    hand_over_try_drive
        call    error_refuse
        db      "this needs ",ERROR_FILE_NAME,", on this drive or on A:",0

; The loader and its FCB go to the top page, out of the new program's way.
; In:  A = drive.  Returns only if the interpreter is not there.
hand_over_try_drive:
        ld      (source_fcb+FCB_DRIVE),a
        call    source_probe
        ret     z
        ld      a,F_SIZE
        call    source_call_bdos
        ld      hl,(source_fcb+FCB_RANDOM)
        srl     h
        rr      l                       ; pages, rounded down
        ld      a,(text_end+1)
        sub     (high TPA)+2
        cp      l
        jp      c,error_too_large
        call    source_probe
        ld      sp,(text_end)
        ld      hl,WARM_BOOT
        push    hl
        ld      de,(text_end)
        dec     d
        push    de
        ld      hl,hand_over_load
        ld      bc,HAND_OVER_SIZE
        ldir
        push    de
        ld      hl,source_fcb
        ld      c,FCB_SIZE
        ldir
        pop     hl
        ld      de,TPA
        ret

; The loader, which is position-independent.
; In:  HL -> FCB, DE -> where the next record goes
hand_over_load:
        push    hl
        push    de
        ld      c,F_DMAOFF
        call    BDOS
        pop     hl
        ld      de,RECORD_SIZE
        add     hl,de
        ex      (sp),hl
        push    hl
        ex      de,hl
        ld      c,F_READ
        call    BDOS
        pop     hl
        pop     de
        or      a
        jr      z,hand_over_load
        ld      de,DEFAULT_DMA
        ld      c,F_DMAOFF
        call    BDOS
        jp      TPA
HAND_OVER_SIZE  equ     $-hand_over_load

hand_over_type:
        db      "COM"
