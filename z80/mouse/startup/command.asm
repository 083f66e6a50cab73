; The command that started the interpreter: a file or none, and switches.

command_start:
        call    command_read_tail
        ld      a,(source_fcb+FCB_NAME)
        cp      ' '+1
        jr      c,command_prompt
        ld      hl,command_file_types
        call    find_or_stop
        call    advice_ask
        call    dialect_choose
        ld      hl,command_name_note
        ld      a,(words_name_was_cut)
        or      a
        call    nz,error_print
        call    source_open
        call    advice_set_mask
        call    load_text
        if      !MOUSE_2002 && !MOUSE_79
        call    guess_dialect
        endif
        jp      setup

command_prompt:
        call    dialect_choose
        ld      hl,(text_end)
        ld      bc,PROMPT_SIZE+HELP_SIZE
        or      a
        sbc     hl,bc
        ld      a,h
        cp      high (cells+MEMORY_MINIMUM+ENTRY_SLACK)
        jp      c,error_too_large
        ld      (prompt_is_active),a
        ld      (prompt_home),hl
        ld      (macros_low),hl
        ex      de,hl
        ld      hl,overlay
        ldir
        call    repl_begin
        jp      setup

; Note the switches, and put the first other word in source_fcb.  Uses all.
command_read_tail:
        ld      hl,DEFAULT_DMA
        ld      a,(hl)
        cp      RECORD_SIZE-1
        jr      c,command_end_tail
        ld      a,RECORD_SIZE-2
command_end_tail:
        add     a,DEFAULT_DMA+1
        ld      l,a
        ld      (hl),0
        ld      l,DEFAULT_DMA+1
command_next_word:
        call    words_skip_blanks
        or      a
        jr      z,command_prefer_ccp
        cp      '/'
        jr      z,command_switch
        ld      a,(source_fcb+FCB_NAME)
        or      a
        call    z,words_parse_name
command_pass_word:
        ld      a,(hl)
        and     not ' '                 ; a blank, or the closing 0
        jr      z,command_next_word
        inc     hl
        jr      command_pass_word
command_switch:
        ld      de,command_switches
        call    words_look_up
        jr      nz,error_bad_switch
        ld      a,0FFh
        ld      (de),a
        jr      command_next_word

; Use the CCP's own parsing of the name if there is one, since it may allow more forms.
command_prefer_ccp:
        ld      a,(DEFAULT_FCB+FCB_NAME)
        cp      ' '
        ret     z
        cp      '/'
        ret     z
        jp      find_take_argument

error_bad_switch:
        call    error_refuse
        db      "no such switch; MOUSE has /32, /83, /R and /CPM",0

error_never_wide:
        call    error_refuse
        db      "32-bit cells are only for Mouse-83 and Mouse-79",0

command_switches:
        WORD_FOR "/32",command_asks_wide
        if      !MOUSE_2002
        WORD_FOR "/R",command_asks_reversed
        endif
        if      !MOUSE_2002 && !MOUSE_79
        WORD_FOR "/83",command_asks_83
        WORD_FOR "/CPM",command_asks_cpm
        endif
        db      0

command_asks_wide:
        db      low WIDE_CELLS
command_asks_reversed:
        db      0
command_asks_83:                        ; 0FFh for /83, or the ADVICE_ number of any dialect
        db      0
command_asks_cpm:
        db      0
command_name_note:
        db      "That name is too long for 8.3; running ",ERROR_FILE_NAME,CR,LF,0
