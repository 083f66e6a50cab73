; What the interpreter must know of a pasted program, whose loaded text lies apart from the others:
;
;       | the prompt's texts | entry | macros' source | program_text | program_source |
;       ^ text_start         ^ text_end                ^ prompt_home

; Note the program's macros. Those that were typed at the prompt are noted later, and so win.
; Uses A, BC and HL.
run_find_definitions:
        ld      a,(prompt_is_active)
        or      a
        ret     z
        ld      bc,(program_text)
        ld      a,b
        or      a
        ret     z
        ld      hl,(text_end)
        push    hl
        ld      hl,(program_source)
        ld      (text_end),hl
        call    definitions_find_next
        pop     hl
        ld      (text_end),hl
        ret

; Out: BC -> the first symbol to run.  Uses A and HL.
run_choose_text:
        ld      bc,(text_start)
        ld      hl,run_is_program
        ld      a,(hl)
        ld      (hl),0
        or      a
        ret     z
        ld      bc,(program_text)
        ret

; If an error is in the program, make that the text that is reported on.
; In:  BC -> the symbol
; Out: carry if its line can be found, since its source is there.  Uses A, DE and HL.
run_find_error:
        ld      a,(prompt_is_active)
        or      a
        ret     z
        ld      hl,(prompt_home)
        scf
        sbc     hl,bc
        ret     nc
        ld      hl,(prompt_home)
        ld      (text_start),hl
        ld      hl,(program_source)
        ld      de,(MEMORY_TOP)
        or      a
        sbc     hl,de
        ret

run_is_program:                         ; not 0 if the next text to start is the program
        db      0
