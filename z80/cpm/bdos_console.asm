; The BDOS's console output.
;
; It goes through the BIOS jump table, which programs may patch, so no register is
; trusted to survive a call of the BIOS.

; Send a character, and tell the host what kind of output it is.
; In:  A = a MARK_ number, C = character
; Out: A = character.
bdos_put_marked:
        out     (PORT_MARK),a
        call    bdos_put_expanded
        ld      a,MARK_OUTPUT
        out     (PORT_MARK),a
        ld      a,c
        ret

; Function 9.
; In:  DE -> text, ended by $
bdos_write_string:
        ld      a,(de)
        ld      c,a
        sub     '$'
        ret     z
        inc     de
        push    de
        call    bdos_write
        pop     de
        jr      bdos_write_string

; Function 2.
; In:  C = character
bdos_write:
        push    bc
        call    bdos_key_status
        pop     bc
        ld      a,c
        cp      TAB
        jr      nz,bdos_put
        ld      a,MARK_TAB
        jr      bdos_put_marked

; Send a character, or for a tab, blanks up to the next multiple of 8.
; In:  C = character.  Keeps BC, DE and HL.
bdos_put_expanded:
        ld      a,c
        cp      TAB
        jr      nz,bdos_put
        push    bc
        ld      c,' '
bdos_fill_tab:
        call    bdos_put
        and     7
        jr      nz,bdos_fill_tab
        pop     bc
        ret

; Send a character and follow the cursor.
; In:  C = character
; Out: A = the cursor's column.  Keeps BC, DE and HL.
bdos_put:
        push    hl
        push    de
        push    bc
        call    bios_conout
        pop     bc
        ld      a,(bdos_echoes_to_list)
        or      a
        jr      z,bdos_put_done
        push    bc
        call    bios_list
        pop     bc
bdos_put_done:
        ld      hl,bdos_column
        call    bdos_move_column
        ld      a,(hl)
        pop     de
        pop     hl
        ret

; In:  C = character, HL -> column.  Uses A.
bdos_move_column:
        ld      a,c
        cp      ' '
        jr      c,bdos_move_for_control
        cp      0C0h
        jr      nc,bdos_move_right
        cp      DEL                     ; DEL and the later bytes of a UTF-8 character take no room
        ret     nc
bdos_move_right:
        inc     (hl)
        ret
bdos_move_for_control:
        cp      BACKSPACE
        jr      z,bdos_move_left
        cp      LF
        jr      z,bdos_move_down
        cp      CR
        ret     nz
        ld      a,(hl)
        jr      bdos_set_margin
bdos_move_down:
        ld      a,(bdos_margin)
        sub     (hl)
        ld      (hl),0
bdos_set_margin:
        ld      (bdos_margin),a
        ret
bdos_move_left:
        ld      a,(hl)
        or      a
        ret     z
        dec     (hl)
        ret
