; Passing over text without running it.
;
; A skip from a given place always ends at the same place, so scan_cache
; remembers it. The cache is three pages, indexed by the low byte of the start:
; the start's high byte, the end's low byte and the end's high byte.

; Move BC to the end of the skip that starts there, or jump if it is not known yet.
; Uses A and HL.
SKIP_OR macro   unknown
        ld      l,c
        ld      h,high scan_cache
        ld      a,b
        cp      (hl)
        jr      nz,unknown
        inc     h
        ld      c,(hl)
        inc     h
        ld      b,(hl)
        endm

; Empty the caches. A high byte of 0 matches nothing, since no text lies in page 0.  Uses A and HL.
scan_clear_caches:
        xor     a
        ld      h,high scan_cache
        call    memory_fill_page
        ld      h,high parameter_cache
        jp      memory_fill_page

; Make a skip, remember it, and run on from its end.
; In:  BC -> start; H, L and A as for scan_to_closer
scan_skip:
        push    bc
        call    scan_to_closer
        pop     hl
        jr      c,scan_never_closed
        ld      a,h
        ld      h,high scan_cache
        ld      (hl),a
        inc     h
        ld      (hl),c
        inc     h
        ld      (hl),b
        jp      dispatch_next
scan_never_closed:
        ld      b,h
        ld      c,l
        ld      a,(scan_opener)
        cp      '#'
        jp      z,error_call_never_closed
        FAIL    "\x01 is never closed"

; Find the end of a construct, passing over others of its kind.
; In:  BC -> its inside; H = its opening symbol, L = its closing symbol,
;      A = another symbol that ends it
; Out: carry if it has no end; else A = the symbol found, BC -> past it.  Uses HL.
scan_to_closer:
        ld      (scan_closer),hl
        ld      (scan_other_closer),a
        push    de
        ld      de,0                    ; how many are open inside
scan_closer_next:
        call    scan_symbol
        jr      c,scan_closer_done
        ld      hl,scan_opener
        cp      (hl)
        jr      z,scan_deeper
        ld      l,a
        ld      a,d
        or      e
        ld      a,l
        ld      hl,(scan_closer)
        jr      z,scan_at_outer_level
        cp      l
        jr      nz,scan_closer_next
        dec     de
        jr      scan_closer_next
scan_deeper:
        inc     de
        jr      scan_closer_next
scan_at_outer_level:
        cp      l
        jr      z,scan_closer_done
        ld      hl,scan_other_closer
        cp      (hl)
        jr      nz,scan_closer_next
scan_closer_done:
        pop     de
        ret

; Read one symbol. A string or 'c is passed over whole, and so hides what is in it.
; Out: A = its first character, BC -> past it; carry if it is END_OF_TEXT, or the
;      $ of a definition.  Uses HL.
scan_symbol:
        ld      a,(bc)
        inc     bc
        cp      '?'+1
        ret     nc
        cp      QUOTE
        jr      z,scan_over_string
        cp      '$'
        jr      z,scan_dollar
        if      MOUSE_2002
        cp      '&'
        jp      z,names_skip_function
        endif
        if      !MOUSE_79
        cp      APOSTROPHE
        jr      z,scan_over_character
        call    scan_takes_apostrophe
        jr      z,scan_over_apostrophe
        endif
        cp      END_OF_TEXT
        scf
        ret     z
        or      a
        ret

scan_dollar:
        ld      a,(bc)
        call    scan_letter
        ld      a,'$'
        ret

scan_over_string:
        call    scan_string
        ld      a,QUOTE
        ret

        if      !MOUSE_79
scan_over_character:
        ld      a,(bc)
        xor     END_OF_TEXT
        jr      z,scan_character_done
        inc     bc
scan_character_done:
        ld      a,APOSTROPHE
        ret

scan_over_apostrophe:
        ld      l,a
        ld      a,(bc)
        xor     APOSTROPHE
        ld      a,l
        ret     nz
        inc     bc
        ret
        endif

; Out: Z if A is ! or ?, which make one symbol with a ' after them.
scan_takes_apostrophe:
        cp      '!'
        ret     z
        cp      '?'
        ret

; Skip to the end of a string.
; In:  BC -> first character after the opening quote
; Out: Z and BC -> past the closing quote; or NZ and BC -> END_OF_TEXT.
;      Carry clear.  Uses A.
scan_string:
        ld      a,(bc)
        inc     bc
        cp      QUOTE
        ret     z
        cp      END_OF_TEXT
        jr      nz,scan_string
        dec     bc
        or      a
        ret

; Out: carry if A is a letter, and then A = 0 to 25.
scan_letter:
        or      LOWER_CASE_BIT
        sub     'a'
        cp      LETTERS
        ret

scan_closer:
        db      0
scan_opener:
        db      0
scan_other_closer:
        db      0
