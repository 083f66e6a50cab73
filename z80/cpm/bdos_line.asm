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
        call    bios_conin
        pop     bc
        pop     hl
        cp      CR
        jr      z,line_finish
        cp      LF
        jr      z,line_finish
        call    line_edit
        jr      line_next_key
line_finish:
        ld      (hl),b
        ld      c,CR
        call    bdos_put
        ld      a,MARK_OUTPUT
        out     (PORT_MARK),a
        ret

; In:  A = key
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
        jr      z,line_retype
        cp      CTRL_E
        jr      z,line_break
        cp      CTRL_P                  ; there is no printer to switch on
        ret     z
        inc     b
        ld      c,a
        call    line_last_character
        ld      a,c
        ld      (de),a
        call    line_echo
        ld      a,c
        cp      CTRL_C
        ret     nz
        ld      a,b
        dec     a
        ret     nz
        jp      bdos_interrupt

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
        cp      80h                     ; a UTF-8 character goes whole
        jr      z,line_erase_character
        jr      line_rub_out

line_erase_all:
        ld      b,0
        ; falls through

; Blank the screen back to where the line now ends.
line_rub_out:
        call    line_measure
        ld      d,a
line_rub_out_next:
        ld      a,(bdos_column)
        cp      d
        ret     c
        ret     z
        ld      c,BACKSPACE
        call    bdos_put
        ld      c,' '
        call    bdos_put
        ld      c,BACKSPACE
        call    bdos_put
        jr      line_rub_out_next

line_abandon:
        ld      b,0
        ; falls through

line_retype:
        ld      c,'#'
        call    bdos_put
        call    line_break
        ld      c,' '
line_indent:
        ld      a,(line_start_column)
        ld      d,a
        ld      a,(bdos_column)
        cp      d
        ld      de,line_echo
        jr      nc,line_for_each
        call    bdos_put
        jr      line_indent

line_break:
        ld      c,CR
        call    bdos_put
        ld      c,LF
        jp      bdos_put

; Out: A = the column at which the line ends.  Uses C and DE.
line_measure:
        ld      a,(line_start_column)
        ld      (line_end_column),a
        ld      de,line_add_width
        call    line_for_each
        ld      a,(line_end_column)
        ret

; In:  C = character.  Uses A and HL.
line_add_width:
        ld      hl,line_end_column
        ld      a,c
        cp      ' '
        jp      nc,bdos_move_column
        cp      TAB
        jr      z,line_add_tab
        inc     (hl)
        inc     (hl)
        ret
line_add_tab:
        ld      a,(hl)
        or      7
        inc     a
        ld      (hl),a
        ret

; Call a routine with each character of the line in C.
; In:  DE -> routine, which must keep B and DE
line_for_each:
        push    hl
        push    bc
        inc     b
        jr      line_for_each_test
line_for_each_next:
        inc     hl
        ld      c,(hl)
        push    hl
        ld      h,d
        ld      l,e
        call    bdos_jump
        pop     hl
line_for_each_test:
        djnz    line_for_each_next
        pop     bc
        pop     hl
        ret

; Show a character; a control character as ^ and a letter.
; In:  C = character.  Uses A.
line_echo:
        ld      a,c
        cp      ' '
        jp      nc,bdos_put
        cp      TAB
        jp      z,bdos_put_expanded
        push    bc
        ld      c,'^'
        call    bdos_put
        pop     bc
        set     6,c
        call    bdos_put
        res     6,c
        ret

line_start_column:
        db      0
line_end_column:
        db      0
