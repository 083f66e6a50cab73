; Switching between the prompt and a running line. The prompt's code and the interpreter's
; tables share one area of memory, and whichever is not in use waits at prompt_home.
; In a ROM the prompt has its own place, and only prompt_is_in_place changes.

prompt_after_error:
        call    input_reset
        ld      a,(prompt_is_in_place)
        or      a
        jp      nz,prompt_next_entry
        ld      de,STACK_EMPTY
        ; falls through

prompt_after_line:
        ld      sp,start_stack
        if      !MOUSE_79
        call    trace_stop
        endif
        call    exchange_prompt
        jp      prompt_resume

; Run the text that the prompt has loaded.
exchange_and_run:
        call    exchange_prompt
        jp      start_text

; Uses A, BC and HL.
exchange_prompt:
        ld      hl,prompt_is_in_place
        ld      a,(hl)
        cpl
        ld      (hl),a
        if      !(defined IN_ROM)
        push    de
        ld      hl,(prompt_home)
        ld      de,overlay
        ld      bc,PROMPT_SIZE
exchange_next_byte:
        ld      a,(de)
        ldi
        dec     hl
        ld      (hl),a
        inc     hl
        jp      pe,exchange_next_byte
        pop     de
        endif
        ret

prompt_is_active:
        db      0
prompt_is_in_place:
        db      0
        if      !(defined IN_ROM)
prompt_home:
        dw      0
        endif
