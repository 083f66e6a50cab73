; The prompt. It keeps the source of the macros, and loads them afresh with each
; entry, which is a line, or the several that an open bracket or macro takes.
;
;       | environment stack | texts | entry | macros' source | prompt_home |

; In:  DE -> the top of the calculation stack
prompt_resume:
        ld      (prompt_stack_top),de
        ld      hl,STACK_EMPTY
        or      a
        sbc     hl,de
        jr      z,prompt_next_entry
        ld      sp,(macros_low)         ; printing a number can take more than start_stack has
        call    output_fresh_line
        ld      hl,prompt_stack_heading
        call    output_message
        call    prompt_show_stack
        ; falls through

prompt_next_entry:
        ld      sp,start_stack
        if      !(defined IN_ROM)
        call    tip_after_error
        endif
        call    repl_read
        call    entry_read
        ld      hl,(entry_start)
        ld      a,(hl)
        inc     hl
        xor     '$'
        ld      b,a
        ld      a,(hl)
        xor     CR
        or      b
        jp      z,repl_leave
        call    macros_take
        if      defined IN_ROM
        call    reset_seal
        endif
        call    macros_load
        ld      de,(prompt_stack_top)
        jp      exchange_and_run

prompt_clear:
        ld      hl,STACK_EMPTY
        ld      (prompt_stack_top),hl
        ret

        if      !(defined IN_ROM)
; Take in a file's macros. Its main program is not run.
prompt_load:
        ld      hl,0
        call    load_dry_run            ; finds out if it is a WordStar document
        call    source_rewind
        call    entry_read_file
        call    macros_take
        call    repl_need_macros
        ld      hl,prompt_macros_heading
        call    output_message
        ld      hl,macros_print_name
        jp      macros_for_each

prompt_macros_heading:
        db      "macros:",0
        endif

prompt_list:
        if      defined IN_ROM
        call    program_list
        endif
        ld      hl,macros_list_one
        jp      macros_for_each

prompt_stack_heading:
        db      "stack:",0
