; The commands that move the cursor.

MOVE_PAGE       equ     TEXT_ROWS-2

move_left:
        ld      hl,(text_gap)
        call    line_character_before
        jp      text_move_to

move_right:
        ld      hl,(text_rest)
        call    line_character_after
        jp      text_move_to

move_line_start:
        ld      hl,(text_gap)
        call    line_find_start
        jp      text_move_to

move_line_end:
        ld      hl,(text_rest)
        call    line_find_end
        jp      text_move_to

move_text_start:
        ld      hl,(text_start)
        jp      text_move_to

move_text_end:
        ld      hl,(text_end)
        jp      text_move_to

move_word_right:
        call    move_find_next_word
        jp      text_move_to

; Out: HL -> the next word or the line's end; from the line's end, the next line.
move_find_next_word:
        ld      hl,(text_rest)
        ld      a,(hl)
        call    line_stops_at
        jp      z,line_character_after
        dec     hl
move_pass_word:
        inc     hl
        ld      a,(hl)
        call    line_stops_at
        ret     z
        call    move_is_blank
        jr      nz,move_pass_word
move_pass_blanks:
        inc     hl
        ld      a,(hl)
        call    move_is_blank
        jr      z,move_pass_blanks
        ret

move_word_left:
        ld      hl,(text_gap)
        dec     hl
        ld      a,(hl)
        call    line_stops_at
        jr      z,move_left
        inc     hl
move_back_over_blanks:
        dec     hl
        ld      a,(hl)
        call    move_is_blank
        jr      z,move_back_over_blanks
        inc     hl
move_back_over_word:
        dec     hl
        ld      a,(hl)
        call    line_stops_at
        call    nz,move_is_blank
        jr      nz,move_back_over_word
        inc     hl
        jp      text_move_to

; Out: Z if A is a blank or a tab.  Keeps all.
move_is_blank:
        cp      ' '
        ret     z
        cp      TAB
        ret

move_page_up:
        ld      de,-MOVE_PAGE
        jr      move_page
move_page_down:
        ld      de,MOVE_PAGE
move_page:
        push    de
        call    view_scroll
        pop     de
        jr      move_lines

; These two move the cursor only to keep it on the screen.
move_scroll_up:
        ld      de,-1
        call    view_scroll
        jr      c,move_up
        jr      move_keep_column
move_scroll_down:
        ld      de,1
        call    view_scroll
        jr      c,move_down
move_keep_column:
        ld      de,0
        jr      move_lines

move_up:
        ld      de,-1
        jr      move_lines
move_down:
        ld      de,1
        ; falls through

; Go to another line, as near as possible to the column where this run of vertical moves began.
; In:  DE = how many lines down
move_lines:
        push    de
        ld      a,KIND_VERTICAL
        call    keys_is_repeat
        jr      z,move_have_goal
        call    line_cursor_column
        ld      (move_goal),de
move_have_goal:
        pop     de
        ld      hl,(text_line)
        call    line_add
        ex      de,hl
        call    move_to_line
        ld      hl,(text_rest)
        ld      bc,(move_goal)
        call    line_walk
        jp      text_move_to

move_ask_line:
        ld      hl,move_line_words
        call    ask_line
        ret     z
        call    ask_parse_number
        jr      z,move_no_line
        ld      a,(hl)
        or      a
        jr      z,move_to_line
move_no_line:
        FINISH  "A line's number is wanted, from 1 up"

; Go to the start of a line, or of the last if there are too few.
; In:  DE = its number
move_to_line:
        call    line_locate
        call    text_move_to
        jp      move_line_start

move_line_words:
        db      "Go to line: ",THE_DETAIL,0
move_goal:
        dw      0
