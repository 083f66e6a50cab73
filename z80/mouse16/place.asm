; The line and column of the running symbol. A string that is being run has no place in
; the program, so the place of the symbol that ran it is given.

PLACE_MARGIN    equ     36              ; characters shown on either side of a caret

; Print the place of an error, the text around it and a caret, unless nothing is running.
error_show_place:
        call    place_find
        ld      a,b
        or      c
        ret     z
        call    place_print
        call    place_find
        add     hl,bc
        dec     hl
        ld      (error_position),hl
        ld      hl,(source_column)
        ld      de,PLACE_MARGIN+1
        or      a
        sbc     hl,de
        jr      nc,place_cut_line
        add     hl,de
        ex      de,hl
        ld      hl,0
place_cut_line:                         ; HL characters are left out, and DE lead up to the caret
        push    de
        ex      de,hl
        ld      hl,(place_line_start)
        ld      bc,-1
        call    span_skip
        pop     de
        push    hl
        push    de
        call    place_print_line
        pop     de
        pop     hl
place_indent:
        dec     e
        ld      a,'^'
        jr      z,place_caret
        push    de
        call    span_character
        or      a                       ; those beyond FFFFh are mostly two columns wide
        ld      a,' '
        call    nz,output_character
        ld      a,' '
        call    output_character
        pop     de
        jr      place_indent
place_caret:
        call    output_character
        jp      output_new_line

; In:  HL -> the start of what to show. It ends at a line end, or the 0 after a whole text.
place_print_line:
        ld      b,2*PLACE_MARGIN+1
place_next_byte:
        ld      a,(hl)
        inc     hl
        or      a
        jp      z,output_new_line
        cp      LF
        jp      z,output_new_line
        ld      c,a
        and     0C0h
        cp      80h
        jr      z,place_print_byte
        dec     b
        jp      m,output_new_line
place_print_byte:
        ld      a,c
        cp      ' '
        jr      nc,place_printable
        ld      a,' '
place_printable:
        call    output_character
        jr      place_next_byte

; Print the line and the column, and the file if there is one.
place_print:
        call    place_find
        call    place_count
        ld      a,(source_name)
        or      a
        jp      nz,error_print_position
        ld      hl,place_line_words
        jp      error_print_numbers

; Out: the span from the start of the program to the running symbol, including a byte of
;      that. At the prompt, the span starts with the line that was typed.
place_find:
        ld      hl,(text_place)
        ld      bc,(text_first)
        or      a
        sbc     hl,bc
        push    hl
        ld      a,(text_value)
        ld      de,(text_value+1)
        ld      hl,(frames_top)
place_try:                              ; A, DE = a text; its offset is on the stack
        ld      (place_text),a
        ld      (place_text+1),de
        and     TAG_PLACED
        jr      nz,place_found
place_next_frame:
        ld      a,(hl)
        or      a
        jr      z,place_found
        call    frames_read
        cp      TAG_LOOP
        jr      z,place_next_frame
        inc     b
        djnz    place_in_frame
        inc     c
        dec     c
        jr      z,place_next_frame
place_in_frame:
        inc     sp
        inc     sp
        push    bc
        jr      place_try
place_found:
        ld      a,(place_text)
        ld      de,(place_text+1)
        push    af
        call    span_of
        pop     af
        pop     bc
        and     TAG_PLACED
        ret     z
        add     hl,bc
        ld      de,(text_start)
        jp      show_span

; In:  a span
; Out: source_line, source_column and place_line_start, for its last character
place_count:
        ld      ix,0
place_next_line:
        inc     ix
        ld      (source_line),ix
        ld      (place_line_start),hl
        ld      de,0
place_next_column:
        ld      (source_column),de
        push    de
        ld      a,(hl)
        push    af
        call    span_character
        pop     de
        ld      a,d
        pop     de
        ret     c
        inc     de
        cp      LF
        jr      nz,place_next_column
        ld      a,b
        or      c
        jr      z,place_next_column
        jr      place_next_line

place_line_words:
        db      "in line ",0
place_line_start:
        dw      0
place_text:
        ds      CELL_SIZE
