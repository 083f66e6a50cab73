; Turning source into the text that runs.
;
; Comments go, and so does every blank that would change nothing. The text
; must end at text_start, just below any that was loaded before. Its length is not
; known yet, so it is stored backwards and then reversed.
;
; HL -> the last byte stored; C = the last symbol; B = a blank has come since.

; Out: text_start -> the new text.  Uses all.
load_text:
        ld      hl,(text_start)
        call    load_pass
        ld      de,(text_start)
        ld      (text_start),hl
        ; falls through

; In:  HL -> the first of some bytes, DE -> past the last.  Uses A, C, DE and HL.
load_reverse:
        dec     de
        ld      c,(hl)
        ld      a,(de)
        ld      (hl),a
        ld      a,c
        ld      (de),a
        inc     hl
        ld      a,l
        sub     e
        ld      a,h
        sbc     a,d
        jr      c,load_reverse
        ret

; Read the file again, storing nothing, as far as a given byte of the loaded text. That leaves
; the byte's place in source_line and source_column.
; In:  HL = that byte's number, from 1
; Out: HL = 0 if the text is that long.  Uses all.
load_dry_run:
        push    hl
        ld      hl,load_count
        ld      (load_routine),hl
        call    source_rewind
        pop     hl
        call    load_pass
        ld      de,load_keep
        ld      (load_routine),de
        ret

; Start the pass again, from the start of the file.
load_again:
        ld      sp,0
load_stack      equ     $-2             ; SP as the pass began
        call    source_rewind
        ld      hl,0
load_top        equ     $-2             ; HL as the pass began
        ; falls through

load_pass:
        ld      (load_stack),sp
        ld      (load_top),hl
        ld      c,0
load_after_symbol:
        ld      b,0
load_next:
        call    source_read
        jr      z,load_finish
        call    m,decode_symbol
        cp      COMMENT_MARK
        jr      z,load_comment
        cp      ' '+1
        jr      nc,load_symbol
load_blank:
        ld      b,1
        jr      load_next

load_comment:
        call    source_read
        jr      z,load_finish
        call    m,decode_comment
        cp      CR
        jr      nz,load_comment
        jr      load_blank

load_symbol:
        ld      e,a
        djnz    load_adjacent
        call    load_blank_is_needed
        ld      a,' '
        call    z,load_store
        ld      c,0
load_adjacent:
        ld      d,c                     ; the symbol that this one touches, or 0
        ld      c,e
        ld      a,e
        call    load_store
        cp      QUOTE
        jr      z,load_string
        if      MOUSE_2002
        cp      '&'
        jp      z,names_load
        endif
        if      MOUSE_79
        cp      '$'
        jr      nz,load_after_symbol
        cp      d
        jr      nz,load_after_symbol
        ; falls through: $$ ends the text
        else
        cp      APOSTROPHE
        jr      nz,load_after_symbol
        ld      a,d
        call    scan_takes_apostrophe
        jr      z,load_after_symbol
        call    source_read
        jr      z,load_finish
        call    m,decode_quoted
        call    load_quoted_character
        jr      load_after_symbol
        endif

load_finish:
        ld      a,END_OF_TEXT
        jr      load_store

load_string:
        call    source_read
        jr      z,load_finish
        call    m,decode_string
        cp      CR
        call    z,load_line_break
        call    load_store
        cp      QUOTE
        jr      nz,load_string
        jr      load_after_symbol

; A line break in a string is printed in the older dialects, and is a blank in the rest.
; Out: A = the last character to store for it.
load_line_break:
        if      !MOUSE_79
        ld      a,(dialect_is_variant)
        or      a
        ld      a,' '
        ret     z
        endif
        ld      a,CR
        call    load_store
        ld      a,LF
        ret

        if      !MOUSE_79
; Store the c of 'c. A line break counts as a blank; in 1986 a tab did too.
; In:  A = character
load_quoted_character:
        cp      CR
        jr      z,load_quoted_blank
        cp      TAB
        jr      nz,load_store
        ld      a,(dialect_is_variant)
        or      a
        ld      a,TAB
        jr      z,load_store
load_quoted_blank:
        ld      a,' '
        ; falls through
        endif

; In:  A = character, which is kept
load_store:
        dec     hl
        jp      load_keep
load_routine    equ     $-2
load_keep:
        ld      (hl),a
        ld      a,h
        cp      high (cells+MEMORY_MINIMUM)
        ld      a,(hl)
        ret     nc
        jp      error_too_large
load_count:
        push    af
        ld      a,h
        or      l
        jr      z,load_count_ends
        pop     af
        ret
load_count_ends:
        ld      sp,(load_stack)
        ret

; In:  C, E = two symbols with a blank between them
; Out: Z if they would mean something else without it.  Uses A.
load_blank_is_needed:
        ld      a,c
        cp      '$'
        ret     z
        if      MOUSE_2002
        call    load_is_numeric
        ld      a,e
        jr      z,load_is_numeric
        else
        call    load_is_digit
        ld      a,e
        jr      z,load_is_digit
        endif
        cp      APOSTROPHE
        ret     nz
        ld      a,c
        jp      scan_takes_apostrophe

        if      MOUSE_2002
; Out: Z if A is a digit or a point.  Uses A.
load_is_numeric:
        cp      '.'
        ret     z
        ; falls through
        endif

; Out: Z if A is a digit.  Uses A.
load_is_digit:
        sub     '0'
        cp      10
        sbc     a,a
        inc     a
        ret
