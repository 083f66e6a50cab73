; The prompt's commands, for any dialect.
;
; The interpreter gives dialect_banner, dialect_file_types and dialect_exit, and:
;   prompt_clear    empties the stack
;   prompt_list     sends the macros to repl_put, as source with CR LF line ends
;   prompt_load     takes in the macros of the file that source_read gives
; Those may use every register.

; Read lines and carry out their commands, until one is not a command. That line is left
; unread, for input_peek.
; Uses all.
repl_read:
        call    output_fresh_line
        ld      hl,repl_sign
        call    repl_ask
        jr      z,repl_leave
        call    input_unused
        call    words_skip_blanks
        ld      de,repl_commands
        call    words_look_up
        ret     nz
        push    de
        if      !(defined IN_ROM)
        call    words_skip_blanks
        call    words_parse_name
        call    words_skip_blanks
        cp      ' '
        jr      c,repl_run_command
        ld      (words_name_was_cut),a  ; "save my file" must not write MY.MOU
        endif
repl_run_command:
        call    repl_drop_line
        pop     hl
        call    repl_call
        jr      repl_read

repl_leave:
        call    output_fresh_line
        if      defined IN_ROM
        jp      board_leave
        else
        jp      dialect_exit
        endif

; Print a question, and wait for a line.
; In:  HL -> the question
; Out: A = the line's first key, not yet taken; Z if that ends the input.  Uses BC and HL.
repl_ask:
        ld      bc,1                    ; as in error_refuse, so that a ^C here shows no position
        call    error_print
        ld      hl,MODE_ONLY_CTRL_C+MODE_KEEP_CTRL_C+MODE_RECALL
        call    input_set_mode
        call    input_peek
        cp      CTRL_D
        ret     z
        cp      CTRL_Z
        ret

; Out: A = the line's next key; Z at its end. A ^Z is left unread, so that it ends the input too.
;      Uses BC and HL.
repl_take:
        ld      bc,1
        call    input_peek
        cp      CTRL_Z
        ret     z
        call    input_take
        cp      CR
        ret

; Uses A, BC and HL.
repl_drop_line:
        call    repl_take
        jr      nz,repl_drop_line
        ret

repl_help:
        if      (defined MOUSE_16) || (defined IN_ROM)
        ld      hl,help_text
        else
        ld      hl,(prompt_home)        ; the text stays there, after the prompt's code
        ld      de,PROMPT_SIZE
        add     hl,de
        endif
        jp      output_message

repl_list:
        call    repl_need_macros
        ld      hl,output_character
        ; falls through

; In:  HL = a routine that takes each character of the macros in A
repl_list_to:
        ld      (repl_sink),hl
        jp      prompt_list

; In:  A = character.  Uses A.
repl_put:
        push    hl
        ld      hl,(repl_sink)
        call    repl_call
        pop     hl
        ret
repl_call:
        jp      (hl)

; Stop unless there is a macro.  Uses all.
repl_need_macros:
        xor     a
        call    repl_note
        ld      hl,repl_note
        call    repl_list_to
        ld      a,(repl_last_listed)
        or      a
        ret     nz
error_nothing_to_list:
        call    error_refuse
        if      defined MOUSE_16
        db      "there are no names",0
        else
        if      defined IN_ROM
        db      "there is no program; load takes one",0
        else
        db      "there are no macros",0
        endif
        endif
repl_note:
        ld      (repl_last_listed),a
        ret

repl_commands:
        WORD_FOR "HELP",repl_help
        WORD_FOR "LIST",repl_list
        if      defined IN_ROM
        WORD_FOR "LOAD",paste_program
        WORD_FOR "RUN",program_run
        WORD_FOR "NEW",program_erase
        else
        WORD_FOR "LOAD",repl_load
        WORD_FOR "SAVE",repl_save
        endif
        WORD_FOR "CLEAR",prompt_clear
        WORD_FOR "EXIT",repl_leave
        WORD_FOR "QUIT",repl_leave
        db      0

repl_sign:
        db      "> ",0
