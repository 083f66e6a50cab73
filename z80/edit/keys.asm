; The main loop, and which key does what.
;
; ^K is both WordStar's menu key and an ADM-3A's up arrow. It means Up after another
; ADM-3A arrow has been pressed, and the menu again after WordStar's ^E or ^X.

; Kinds of command that behave differently when repeated: vertical moves keep their
; column, and cuts add to the cut buffer.
KIND_VERTICAL   equ     1
KIND_CUT        equ     2

keys_next:
        ld      sp,editor_stack
        call    view_follow_cursor
        call    view_show
        call    screen_read_key
        ld      hl,0
        ld      (status_message),hl
        ld      hl,(keys_kind)
        ld      h,l
        ld      l,0
        ld      (keys_kind),hl
        ld      hl,keys_next
        push    hl
        cp      DEL
        jp      z,change_delete_left
        cp      ' '
        jp      nc,change_type
        ld      hl,keys_controls
        call    keys_look_up
        ; falls through

keys_unknown:
        call    status_finish
        db      "That key does nothing here. ",THE_MENU_KEY," H lists the keys",0

; Jump to a key's routine, which returns to the caller's caller. Return if it has none.
; In:  A = a letter, in either case or with Ctrl; HL -> a list of KEYs, ended by 0
keys_look_up:
        cp      ' '
        jr      nc,keys_look_up_letter
        add     a,'@'
keys_look_up_letter:
        call    name_upper_case
        ld      c,a
keys_look_up_next:
        ld      a,(hl)
        or      a
        ret     z
        inc     hl
        ld      e,(hl)
        inc     hl
        ld      d,(hl)
        inc     hl
        cp      c
        jr      nz,keys_look_up_next
        pop     hl
        ex      de,hl
        jp      (hl)

; In:  A = the KIND_ of this command
; Out: Z if the last command was of the same kind.  Keeps BC, DE and HL.
keys_is_repeat:
        ld      (keys_kind),a
        push    hl
        ld      hl,keys_last_kind
        cp      (hl)
        pop     hl
        ret

keys_wordstar_up:
        xor     a
        ld      (keys_are_adm3a),a
        jp      move_up
keys_wordstar_down:
        xor     a
        ld      (keys_are_adm3a),a
        jp      move_down

keys_adm3a_down:
        call    keys_choose_adm3a
        jp      move_down

; ^L finds again, as in WordStar, if there has been a search. Otherwise it is an ADM-3A's Right.
keys_control_l:
        ld      a,(keys_are_adm3a)
        or      a
        jr      nz,keys_adm3a_right
        ld      a,(find_pattern)
        or      a
        jp      nz,find_again
keys_adm3a_right:
        call    keys_choose_adm3a
        jp      move_right

keys_choose_adm3a:
        ld      a,1
        ld      (keys_are_adm3a),a
        ret

keys_control_k:
        ld      a,(keys_are_adm3a)
        or      a
        jp      nz,move_up
        call    keys_ask_file_menu
        cp      LF
        jr      c,keys_do_file_menu
        cp      CR
        jr      nc,keys_do_file_menu
        push    af                      ; ^J, ^K or ^L follows, so both were arrows
        call    keys_choose_adm3a
        call    move_up
        ld      a,KIND_VERTICAL
        ld      (keys_last_kind),a
        pop     af
        ld      hl,keys_controls
        call    keys_look_up

keys_escape:
        call    keys_ask_file_menu
        cp      '['
        jr      z,keys_ansi
keys_do_file_menu:
        ld      hl,keys_file_menu
        jr      keys_do_menu

keys_control_q:
        ld      hl,keys_quick_words
        call    ask_key
        ld      hl,keys_quick_menu
keys_do_menu:
        cp      ESCAPE
        ret     z
        call    keys_look_up
        jp      keys_unknown

; Out: A = key.
keys_ask_file_menu:
        ld      hl,keys_file_words
        jp      ask_key

; The rest of an ANSI key's code must not be taken for typing.
keys_ansi:
        call    screen_read_key
        cp      ' '
        ret     c
        cp      '@'
        jr      c,keys_ansi
        ld      hl,keys_ansi_arrows
        jr      keys_do_menu

KEY     macro   letter,routine
        db      letter
        dw      routine
        endm

keys_controls:
        KEY     'A',move_word_left
        KEY     'C',move_page_down
        KEY     'D',move_right
        KEY     'E',keys_wordstar_up
        KEY     'F',move_word_right
        KEY     'G',change_delete
        KEY     'H',move_left
        KEY     'I',change_tab
        KEY     'J',keys_adm3a_down
        KEY     'K',keys_control_k
        KEY     'L',keys_control_l
        KEY     'M',change_new_line
        KEY     'N',change_open_line
        KEY     'O',run_program
        KEY     'P',change_type_control
        KEY     'Q',keys_control_q
        KEY     'R',move_page_up
        KEY     'S',move_left
        KEY     'T',change_cut_word
        KEY     'U',change_paste
        KEY     'W',move_scroll_up
        KEY     'X',keys_wordstar_down
        KEY     'Y',change_cut_line
        KEY     'Z',move_scroll_down
        KEY     '[',keys_escape
        db      0

keys_file_menu:
        KEY     'D',file_save_and_leave
        KEY     'H',help_show
        KEY     'Q',file_abandon
        KEY     'S',file_save
        KEY     'W',file_save_as
        KEY     'X',file_save_and_leave
        db      0
keys_file_words:
        db      "S save   W save as   X save and leave   Q abandon   H help   Esc cancel: ",0

keys_quick_menu:
        KEY     'C',move_text_end
        KEY     'D',move_line_end
        KEY     'F',find_text
        KEY     'G',move_ask_line
        KEY     'R',move_text_start
        KEY     'S',move_line_start
        KEY     'Y',change_cut_rest
        db      0
keys_quick_words:
        db      "F find   G go to line   S D line's ends   R C text's ends   Y cut the rest: ",0

keys_ansi_arrows:
        KEY     'A',move_up
        KEY     'B',move_down
        KEY     'C',move_right
        KEY     'D',move_left
        KEY     'F',move_line_end
        KEY     'H',move_line_start
        db      0

keys_kind:
        db      0
keys_last_kind:
        db      0
keys_are_adm3a:
        db      0
