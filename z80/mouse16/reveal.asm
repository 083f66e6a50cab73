; Showing the whole stack, as Python shows a list.

; ;
reveal_stack:
        ld      a,'<'
        call    output_character
        call    stack_measure
        ex      de,hl
        call    error_print_number
        ld      a,'>'
        call    output_character
        ld      a,(iy+X_TAG)
        or      a
        ld      a,' '
        jp      z,output_character
        ld      a,','
        ; falls through

; Print the values from the bottom, each after a blank. There is at least one.
; In:  A = a character to put between them, or 0
reveal_values:
        ld      (reveal_separator),a
        call    stack_measure
reveal_next:
        push    de
        ld      de,-CELL_SIZE
        add     hl,de
        push    hl
        ld      a,' '
        call    output_character
        call    stack_read
        call    reveal_value
        pop     hl
        pop     de
        dec     de
        ld      a,d
        or      e
        ret     z
        ld      a,(reveal_separator)
        or      a
        call    nz,output_character
        jr      reveal_next

; In:  A, DE = any value
reveal_value:
        cp      TAG_STRING
        jp      nz,print_value
        call    reveal_choose_quote
        ld      (reveal_quote),a
        call    output_character
        call    span_of_bytes
reveal_next_character:
        call    span_character
        jr      c,reveal_closing_quote
        push    hl
        push    bc
        call    reveal_character
        pop     bc
        pop     hl
        jr      reveal_next_character
reveal_closing_quote:
        ld      a,(reveal_quote)
        jp      output_character

; In:  DE = the word of a string, which is kept
; Out: A = " if it has ' and no ", or else '
reveal_choose_quote:
        ld      a,QUOTE
        call    reveal_holds
        ld      a,APOSTROPHE
        ret     z
        call    reveal_holds
        ret     nz
        ld      a,QUOTE
        ret

; Out: Z if the string has the byte in A.  Keeps A and DE.
reveal_holds:
        call    span_of_bytes
        inc     bc                      ; one byte more, since CPIR takes a count of 0 for 65,536
        cpir
        ret

; In:  A and DE = a code point
reveal_character:
        ld      c,a
        or      d
        ld      a,c
        jp      nz,print_code
        ld      a,(reveal_quote)
        cp      e
        ld      a,e
        jr      z,reveal_escape
        ld      hl,reveal_escapes
        ld      b,(reveal_escapes_end-reveal_escapes)/2
reveal_find_escape:
        cp      (hl)
        inc     hl
        jr      z,reveal_listed_escape
        inc     hl
        djnz    reveal_find_escape
        cp      ' '
        jr      c,reveal_in_hex
        cp      0ADh                    ; the soft hyphen
        jr      z,reveal_in_hex
        sub     DEL
        cp      0A0h+1-DEL              ; up to the no-break space
        ld      a,d
        jp      nc,print_code
reveal_in_hex:
        ld      a,'x'
        call    reveal_escape
        ld      a,e
        rept    4
        rrca
        endm
        call    reveal_hex_digit
        ld      a,e
reveal_hex_digit:
        and     0Fh
        add     a,'0'
        cp      '9'+1
        jp      c,output_character
        add     a,'a'-'9'-1
        jp      output_character

reveal_listed_escape:
        ld      a,(hl)
reveal_escape:
        push    af
        ld      a,BACKSLASH
        call    output_character
        pop     af
        jp      output_character

reveal_escapes:
        db      BACKSLASH,BACKSLASH, LF,'n', CR,'r', TAB,'t'
reveal_escapes_end:

reveal_separator:
        db      0
reveal_quote:
        db      0
