; Asking the user, on the bottom row.

; In:  HL -> the question
; Out: A = key.
ask_key:
        ld      (status_message),hl
        call    view_follow_cursor
        call    view_draw
        ld      hl,(status_message_width)
        ld      h,MESSAGE_ROW
        call    z,screen_go_to
        call    screen_read_key
        ld      hl,0
        ld      (status_message),hl
        ret

; End the command unless the answer is Y.
; In:  HL -> the question
ask_to_go_on:
        call    ask_key
        call    name_upper_case
        cp      'Y'
        ret     z
        jp      keys_next

; Read a line. Esc, ^C or ^U ends the command instead.
; In:  HL -> the question, which ends with THE_DETAIL
; Out: HL -> the answer, ended by 0; Z if it is empty.
ask_line:
        ld      (ask_question),hl
        ld      hl,ask_answer
        ld      (row_detail),hl
ask_next_key:
        ld      (hl),0
        push    hl
        ld      hl,(ask_question)
        call    ask_key
        pop     hl
        cp      CR
        jr      z,ask_done
        call    ask_edit
        jr      ask_next_key
ask_done:
        ld      hl,ask_answer
        ld      a,(hl)
        or      a
        ret

; In:  A = key, HL -> the answer's end
; Out: HL -> its new end.
ask_edit:
        cp      DEL
        jp      z,line_character_before
        cp      BACKSPACE
        jp      z,line_character_before
        cp      ESCAPE
        jp      z,keys_next
        cp      CTRL_C
        jp      z,keys_next
        cp      CTRL_U
        jp      z,keys_next
        cp      TAB
        jr      z,ask_append
        cp      ' '
        ret     c
ask_append:
        ld      c,a
        ld      a,l
        cp      low (ask_answer+ASK_CAPACITY)
        ret     z
        ld      (hl),c
        inc     hl
        ret

; In:  HL -> text
; Out: DE = the number there, limited to FFFFh; Z if it is 0 or missing; HL -> past it.
ask_parse_number:
        ld      de,0
ask_next_digit:
        ld      a,(hl)
        sub     '0'
        cp      10
        jr      nc,ask_number_done
        inc     hl
        push    hl
        ld      l,a
        ld      h,0
        ld      b,10
ask_times_ten:
        add     hl,de
        jr      nc,ask_number_fits
        ld      hl,0FFFFh
ask_number_fits:
        djnz    ask_times_ten
        ex      de,hl
        pop     hl
        jr      ask_next_digit
ask_number_done:
        ld      a,d
        or      e
        ret

ask_question:
        dw      0
        db      0                       ; rubbing out stops here
ask_answer:
        ds      ASK_CAPACITY+1
