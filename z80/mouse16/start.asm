; Starting a program, and ending it.

; A packed .COM is the interpreter, then a loaded text of this length.
; That lies where the workspace will be, so it is moved first.
start:
        ld      sp,start_early_stack
        ld      hl,(MEMORY_TOP)
        ld      l,0
        ld      (heap_end),hl
        ld      hl,program
        ld      bc,(start_packed_length)
        add     hl,bc
        jp      c,error_too_large
        ld      (text_end),hl
        ex      de,hl
        call    load_check_room
        ld      a,b
        or      c
        jr      z,start_interpreter
        dec     de
        ld      hl,start_packed_text-1
        add     hl,bc
        lddr
start_interpreter:
        ld      sp,start_stack
        call    system_is_ours
        ld      hl,ERRORS_RETURNED
        ld      a,F_ERRMODE
        call    z,system_call
        call    input_start
        call    start_workspace
        ld      hl,(start_packed_length)
        ld      a,h
        or      l
        jr      nz,start_text
        ld      a,(DEFAULT_FCB+FCB_NAME)
        cp      ' '
        jp      z,prompt_start
        call    source_open_argument
        call    load_text
        ; falls through

; Run the program, which ends at text_end.
start_text:
        call    start_heap
        ld      de,program
        call    show_span
        ld      (start_length),bc
        call    text_comment_style
        or      KIND_QUOTATION or TAG_PLACED
        ld      de,text_start-2
        ld      bc,0
        call    text_enter
        jp      run_resume

; Empty the heap.
; Out: HL = text_end
start_heap:
        ld      hl,(text_end)
        ld      (heap_free),hl
        ld      (hl),0
        ret

; Empty the stacks, and give every symbol its first meaning.
start_workspace:
        ld      hl,workspace_cleared
        ld      de,workspace_cleared+1
        ld      bc,workspace_cleared_end-workspace_cleared-1
        ld      (hl),0
        ldir
        ld      a,TAG_GUARD
        ld      (stack_first_guard),a
        ld      (stack_second_guard),a
        call    stack_empty_both
        jp      symbols_start

; The outermost text has ended. A program prints the top of its stack.
start_finish:
        ld      a,(prompt_is_active)
        or      a
        jp      nz,prompt_after_line
        ld      a,(iy+X_TAG)
        or      a
        jr      z,dialect_exit
        call    stack_pop
        call    print_value
dialect_exit:
        jp      WARM_BOOT

        ds      40h
start_early_stack:
start_packed_length:
        dw      0
text_start:                             ; this and start_length are the program, as a TAG_PLACED quotation
        dw      program
start_length:
        dw      0
text_end:
        dw      0
