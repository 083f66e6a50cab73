; Which lines are on the screen, and bringing it up to date.
;
; An ADM-3A cannot scroll part of its screen, so the window jumps by half its
; height. For the same reason only the cursor's line slides sideways.

VIEW_SLIDE      equ     64              ; a line slides by a multiple of this,
VIEW_LEAD       equ     8               ; and keeps this much in sight before the cursor

view_clear:
        call    screen_clear
        ; falls through

; Mark every row as needing to be redrawn.  Uses A.
view_invalidate:
        push    hl
        ld      hl,view_stale
        ld      a,TEXT_ROWS
view_invalidate_next:
        ld      (hl),a
        inc     hl
        dec     a
        jr      nz,view_invalidate_next
        pop     hl
        ret

; Move the window, unless it would then be below the last line.
; In:  DE = how many lines down
; Out: carry if the cursor is outside it.
view_scroll:
        ld      hl,(view_top)
        call    line_add
        push    hl
        ex      de,hl
        call    line_locate
        pop     hl
        call    nc,view_set_top
        ; falls through

; Out: carry if the cursor is outside the window; else A = its row.
view_find_cursor:
        ld      hl,(text_line)
        ld      de,(view_top)
        or      a
        sbc     hl,de
        ret     c
        ld      a,l
        ld      de,-TEXT_ROWS
        add     hl,de
        ret

; In:  HL = a line's number
view_set_top:
        ld      (view_top),hl
        jr      view_invalidate

; Call this after every command. It marks the cursor's old row for redrawing, and scrolls if need
; be.
view_follow_cursor:
        ld      a,(view_row)
        call    view_flag_of
        ld      (hl),1
view_follow_again:
        call    view_find_cursor
        ld      (view_row),a
        ret     nc
        ld      hl,(text_line)
        ld      de,-(TEXT_ROWS/2)
        call    line_add
        call    view_set_top
        jr      view_follow_again

; Out: HL -> the flag of row A.  Keeps A and BC.
view_flag_of:
        ld      e,a
        ld      d,0
        ld      hl,view_stale
        add     hl,de
        ret

; Draw all that has changed, and put the cursor in its place; but stop if a key is waiting.
view_show:
        call    view_draw
        ret     nz
        ld      hl,(view_cursor)
        jp      screen_go_to

; The cursor's row is drawn first, in case a key interrupts the rest.
; Out: NZ if a key interrupted it.
view_draw:
        call    screen_key_waits
        call    z,rescue_update
        call    z,view_draw_cursor_row
        call    z,status_draw_message
        call    z,view_draw_other_rows
        ret     nz
        jp      status_draw

; Out: NZ if a key interrupted it.
view_draw_cursor_row:
        call    line_cursor_column
        ld      (view_column),de
        call    view_choose_slide
        ld      a,e
        sub     c
        ld      (view_cursor),a
        ld      hl,(text_gap)
        call    line_find_start
        call    line_walk
        ld      a,e
        sub     c
        push    bc
        call    row_compose_line
        pop     bc
        ld      a,b
        or      c
        jr      z,view_send_cursor_row
        ld      a,'<'
        ld      (row_cells),a
view_send_cursor_row:
        ld      a,(view_row)
        call    view_flag_of
        ld      (hl),0
        jp      screen_update_row

; In:  DE = the cursor's column
; Out: BC = the first column to show.  Keeps DE.
view_choose_slide:
        ld      bc,0
        ld      hl,-(COLUMNS-1)
        add     hl,de
        ret     nc
        ld      hl,-VIEW_LEAD
        add     hl,de
        ld      a,l
        and     100h-VIEW_SLIDE
        ld      c,a
        ld      b,h
        ret

; Out: NZ if a key interrupted it.
view_draw_other_rows:
        ld      c,0
view_skip_rows:
        ld      a,c
        cp      TEXT_ROWS
        ret     z
        call    view_flag_of
        inc     c
        ld      a,(hl)
        or      a
        jr      z,view_skip_rows
        dec     c
        push    bc
        ld      hl,(view_top)
        add     hl,de
        ex      de,hl
        call    line_locate
        pop     bc
view_draw_row:                          ; C = row, HL -> its line
        push    bc
        push    hl
        xor     a
        push    bc
        call    row_compose_line
        pop     bc
        ld      a,c
        call    screen_update_row
        call    z,screen_key_waits
        pop     hl
        pop     bc
        ret     nz
        call    line_find_end
        call    line_character_after
        push    hl
        ld      a,c
        call    view_flag_of
        ld      (hl),0
        inc     c
        inc     hl
        ld      a,(hl)
        pop     hl
        or      a
        jr      nz,view_draw_row
        jr      view_skip_rows

view_top:                               ; the number of the line on row 0
        dw      1
view_column:                            ; the cursor's, in its line
        dw      0
view_cursor:                            ; the cursor's column on the screen
        db      0
view_row:
        db      0
view_stale:                             ; not 0 for a row that needs redrawing; a 0 follows the last
        ds      TEXT_ROWS+1
