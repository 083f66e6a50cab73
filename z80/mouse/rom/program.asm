; The pasted program: turning its source into a loaded text, running it and listing it.

; The pages that must stay free below the program, for the prompt to work.
PROGRAM_MARGIN  equ     (high (MEMORY_MINIMUM+ENTRY_SLACK))+3

; Load the program's text, if there is room for it beside the source.  Uses all.
program_load_text:
        ld      hl,0
        call    load_dry_run            ; counts HL down by the text's length
        ld      de,(program_source)
        add     hl,de
        ret     nc
        ld      a,h
        cp      (high cells)+PROGRAM_MARGIN
        ret     c
        ld      (text_start),de
        call    source_rewind
        call    load_text
        ld      hl,(text_start)
program_set_text:
        ld      d,h
        ld      e,l
        jp      reset_set_program

; Load the program's text in place of its source. It is stored upwards from the cells, behind
; the source that is being read, and then moved to the top of memory.  Uses all.
program_replace_source:
        ld      hl,program_store_upwards
        ld      (load_routine),hl
        call    source_rewind
        ld      hl,0
        call    load_pass
        call    program_restore_loader
        call    program_upward_address
        call    paste_move_to_top
        ld      de,(MEMORY_TOP)
        ld      (program_source),de
        ld      a,h
        cp      (high cells)+PROGRAM_MARGIN
        jr      c,program_too_large
        call    program_set_text
        ld      hl,program_replaced_words
        jp      output_message

; In:  A = character, HL = minus its number, from 1
program_store_upwards:
        push    hl
        push    af
        call    program_upward_address
        ld      a,(source_next+1)
        cp      h
        jr      z,program_too_large     ; strings in Windows-1252 grow as they are loaded
        pop     af
        ld      (hl),a
        pop     hl
        ret

; In:  HL = minus a byte's number, from 1
; Out: HL -> its place.  Uses A.
program_upward_address:
        ld      a,l
        cpl
        ld      l,a
        ld      a,h
        cpl
        add     a,high cells
        ld      h,a
        ret

program_too_large:
        call    program_restore_loader
        call    reset_forget
        jp      error_too_large

; Uses DE.
program_restore_loader:
        ld      de,load_keep
        ld      (load_routine),de
        ret

; The run command. The program starts with an empty stack, and with every cell 0.
program_run:
        call    program_find_listing
        jp      z,error_nothing_to_list
        ld      a,(program_text+1)
        or      a
        call    z,program_replace_source
        ld      hl,cells
        ld      (memory_cells_end),hl
        call    entry_begin             ; an empty entry, so that the prompt's macros are loaded
        call    entry_finish
        call    macros_take
        call    macros_load
        ld      a,1
        ld      (run_is_program),a
        ld      de,STACK_EMPTY
        jp      exchange_and_run

; The new command.
program_erase:
        call    reset_forget
        jp      reset_show_free

; Send the program to repl_put, with CR LF after every line.  Uses all.
program_list:
        call    program_find_listing
        ret     z
        ld      c,CR
program_list_next:
        ld      a,(hl)
        inc     hl
        cp      CTRL_Z
        jr      z,program_list_end
        ld      c,a
        call    program_list_character
        jr      program_list_next
program_list_end:
        ld      a,c
        cp      CR
        ret     z
        ld      a,CR
program_list_character:
        push    af
        call    repl_put
        pop     af
        cp      CR
        ret     nz
        ld      a,LF
        jp      repl_put

; Out: HL -> the program's source, or its loaded text if that has replaced it; Z if there is
;      no program.  Uses A and DE.
program_find_listing:
        ld      hl,(program_source)
        ld      de,(MEMORY_TOP)
        or      a
        sbc     hl,de
        add     hl,de
        ret     nz
        ld      hl,(program_text)
        ld      a,h
        or      a
        ret

program_replaced_words:
        db      "To make room, comments and spacing have been dropped.",CR,LF,0
