; Composing a row in row_cells. Only printable ASCII gets there.
;
; DE -> the next cell. The routines that print keep it so, and keep BC.

ROW_END         equ     low (row_cells+COLUMNS)

; Out: DE -> the first cell.  Keeps HL.
row_clear:
        ld      a,' '
        ; falls through

; The same, with A in every cell.
row_fill:
        push    hl
        ld      hl,row_cells
        ld      b,COLUMNS/8
row_fill_next:
        rept    8
        ld      (hl),a
        inc     l
        endm
        djnz    row_fill_next
        pop     hl
        ld      de,row_cells
        ret

; A line of the text, with > in the last cell if it goes on.
; In:  HL -> a character, A = its cell, from -7 to 0
row_compose_line:
        push    af
        call    row_clear
        pop     af
        add     a,e
        ld      e,a
row_line_next:
        ld      a,(hl)
        cp      ' '
        jr      c,row_line_control
        cp      DEL
        jr      nc,row_line_unprintable
        inc     hl
row_line_store:
        ld      (de),a
        inc     e
row_line_check:
        ld      a,e
        cp      ROW_END+1
        jp      c,row_line_next
        ld      a,'>'
        ld      (row_cells+COLUMNS-1),a
        ret
row_line_unprintable:
        call    line_character_after
        ld      a,'?'
        jr      row_line_store
row_line_control:
        or      a
        jr      z,row_line_zero
        call    line_stops_at
        ret     z
        inc     hl
        cp      TAB
        jr      z,row_line_tab
        ex      de,hl
        ld      (hl),'^'
        ex      de,hl
        inc     e
        add     a,'@'
        jr      row_line_store
row_line_tab:
        call    row_tab
        jr      row_line_check
row_line_zero:
        call    text_cross_gap
        jr      z,row_line_next
        ret

; Uses A.
row_tab:
        ld      a,e
        or      7
        inc     a
        ld      e,a
        ret

; In:  HL -> a message, ended by 0
; Out: HL -> past it.
row_compose:
        call    row_clear
        ; falls through

row_print:
        ld      a,(hl)
        inc     hl
        or      a
        ret     z
        push    hl
        call    row_print_part
        pop     hl
        jr      row_print
row_print_part:
        cp      ' '
        jr      nc,row_put
        cp      TAB
        jr      z,row_tab
        cp      THE_FILE_ALONE
        jp      c,name_print
        jp      z,name_print_alone
        cp      THE_DETAIL
        jr      z,row_print_detail
        ld      hl,row_control_k
        ld      a,(keys_are_adm3a)
        or      a
        jr      z,row_print
        ld      hl,row_escape
        jr      row_print

; Print the text at row_detail. A user or a program wrote it, so unprintable characters become ?.
row_print_detail:
        ld      hl,(row_detail)
row_detail_next:
        ld      a,(hl)
        or      a
        ret     z
        sub     ' '
        cp      DEL-' '
        ld      a,(hl)
        jr      c,row_detail_put
        ld      a,'?'
row_detail_put:
        call    row_put
        call    line_character_after
        jr      row_detail_next

; In:  HL = number
row_print_number:
        push    bc
        ld      bc,16*256+10
        xor     a
row_divide_next:
        add     hl,hl
        rla
        cp      c
        jr      c,row_divide_shifted
        sub     c
        inc     l
row_divide_shifted:
        djnz    row_divide_next
        pop     bc
        push    af
        ld      a,h
        or      l
        call    nz,row_print_number
        pop     af
        jr      row_print_digit

; In:  A = byte.  Keeps HL.
row_print_hex:
        push    af
        rept    4
        rrca
        endm
        call    row_print_digit
        pop     af
row_print_digit:
        and     0Fh
        cp      10
        sbc     a,69h
        daa
        ; falls through

; The last cell is left alone: on the bottom row it would scroll the screen.
; In:  A = character.  Keeps HL.
row_put:
        push    af
        ld      a,e
        cp      ROW_END-1
        jr      nc,row_is_full
        pop     af
        ld      (de),a
        inc     e
        ret
row_is_full:
        pop     af
        ret

row_control_k:
        db      "^K",0
row_escape:
        db      "Esc",0
row_detail:
        dw      0
