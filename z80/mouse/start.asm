; Starting a program, and ending it.

; Run the text at text_start, with an empty calculation stack.
start_program:
        ld      de,STACK_EMPTY
        ; falls through

; The same, with the calculation stack as it is.
start_text:
        push    de
        call    definitions_find
        call    scan_clear_caches
        call    memory_lay_out
        call    calls_reset
        pop     de
        ld      sp,(text_start)
        ld      hl,RECORD_CALL*256      ; a bottom record, so that a stray ) ^ , or ; is an error
        push    hl
        ld      a,TICK_PERIOD
        ex      af,af'
        if      defined IN_ROM
        call    run_choose_text
        else
        ld      bc,(text_start)
        endif
        jp      dispatch_next

; $ and the end of the text.
op_end:
        ld      a,(prompt_is_active)
        or      a
        jp      nz,prompt_after_line
        jp      dialect_exit

dialect_is_variant:                     ; not 0 for the second dialect of this .COM
        db      0
text_start:
        dw      0
text_end:
        dw      0
