; BDOS function 10: reading a line, with CP/M's editing keys.
;
; Throughout, HL -> the buffer's length byte and B = the length so far.

; In:  DE -> buffer: capacity, length, text
bdos_read_line:
        ld      a,MARK_LINE_ECHO
        out     (PORT_MARK),a
        ld      a,(bdos_column)
        ld      (line_start_column),a
        ex      de,hl
        inc     hl
        ld      b,0
line_next_key:
        dec     hl
        ld      a,(hl)
        inc     hl
        cp      b
        jr      z,line_finish           ; full
        push    hl
        push    bc
        call    bdos_read_key
        pop     bc
        pop     hl
        ld      c,a
        ld      a,(bdos_mode)
        and     MODE_RECALL
        call    nz,line_recall
        jr      nz,line_next_key
        ld      a,c
        cp      CR
        jr      z,line_finish
        cp      LF
        jr      z,line_finish
        call    line_edit
        jr      line_next_key

line_finish_early:
        pop     af                      ; line_edit's return address
line_finish:
        ld      (hl),b
        ld      c,CR
        call    bdos_put
        ld      a,MARK_OUTPUT
        out     (PORT_MARK),a
        ret

; Pass a key to the host adapter, which keeps the earlier lines and recalls one for Up or Down.
; In:  C = key
; Out: NZ if a recalled line has replaced this one; else Z, and C is kept.
line_recall:
        ld      (hl),b
        call    line_store
        dec     b
        push    hl
        push    bc
        ex      de,hl
        dec     de
        ld      c,HOST_RECALL
        call    bdos_call_host
        pop     bc
        pop     hl
        ret     z
        call    line_erase_all
        ld      b,(hl)
        call    line_show
        or      0FFh
        ret

; In:  A = C = key
line_edit:
        cp      BACKSPACE
        jr      z,line_erase_character
        cp      DEL
        jr      z,line_erase_character
        cp      CTRL_X
        jr      z,line_erase_all
        cp      CTRL_U
        jr      z,line_abandon
        cp      CTRL_R
        jp      z,line_retype
        cp      CTRL_E
        jp      z,line_break
        cp      CTRL_P
        jr      z,line_switch_printer
        call    line_store
        call    line_echo
        ld      a,(bdos_mode)
        and     MODE_KEEP_CTRL_C
        ld      a,c
        jr      nz,line_end_on_control
        cp      CTRL_C
        ret     nz
        ld      a,b
        dec     a
        ret     nz
        jp      bdos_interrupt

; Under MODE_KEEP_CTRL_C, ^C ends the line, and so does ^D as its first key.
line_end_on_control:
        sub     CTRL_C
        jr      z,line_finish_early
        dec     a                       ; ^D
        ret     nz
        inc     a
        cp      b
        jr      z,line_finish_early
        ret

line_switch_printer:
        ld      a,(bdos_echoes_to_list)
        cpl
        ld      (bdos_echoes_to_list),a
        ret

; Add a character.
; In:  C = character.  Uses A and DE.
line_store:
        inc     b
        call    line_last_character
        ld      a,c
        ld      (de),a
        ret

; Out: DE -> the last character.
line_last_character:
        ld      e,b
        ld      d,0
        ex      de,hl
        add     hl,de
        ex      de,hl
        ret

line_erase_character:
        ld      a,b
        or      a
        ret     z
        call    line_last_character
        dec     b
        ld      a,(de)
        and     0C0h
        cp      80h                     ; erase every byte of a UTF-8 character
        jr      z,line_erase_character
        jr      line_rub_out

line_abandon:
        ld      b,0
        jr      line_retype

line_erase_all:
        ld      b,0
        ; falls through, into bdos_line_echo.asm
