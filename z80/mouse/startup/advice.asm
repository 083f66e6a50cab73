; Asking zmouse how to read a file. It examines the whole text, as its run command
; does. On any other system, decode.asm and guess_79.asm decide instead.

; Overwrites the command's tail, and returns only if the dialect is one of this .COM's.
; Uses all.
advice_ask:
        call    system_is_ours
        ret     nz
        ld      a,F_ADVISE
        call    source_call_bdos
        ld      (advice),a
        if      !MOUSE_2002 && !MOUSE_79
        and     low not ADVICE_DOCUMENT
        ret     z
        ld      b,a
        ld      hl,command_asks_83
        ld      a,(dialect_is_variant)
        or      (hl)
        ret     nz
        ld      (hl),b                  ; nothing is left to guess
        ld      hl,DEFAULT_DMA
        call    output_message
        call    command_restore_tail
        ld      a,(command_asks_83)
        cp      ADVICE_CPM
        ret     c
        jp      z,choose_cpm
        cp      ADVICE_2002
        jp      c,choose_79
        ld      hl,choose_mouse_2002
        jp      z,choose_other
        ld      hl,choose_mouse_16
        jp      choose_other
        else
        ret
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
