; The running text: the program, or a string or quotation that is being run.

; In:  A, DE = a quotation that is no built-in, BC = how far into it to go
text_enter:
        ld      (text_value),a
        ld      (text_value+1),de
        push    bc
        call    span_of
        ld      (text_first),hl
        ex      de,hl
        pop     hl
        add     hl,de
        ld      (text_position),hl
        ld      (text_place),hl
        ex      de,hl
        add     hl,bc
        ld      (text_limit),hl
        ret

; Make the running text empty, so that the newest frame is resumed next.
text_leave:
        ld      a,KIND_QUOTATION
        ld      de,text_nothing
        ld      bc,0
        jr      text_enter

; Correct the addresses in the running text, which a collection of the heap may have moved.
text_follow:
        call    text_whole
        ld      de,(text_first)
        or      a
        sbc     hl,de
        ex      de,hl
        ld      hl,text_first
        ld      b,(text_addresses_end-text_first)/2
text_follow_next:
        ld      a,(hl)
        add     a,e
        ld      (hl),a
        inc     hl
        ld      a,(hl)
        adc     a,d
        ld      (hl),a
        inc     hl
        djnz    text_follow_next
        ret

; Out: the span of all of it.  Uses A and DE.
text_whole:
        ld      a,(text_value)
        ld      de,(text_value+1)
        jp      span_of

; Out: the span of what has yet to run.  Keeps A and DE.
text_rest:
        ld      hl,(text_limit)
        ld      bc,(text_position)
        or      a
        sbc     hl,bc
        ld      b,h
        ld      c,l
        ld      hl,(text_position)
        ret

; Out: BC = how far into it text_position is.  Uses HL.
text_offset:
        ld      hl,(text_position)
        ld      bc,(text_first)
        or      a
        sbc     hl,bc
        ld      b,h
        ld      c,l
        ret

; Find which kind of comment a text has.
; In:  its span
; Out: A = TAG_LINE_COMMENTS if every comment sign begins a line, or else 0
text_comment_style:
        ld      a,LF
text_style_next:
        ld      e,a                     ; the byte before
        call    span_take
        jr      c,text_style_lines
        cp      PILCROW_LEAD
        jr      nz,text_style_next
        ld      a,(hl)
        cp      PILCROW
        jr      nz,text_style_next
        ld      a,e
        sub     LF
        jr      z,text_style_next
        xor     a
        ret
text_style_lines:
        ld      a,TAG_LINE_COMMENTS
        ret

text_nothing:
        dw      0
        db      0

text_value:
        db      KIND_QUOTATION
        dw      text_nothing
        db      TAG_END
text_first:
        dw      0
text_limit:
        dw      0
text_position:
        dw      0
text_place:                             ; just past a byte of the running symbol
        dw      0
text_addresses_end:
