; The interactive prompt. Each line is loaded below the lines before it and run
; as a program. It stays in memory only if it defines a macro.

prompt_start:
        ld      (prompt_is_active),a
        ld      hl,dialect_banner
        call    output_message
        ld      hl,prompt_greeting
        call    output_message
        ld      hl,prompt_read_character
        ld      (source_routine),hl
        ld      de,STACK_EMPTY
        jr      prompt_next_line

prompt_after_error:
        call    input_reset
        ld      de,STACK_EMPTY
        ; falls through

prompt_after_line:
        ld      a,(definitions_were_found)
        or      a
        jr      nz,prompt_next_line
        ld      hl,(prompt_kept_text)
        ld      (text_start),hl
        ; falls through

prompt_next_line:
        ld      sp,start_stack
        ld      hl,(text_start)
        ld      (prompt_kept_text),hl
        xor     a
        ld      (definitions_were_found),a
        if      !MOUSE_79
        call    trace_stop
        endif
        call    output_fresh_line
        ld      hl,prompt_sign
        call    output_message
        push    de
        call    load_text
        pop     de
        ld      hl,(text_start)
        ld      a,(hl)
        cp      '$'
        jp      nz,start_text
        inc     hl
        ld      a,(hl)
        cp      END_OF_TEXT
        jp      nz,start_text
        jp      dialect_exit

; The loader's source: one line from the keyboard.
; Out: A = character, or ^Z for the end.  Keeps HL.
prompt_read_character:
        push    hl
        call    input_peek
        call    input_take
        pop     hl
        cp      CTRL_Z
        jp      z,dialect_exit
        cp      CR
        ret     nz
        ld      a,CTRL_Z
        ret

prompt_greeting:
        db      ". A line runs when you enter it; $ alone leaves.",CR,LF,0
prompt_sign:
        db      "> ",0
prompt_is_active:
        db      0
prompt_kept_text:
        dw      0
