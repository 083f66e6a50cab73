; The rescue file. While there are unsaved changes, zmouse keeps a copy of the text as
; NAME.SAV, so that switching the machine off loses nothing. Other systems have no such file.

; Bring the copy up to date, if the text has changed.
; Out: Z.
rescue_update:
        ld      hl,text_is_changed
        bit     7,(hl)
        ret     z
        res     7,(hl)
        ld      de,text_parts
        jr      rescue_call

; If the text is still unsaved, the next rescue_update makes the file again.
rescue_erase:
        ld      hl,text_is_changed
        xor     a
        sub     (hl)
        sbc     a,a
        ld      (hl),a
        ld      de,0
rescue_call:
        ld      c,F_RESCUE
        call    start_call_ours
        xor     a
        ret

rescue_words:
        db      "A file of the same name, with type SAV, may hold text that was never saved",0
