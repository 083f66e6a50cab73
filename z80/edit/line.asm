; Reading the text as lines, characters and columns. No scan here crosses the gap.
;
; A byte from 80h to BFh that follows any from 80h up belongs to the same
; character, as in UTF-8. A control character takes two columns, as ^A.

; Out: Z if A is a line end or 0.  Keeps all.
line_stops_at:
        cp      CR_LF
        ret     z
        cp      LF
        ret     z
        cp      CR
        ret     z
        or      a
        ret

; In:  HL -> a place up to the gap
; Out: HL -> the start of its line.  Keeps BC and DE.
line_find_start:
        dec     hl
        ld      a,(hl)
        cp      LAST_LINE_END+1
        jp      nc,line_find_start
        call    line_stops_at
        jr      nz,line_find_start
        inc     hl
        ret

; In:  HL -> a place
; Out: HL -> its line's end, or a 0; A = that.  Keeps BC and DE.
line_find_end:
        dec     hl
line_find_end_next:
        inc     hl
        ld      a,(hl)
        cp      LAST_LINE_END+1
        jp      nc,line_find_end_next
        call    line_stops_at
        jr      nz,line_find_end_next
        ret

; In:  DE = a line's number, from 1
; Out: HL -> its start, or the end of the text if there is no such line; then carry.
line_locate:
        ld      hl,(text_line)
        or      a
        sbc     hl,de
        ld      b,h
        ld      c,l
        ld      hl,(text_rest)
        jr      c,line_locate_below
        ld      hl,(text_gap)
line_locate_above:
        call    line_find_start
        ld      a,b
        or      c
        ret     z
        dec     bc
        dec     hl
        jr      line_locate_above
line_locate_below:
        call    line_find_end
        cp      1
        ret     c
        inc     hl
        inc     bc
        ld      a,b
        or      c
        jr      nz,line_locate_below
        ret

; In:  HL = a line's number, DE = a small number to add, of either sign
; Out: HL = the sum, but at least 1.  Keeps BC and DE.
line_add:
        dec     hl
        add     hl,de
        inc     hl
        ret     c
        bit     7,d
        ret     z
        ld      hl,1
        ret

; In:  HL -> a place
; Out: HL -> the next character, unless it was at a 0.  Keeps BC and DE.
line_character_after:
        ld      a,(hl)
        or      a
        ret     z
        inc     hl
        ret     p
line_pass_later_bytes:
        ld      a,(hl)
        and     0C0h
        cp      80h
        ret     nz
        inc     hl
        jr      line_pass_later_bytes

; In:  HL -> a place up to the gap
; Out: HL -> the character before, if there is one.  Keeps BC and DE.
line_character_before:
        dec     hl
        ld      a,(hl)
        or      a
        jr      z,line_character_found
        dec     hl
        and     0C0h
        cp      80h
        jr      nz,line_character_found
        bit     7,(hl)
        jr      z,line_character_found
        inc     hl
        jr      line_character_before
line_character_found:
        inc     hl
        ret

; Out: DE = the cursor's column, from 0.
line_cursor_column:
        ld      hl,(text_gap)
        call    line_find_start
        ld      bc,0FFFFh
        ; falls through

; In:  HL -> the start of a line, BC = a column
; Out: HL -> the character that covers it, or the line's end, or the gap; DE = the column of that.
;      Keeps BC.
line_walk:
        ld      de,0
line_walk_next:
        ld      a,e
        cp      c
        jr      nz,line_walk_character
        ld      a,d
        cp      b
        ret     z
line_walk_character:
        ld      a,(hl)
        cp      ' '
        jr      c,line_walk_control
        inc     hl
        inc     de
        rla
        call    c,line_pass_later_bytes
        jp      line_walk_next
line_walk_control:
        call    line_stops_at
        ret     z
        push    de
        inc     de
        cp      TAB
        jr      nz,line_walk_wide
        dec     de
        ld      a,e
        or      7
        ld      e,a
line_walk_wide:
        inc     de
        ld      a,c
        sub     e
        ld      a,b
        sbc     a,d
        jr      c,line_walk_too_far
        pop     af
        inc     hl
        jr      line_walk_next
line_walk_too_far:
        pop     de
        ret
