; Showing where an error is.

WINDOW_MARGIN   equ     39

; The loaded text has no line ends, so the line and column are found by reading the file again.
; A packed program has no file, and nor has the prompt.
; In:  BC -> the symbol.  Uses all.
error_show_place:
        if      defined IN_ROM
        call    run_find_error
        jr      nc,error_show_window
        or      a
        else
        ld      a,(prompt_is_active)
        or      a
        jr      nz,error_show_window
        ld      a,(source_name)
        or      a
        jr      z,error_show_window
        endif
        push    bc
        ld      h,b
        ld      l,c
        ld      de,(text_start)
        sbc     hl,de
        inc     hl
        call    load_dry_run
        ld      a,h
        or      l
        call    z,error_print_position
        pop     bc
        ; falls through

; Print the text around a symbol, and a caret under it.
; In:  BC -> the symbol.  Uses A and HL.
error_show_window:
        push    bc
        ld      hl,-WINDOW_MARGIN
        add     hl,bc
        ld      b,WINDOW_MARGIN*2+1
error_window_next:
        call    error_visible_character
        call    output_character
        djnz    error_window_next
        call    output_new_line
        ld      b,WINDOW_MARGIN
error_indent_caret:
        ld      a,' '
        call    output_character
        djnz    error_indent_caret
        ld      a,'^'
        call    output_character
        pop     bc
        jp      output_new_line

; In:  HL -> a place in the window, B = how many places are left
; Out: A = the character there, or a blank if that is no printable part of the text;
;      HL -> the next place, though never past the end of the symbol's text.
error_visible_character:
        ld      a,(text_start)
        scf
        sbc     a,l
        ld      a,(text_start+1)
        sbc     a,h
        ld      a,(hl)
        inc     hl
        jr      nc,error_invisible
        cp      DEL
        jr      nc,error_invisible
        cp      ' '
        ret     nc
        cp      END_OF_TEXT
        jr      nz,error_invisible
        ld      a,WINDOW_MARGIN
        cp      b
        jr      c,error_invisible
        dec     hl
error_invisible:
        ld      a,' '
        ret
