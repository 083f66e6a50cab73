; The BDOS's console functions, a character at a time.
;
; They go through the BIOS jump table, which programs may patch, and so do not
; count on any register to survive it.

; Function 1. Control keys other than CR, LF, tab and backspace are not echoed.
bdos_read_with_echo:
        call    bios_conin
        ld      c,a
        cp      ' '
        jr      nc,bdos_echo_key
        cp      CR
        jr      z,bdos_echo_key
        cp      BACKSPACE
        ret     c
        cp      LF+1
        ret     nc
bdos_echo_key:
        ld      a,MARK_KEY_ECHO
        ; falls through

; In:  A = mark, C = character
; Out: A = character.
bdos_put_marked:
        out     (PORT_MARK),a
        call    bdos_put_expanded
        ld      a,MARK_OUTPUT
        out     (PORT_MARK),a
        ld      a,c
        ret

; Function 6. E = FFh reads a key if there is one; any other E is sent as it is.
bdos_direct_io:
        inc     e
        jr      z,bdos_direct_input
        call    bios_conout
        xor     a
        ret
bdos_direct_input:
        ld      a,MARK_KEY_WANTED
        out     (PORT_MARK),a
        call    bios_const
        or      a
        ld      a,MARK_OUTPUT
        out     (PORT_MARK),a
        ld      a,0
        ret     z
        jp      bios_conin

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
        call    bdos_pause_on_ctrl_s
        pop     bc
        ld      a,c
        cp      TAB
        jr      nz,bdos_put
        ld      a,MARK_TAB
        jr      bdos_put_marked

; ^S stops output until the next key, and ^C then ends the program.
bdos_pause_on_ctrl_s:
        call    bios_const
        or      a
        ret     z
        call    bios_conin
        cp      CTRL_S
        jp      nz,bios_hold_key
        call    bios_conin
        cp      CTRL_C
        ret     nz
        jp      bdos_interrupt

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
        cp      CR
        ret     nz
        ld      (hl),0
        ret
bdos_move_left:
        ld      a,(hl)
        or      a
        ret     z
        dec     (hl)
        ret
