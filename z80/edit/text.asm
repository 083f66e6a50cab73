; The text and its gap. Only this file changes them, so it also keeps the cursor's line number.

; Make the text empty.
; In:  HL -> the last byte of memory that it may have
text_reset:
        ld      (hl),0
        ld      (text_end),hl
        ld      (text_rest),hl
        ld      hl,text_area
        call    text_begin_after
        ; falls through

; In:  HL -> the gap's first byte
text_set_gap:
        ld      (text_gap),hl
        ld      (hl),0
        ret

; In:  HL -> the byte before the text
; Out: HL -> the text.  Keeps the others.
text_begin_after:
        ld      (hl),0
        inc     hl
        ld      (text_start),hl
        ret

; Move the cursor.
; In:  HL -> a place
text_move_to:
        call    text_measure_to
        ret     z
        jr      c,text_move_back
        ld      hl,(text_rest)
        call    text_copy_to_gap
        ld      (text_rest),hl
        ex      de,hl
        jr      text_set_gap
text_move_back:
        ex      de,hl
        ld      hl,(text_gap)
        or      a
        sbc     hl,de
        ret     z
        ld      b,h
        ld      c,l
        ex      de,hl
        call    text_count_lines
        ld      hl,(text_line)
        or      a
        sbc     hl,de
        ld      (text_line),hl
        ld      hl,(text_gap)
        ld      de,(text_rest)
        dec     hl
        dec     de
        lddr
        inc     hl
        inc     de
        ld      (text_rest),de
        jr      text_set_gap

; Insert before the cursor, or end the command if there is no room.
; In:  HL -> bytes, BC = how many, not 0
text_insert:
        push    hl
        ld      hl,(text_rest)
        ld      de,(text_gap)
        scf                             ; the gap keeps a byte for its 0
        sbc     hl,de
        sbc     hl,bc
        jr      c,text_is_full
        pop     hl
        call    text_note_change
        call    text_copy_to_gap
        ex      de,hl
        jr      text_set_gap
text_is_full:
        FINISH  "Memory is full: there is no room for more text"

; Delete from the cursor on.
; In:  HL -> a place after it
text_delete_to:
        call    text_measure_to
        ret     z
        ld      de,(text_rest)
        ld      (text_rest),hl
        ex      de,hl
        ; falls through

; In:  HL -> bytes that are being inserted or deleted, BC = how many.  Keeps BC and HL.
text_note_change:
        ld      a,0FFh
        ld      (text_is_changed),a
        call    text_count_lines
        ld      a,d
        or      e
        ret     z
        jp      view_invalidate

; In:  HL -> bytes, BC = how many, not 0
; Out: HL and DE -> past them and past their copy.
text_copy_to_gap:
        call    text_count_lines
        push    hl
        ld      hl,(text_line)
        add     hl,de
        ld      (text_line),hl
        pop     hl
        ld      de,(text_gap)
        ldir
        ret

; In:  HL -> bytes, BC = how many, not 0
; Out: DE = how many are line ends.  Keeps BC and HL.
text_count_lines:
        push    hl
        push    bc
        ld      de,0
text_count_next:
        ld      a,(hl)
        cp      LAST_LINE_END+1
        call    c,text_count_control
        cpi
        jp      pe,text_count_next
        pop     bc
        pop     hl
        ret
text_count_control:
        call    line_stops_at
        ret     nz
        inc     de
        ret

; In:  HL -> a place
; Out: BC = how far it is past text_rest; Z if 0, carry if it is before.  Keeps DE and HL.
text_measure_to:
        push    hl
        ld      bc,(text_rest)
        or      a
        sbc     hl,bc
        ld      b,h
        ld      c,l
        pop     hl
        ret

; In:  HL -> a 0
; Out: if it is the gap's, Z and HL -> the text after the gap.  Keeps BC and DE.
text_cross_gap:
        ld      a,(text_gap)
        cp      l
        ret     nz
        ld      a,(text_gap+1)
        cp      h
        ret     nz
        ld      hl,(text_rest)
        ret

text_parts:                             ; these four are F_RESCUE's argument
        dw      name_file
text_mark:
        dw      file_no_mark
text_start:
        dw      0
text_rest:
        dw      0
text_gap:
        dw      0
text_end:
        dw      0
text_line:                              ; the cursor's, from 1
        dw      1
text_is_changed:                        ; since it was loaded or saved; bit 7, since the last rescue copy
        db      0
