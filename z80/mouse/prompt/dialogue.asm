; The prompt's commands, for any dialect.
;
; The interpreter gives dialect_banner, dialect_file_types and dialect_exit, and:
;   prompt_clear    empties the stack
;   prompt_list     sends the macros to dialogue_put, as source with CR LF line ends
;   prompt_load     takes in the macros of the file that source_read gives
; Those may use every register.

CTRL_D          equ     04h

; Read lines, and obey them, until one is no command. That is left for input_peek.
; Uses all.
dialogue_read:
        call    output_fresh_line
        ld      hl,dialogue_sign
        call    dialogue_ask
        jr      z,dialogue_leave
        call    input_unused
        call    words_skip_blanks
        ld      de,dialogue_commands
        call    words_look_up
        ret     nz
        push    de
        call    words_skip_blanks
        call    words_parse_name
        call    words_skip_blanks
        cp      ' '
        jr      c,dialogue_obey
        ld      (words_name_was_cut),a  ; "save my file" must not write MY.MOU
dialogue_obey:
        call    dialogue_drop_line
        pop     hl
        call    dialogue_call
        jr      dialogue_read

dialogue_leave:
        call    output_fresh_line
        jp      dialect_exit

; Print a question, and wait for a line.
; In:  HL -> the question
; Out: A = the line's first key, not yet taken; Z if that ends the input.  Uses BC and HL.
dialogue_ask:
        ld      bc,1                    ; as error_refuse has it: a ^C here has no place in a text
        call    error_print
        ld      hl,MODE_ONLY_CTRL_C+MODE_KEEP_CTRL_C+MODE_RECALL
        call    input_set_mode
        call    input_peek
        cp      CTRL_D
        ret     z
        cp      CTRL_Z
        ret

; Out: A = the line's next key; Z at its end. A ^Z is left, to end the input too.
;      Uses BC and HL.
dialogue_take:
        ld      bc,1
        call    input_peek
        cp      CTRL_Z
        ret     z
        call    input_take
        cp      CR
        ret

; Uses A, BC and HL.
dialogue_drop_line:
        call    dialogue_take
        jr      nz,dialogue_drop_line
        ret

dialogue_help:
        if      defined MOUSE_16
        ld      hl,help_text
        else
        ld      hl,(prompt_home)        ; the text stays there, after the prompt's code
        ld      de,PROMPT_SIZE
        add     hl,de
        endif
        jp      output_message

dialogue_list:
        call    dialogue_need_macros
        ld      hl,output_character
        ; falls through

; In:  HL = a routine that takes each character of the macros in A
dialogue_list_to:
        ld      (dialogue_sink),hl
        jp      prompt_list

; In:  A = character.  Uses A.
dialogue_put:
        push    hl
        ld      hl,(dialogue_sink)
        call    dialogue_call
        pop     hl
        ret
dialogue_call:
        jp      (hl)

; Stop unless there is a macro.  Uses all.
dialogue_need_macros:
        xor     a
        call    dialogue_note
        ld      hl,dialogue_note
        call    dialogue_list_to
        ld      a,(dialogue_last_listed)
        or      a
        ret     nz
        call    error_refuse
        if      defined MOUSE_16
        db      "there are no names",0
        else
        db      "there are no macros",0
        endif
dialogue_note:
        ld      (dialogue_last_listed),a
        ret

dialogue_commands:
        WORD_FOR "HELP",dialogue_help
        WORD_FOR "LIST",dialogue_list
        WORD_FOR "LOAD",dialogue_load
        WORD_FOR "SAVE",dialogue_save
        WORD_FOR "CLEAR",prompt_clear
        WORD_FOR "EXIT",dialogue_leave
        WORD_FOR "QUIT",dialogue_leave
        db      0

dialogue_sign:
        db      "> ",0
dialogue_sink:
        dw      0
dialogue_last_listed:
        db      0
