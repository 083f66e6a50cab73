; Reading an entry, which is a line or the several lines that an open bracket or macro needs,
; into the memory below the macros; and telling when it is complete.
;
; Like a loaded text, it is stored backwards and then reversed. It has CR LF
; line ends and a closing END_OF_TEXT.

ENTRY_SLACK     equ     400h

; What the macro that is being typed still needs.
ENTRY_NOTHING   equ     0
ENTRY_RETURN    equ     1
ENTRY_ELSE_RETURN equ   2               ; the first half of its [ | ] ends with @, so the second must

; Uses all.
entry_read:
        call    entry_begin
entry_next_key:
        call    repl_take
        push    af
        call    z,entry_end_line
        call    entry_store
        pop     af
        jr      nz,entry_next_key
        call    entry_finish
        call    entry_is_whole
        ret     z
        ld      hl,entry_sign
        call    repl_ask
        ret     z
        cp      CR
        jp      z,input_take
        call    entry_reverse
        ld      hl,(entry_start)
        inc     hl
        ld      (entry_start),hl
        jr      entry_next_key

        if      !(defined IN_ROM)
; Uses all.
entry_read_file:
        call    entry_begin
entry_next_byte:
        call    source_read
        jr      z,entry_finish
        cp      CR
        call    z,entry_end_line
        call    entry_store
        jr      entry_next_byte
        endif

entry_begin:
        ld      hl,(macros_low)
        ld      (entry_start),hl
        ret

entry_finish:
        ld      a,END_OF_TEXT
        call    entry_store
entry_reverse:
        ld      hl,(entry_start)
        ld      de,(macros_low)
        jp      load_reverse

; Out: A = the last character to store for it.  Uses HL.
entry_end_line:
        ld      a,CR
        call    entry_store
        ld      a,LF
        ret

; Source may have half of the memory, since its loaded text needs as much again.
; If it overwrites cells, memory_cells_end is lowered, so that they will be cleared again.
; In:  A = character.  Uses A and HL.
entry_store:
        ld      hl,(entry_start)
        dec     hl
        ld      (hl),a
        ld      (entry_start),hl
        ld      a,(memory_cells_end+1)
        cp      h
        ld      a,h
        jr      c,entry_check_room
        ld      (memory_cells_end+1),a
entry_check_room:
        ld      a,(prompt_home+1)
        add     a,high (cells+MEMORY_MINIMUM+ENTRY_SLACK)
        rra
        cp      h
        ret     c
        jp      error_too_large

; D counts the brackets and calls that are open, and E is what the last macro needs.
; Out: Z if no string or bracket is open, and every way through the last macro ends with @.  Uses all.
entry_is_whole:
        ld      bc,(entry_start)
        ld      de,ENTRY_NOTHING
entry_count_next:
        ld      (entry_previous),a
        call    entry_symbol
        jr      c,entry_count_end
        push    af
        call    entry_count
        pop     af
        jr      z,entry_count_next
        cp      QUOTE                   ; NZ is how scan_symbol gives an open string
        jr      nz,entry_count_next
        or      a
        ret
entry_count_end:
        cp      END_OF_TEXT
        jr      z,entry_counted
        ld      de,ENTRY_RETURN
        jr      entry_count_next
entry_counted:
        ld      a,d
        or      e
        ret

; In:  A = symbol.  Uses A and HL.
entry_count:
        cp      '['
        jr      z,entry_open
        cp      '('
        jr      z,entry_open
        cp      '#'
        jr      z,entry_open
        inc     d
        dec     d
        jr      z,entry_count_outside
        cp      '|'
        jr      z,entry_else
        cp      ']'
        jr      z,entry_close
        cp      ')'
        jr      z,entry_close
        cp      ';'
        ret     nz
entry_close:
        dec     d
        ret     nz
        ld      a,e
        cp      ENTRY_ELSE_RETURN
        ret     nz
        dec     e
        ld      a,(entry_previous)
entry_count_outside:
        cp      '@'
        jr      z,entry_returns
        cp      '$'
        ret     nz
entry_returns:
        ld      e,ENTRY_NOTHING
        ret
entry_open:
        inc     d
        ret
entry_else:
        ld      a,(entry_previous)
        cp      '@'
        ret     nz
        ld      hl,1*256 + ENTRY_RETURN
        sbc     hl,de
        ret     nz
        inc     e
        ret

; As scan_symbol, but in source.
; Out: also entry_boundary -> where the text before it may be cut off: after the
;      line of the last symbol, so that a comment stays with the macro below it.
entry_symbol:
        ld      h,0
; The same, with HL as the boundary.
entry_symbol_after:
        ld      a,(bc)
        cp      COMMENT_MARK
        jr      z,entry_comment
        cp      END_OF_TEXT
        jr      z,entry_found_symbol
        cp      ' '+1
        jr      nc,entry_found_symbol
        inc     bc
        cp      LF
        call    z,entry_note_boundary
        jr      entry_symbol_after
entry_comment:
        inc     bc
        ld      a,(bc)
        cp      END_OF_TEXT
        jr      z,entry_found_symbol
        cp      CR
        jr      nz,entry_comment
        jr      entry_symbol_after
entry_found_symbol:
        call    entry_note_boundary
        ld      (entry_boundary),hl
        jp      scan_symbol
entry_note_boundary:
        inc     h
        dec     h
        ret     nz
        ld      h,b
        ld      l,c
        ret

entry_sign:
        db      "... ",0
