; Asking zmouse how to read a file. It examines the whole text, as its run command
; does. On any other system, decode.asm and guess_79.asm decide instead.

; Turn the advice into switches, unless the command has its own.  Uses all.
advice_ask:
        ld      hl,DEFAULT_DMA
        ld      de,command_tail
        ld      bc,RECORD_SIZE
        ldir
        call    system_is_ours
        ret     nz
        ld      a,F_ADVISE
        call    source_call_bdos
        ld      (advice),a
        or      a
        ret     z
        if      !MOUSE_2002
        call    advice_take
        endif
        ; falls through

; Put the command tail back, for another interpreter to read.  Uses BC, DE and HL.
advice_restore_tail:
        ld      hl,command_tail
        ld      de,DEFAULT_DMA
        ld      bc,RECORD_SIZE
        ldir
        ret

        if      !MOUSE_2002
; In:  A = the advice.  Uses all.
advice_take:
        ld      b,a
        ld      a,(command_asks_cpm)
        or      a
        ret     nz
        ld      a,b
        and     ADVICE_WIDE
        ld      hl,command_asks_wide
        or      (hl)
        ld      (hl),a
        if      MOUSE_79
        ld      a,b
        and     ADVICE_REVERSED
        ret     z
        ld      a,0FFh
        ld      (command_asks_reversed),a
        ret
        else
        ld      c,a
        ld      hl,command_asks_83
        ld      a,(command_asks_reversed)
        or      (hl)
        ret     nz
        ld      a,b
        and     ADVICE_DIALECT
        ld      (hl),a
        if      !WIDE_CELLS
        cp      ADVICE_83
        jr      nz,advice_show
        inc     c
        dec     c
        ret     nz                      ; MOUSE32 is about to ask again, and will show it
        endif
advice_show:
        ld      hl,DEFAULT_DMA
        jp      output_message
        endif
        endif

; Call this once the file is open.  Uses A.
advice_set_mask:
        ld      a,(advice)
        and     ADVICE_DOCUMENT
        cpl
        ld      (source_mask),a
        ret

advice:
        db      0
