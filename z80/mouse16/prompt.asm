; The prompt. An entry is a string that is run, so the heap keeps what it binds.

prompt_start:
        ld      (prompt_is_active),a
        call    start_heap
        call    repl_begin
        jr      prompt_next_entry

prompt_after_error:
        ld      sp,start_stack
        call    input_reset
        call    print_to_console
        ; falls through

prompt_after_line:
        call    frames_forget
        ld      hl,prompt_stack_heading
        call    prompt_show_stack
        call    stack_exchange
        ld      hl,prompt_other_heading
        call    prompt_show_stack
        call    stack_exchange
        ; falls through

prompt_next_entry:
        xor     a
        ld      (source_name),a
        call    repl_read
        ld      bc,0
prompt_next_line:
        call    line_read
        push    de
        push    bc
        call    prompt_is_unfinished
        pop     bc
        pop     de
        jr      nc,prompt_run
        push    de
        push    bc
        ld      hl,prompt_sign
        call    repl_ask
        pop     bc
        pop     de
        jr      z,prompt_run
        cp      CR
        jr      z,prompt_run_unfinished
        ld      a,LF
        call    heap_append
        jr      prompt_next_line
prompt_run_unfinished:
        call    input_take
        ; falls through

; In:  DE -> past the bytes of a new string
prompt_run:
        ld      sp,start_stack
        call    heap_finish
        ld      hl,MODE_ONLY_CTRL_C
        call    input_set_mode
        ld      a,TAG_STRING
        call    frames_begin
        jp      run_resume

; In:  BC = the length of a text that is being made
; Out: carry set if something in it is never closed
prompt_is_unfinished:
        call    heap_has_room
        push    de
        push    bc
        ex      de,hl
        call    text_comment_style
        or      KIND_QUOTATION
        ld      (text_value),a
        pop     bc
        pop     hl
prompt_next_opener:
        call    span_take
        ccf
        ret     nc
        cp      APOSTROPHE
        jr      z,prompt_characters
        cp      PILCROW_LEAD
        call    z,scan_pilcrow
        irp     prompt_opener,QUOTE,'{','[','('
        jr      z,prompt_opened
        cp      prompt_opener
        endm
        jr      nz,prompt_next_opener
prompt_opened:
        call    scan_construct
        jr      nc,prompt_next_opener
        ret
prompt_characters:
        call    scan_over
        jr      prompt_next_opener

; Load a file by running it, since only that binds its names.
prompt_load:
        ld      bc,0
        call    heap_reserve
        ld      hl,heap_append
        call    load_into
        jr      prompt_run

prompt_clear:
        jp      stack_empty_both

; In:  HL -> a heading
prompt_show_stack:
        ld      a,(iy+X_TAG)
        or      a
        ret     z
        call    output_fresh_line
        call    output_message
        xor     a
        jp      reveal_values

prompt_stack_heading:
        db      "stack:",0
prompt_other_heading:
        db      "other stack:",0
prompt_sign:
        db      "... ",0
prompt_is_active:
        db      0
