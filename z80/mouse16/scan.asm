; Finding where a string, comment or bracket is closed.
;
; The program never moves, so what is found there is remembered. scan_cache is
; three pages, indexed by the low byte of the address after the opener: that
; address's high byte, and the two bytes of the answer.

; In:  A = the opener (its last byte), which text_position has just passed
; Out: HL -> past the closer, or carry set if there is none.  Keeps A.
scan_find:
        ld      c,a
        ld      a,(text_value)
        and     TAG_PLACED
        jr      z,scan_afresh
        ld      hl,(text_position)
        ld      a,h
        ld      h,high scan_cache
        cp      (hl)
        jr      nz,scan_and_remember
        inc     h
        ld      e,(hl)
        inc     h
        ld      d,(hl)
        ld      hl,(text_limit)         ; the cached end may lie beyond the running text
        sbc     hl,de
        ex      de,hl
        ld      a,c
        ret     nc
scan_and_remember:
        call    scan_afresh
        ret     c
        ex      de,hl
        ld      hl,(text_position)
        ld      b,h
        ld      h,high scan_cache
        ld      (hl),b
        inc     h
        ld      (hl),e
        inc     h
        ld      (hl),d
        ex      de,hl
        ret

; The same, for the opener in C, without the cache.
scan_afresh:
        push    bc
        ld      a,c
        call    text_rest
        call    scan_construct
        pop     bc
        ld      a,c
        ret

; The rest of this file takes the span after an opener, and gives the span after
; its closer, or carry set if there is none.

; In:  A = the opener
scan_construct:
        cp      QUOTE
        jr      z,scan_string
        cp      APOSTROPHE
        jp      z,scan_characters
        cp      PILCROW
        jr      z,scan_comment
        ld      d,a
        ld      e,')'
        cp      '('
        jr      z,scan_bracket
        add     a,']'-'['               ; and from { to }
        ld      e,a
        ; falls through

; In:  D = the opener, E = the closer
scan_bracket:
        ld      ix,0
        push    ix                      ; how many inner pairs are open
scan_bracket_next:
        call    span_take
        jr      c,scan_bracket_done
        cp      e
        jr      z,scan_bracket_close
        cp      d
        jr      z,scan_bracket_open
        cp      PILCROW_LEAD
        call    z,scan_pilcrow
        jr      z,scan_bracket_inner
        cp      QUOTE
        jr      z,scan_bracket_inner
        cp      APOSTROPHE
        jr      z,scan_bracket_inner
        cp      '{'
scan_bracket_inner:
        call    z,scan_over
        jr      scan_bracket_next
scan_bracket_open:
        ex      (sp),hl
        inc     hl
        ex      (sp),hl
        jr      scan_bracket_next
scan_bracket_close:
        ex      (sp),hl
        ld      a,h
        or      l
        dec     hl
        ex      (sp),hl
        jr      nz,scan_bracket_next
scan_bracket_done:
        pop     ix
        ret

scan_string:
        call    span_take
        ret     c
        cp      QUOTE
        ret     z
        cp      BACKSLASH
        call    z,span_take
        jr      scan_string

scan_comment:
        ld      a,(text_value)
        and     TAG_LINE_COMMENTS
        jr      nz,scan_line
scan_comment_next:
        call    span_take
        ret     c
        cp      PILCROW_LEAD
        call    z,scan_pilcrow
        ret     z
        cp      QUOTE
        call    z,scan_over
        jr      scan_comment_next

scan_line:
        call    span_take
        ccf
        ret     nc
        cp      LF
        ret     z
        jr      scan_line

; After PILCROW_LEAD, take the rest of a comment sign if it is one.
; Out: Z and A = PILCROW if it is; or else A = 0.
scan_pilcrow:
        call    span_peek
        cp      PILCROW
        ld      a,0
        ret     nz
        ld      a,(hl)
        inc     hl
        dec     bc
        ret

; Pass over a nested string, comment or bracket. If it is never closed, pass only its opener.
; In:  A = the opener.  Keeps DE.
scan_over:
        push    de
        push    hl
        push    bc
        call    scan_construct
        jr      c,scan_over_opener
        pop     de
        pop     de
        pop     de
        ret
scan_over_opener:
        call    run_tick
        pop     bc
        pop     hl
        pop     de
        ret

; 'c or 'hello'
; Out: also DE -> past the last character that it stands for
scan_characters:
        ld      a,(hl)
        push    af
        call    span_character
        pop     de                      ; D = the first byte
        ret     c
        push    hl
        push    bc
        ld      a,d
        cp      LF
        jr      z,scan_one_character
        call    span_peek
        call    names_is_letter
        jr      nc,scan_one_character
scan_characters_next:
        ld      d,h
        ld      e,l
        call    span_take
        jr      c,scan_one_character
        cp      LF
        jr      z,scan_one_character
        cp      APOSTROPHE
        jr      nz,scan_characters_next
        pop     ix
        pop     ix
        ret
scan_one_character:
        pop     bc
        pop     hl
        ld      d,h
        ld      e,l
        or      a
        ret
