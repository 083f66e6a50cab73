; The prompt's list and save: the names, as a program that binds them again.
;
; Letters are listed first, since their values are written with operators and digits that
; the program may have bound to something else.

prompt_list:
        ld      hl,repl_put
        ld      (print_sink),hl
        ld      bc,80h*256 + 'a'
        call    listing_ascii
        ld      hl,names_wide+SYMBOLS_WIDE_BYTES
        call    listing_wide
        ld      bc,'a'*256 + 'A'
        call    listing_ascii
        ld      bc,'A'*256 + 1
        call    listing_ascii
        ld      hl,names_wide+WIDE_NAME_SIZE
        call    listing_wide_operator
        ld      hl,names_wide
        call    listing_wide_operator
        jp      print_to_console

; In:  C = the first character, B = the one after the last
listing_ascii:
        push    bc
        ld      a,c
        call    names_cell
        call    listing_is_bound
        ld      e,c
        ld      d,0
        ld      a,d
        call    nz,listing_binding
        pop     bc
        inc     c
        ld      a,c
        cp      b
        jr      nz,listing_ascii
        ret

; In:  HL -> the cell of the character in C
; Out: NZ if the program has bound it.  Keeps C and HL.
listing_is_bound:
        ld      a,(hl)
        cp      TAG_UNBOUND
        ret     z
        cp      TAG_BUILT_IN
        ret     nz
        push    hl
        ld      hl,symbols_operators
listing_next_operator:
        call    symbols_read
        jr      z,listing_no_operator
        cp      c
        jr      nz,listing_next_operator
listing_no_operator:
        pop     hl
        ; falls through

; Out: Z if the cell at HL holds the built-in whose routine is DE.  Keeps C and HL.
listing_holds:
        ld      a,(hl)
        cp      TAG_BUILT_IN
        ret     nz
        push    hl
        inc     hl
        ld      a,(hl)
        inc     hl
        ld      h,(hl)
        ld      l,a
        sbc     hl,de
        pop     hl
        ret

; In:  HL -> the cell of the mouse face or of the keyboard
listing_wide_operator:
        ld      de,built_in_find
        call    listing_holds
        ld      de,error_python
        call    nz,listing_holds
        ret     z
        jr      listing_wide_name

; In:  HL -> a list of wide names
listing_wide:
        ld      a,(hl)
        or      a
        ret     z
        push    hl
        call    listing_wide_name
        pop     hl
        ld      de,WIDE_NAME_SIZE
        add     hl,de
        jr      listing_wide

listing_wide_name:
        push    hl
        call    stack_read
        call    names_read_code
        pop     hl
        ; falls through

; In:  HL -> a cell, A and DE = the code of its name
listing_binding:
        push    af
        push    de
        call    stack_read
        call    listing_value
        ld      a,' '
        call    print_byte
        pop     de
        pop     af
        call    print_code
        call    listing_print
        db      ':',LF,0
        ret

; In:  A, DE = a value
listing_value:
        cp      TAG_STRING
        jr      z,listing_string
        cp      TAG_BUILT_IN
        jr      z,listing_built_in
        bit     3,a                     ; KIND_QUOTATION
        jp      nz,print_value
        call    show_number
        call    span_take
        cp      '-'
        push    af
        jr      z,listing_size
        dec     hl
        inc     bc
listing_size:
        call    listing_number
        pop     af
        ret     nz
        call    listing_print           ; _ would leave 0.0 as it is
        db      " 1_*",0
        ret

; In:  the span of a number as it is printed, with no sign
listing_number:
        ld      a,(hl)
        cp      'i'
        jr      z,listing_infinity
        cp      'n'
        jr      z,listing_nan
        push    hl
        push    bc
        ld      a,'e'
        cpir
        pop     bc
        pop     hl
        jp      nz,print_span
        call    listing_in_quotes
        call    listing_print
        db      "0+",0
        ret
listing_infinity:
        call    listing_print
        db      QUOTE,"1e999",QUOTE,"0+",0
        ret
listing_nan:
        call    listing_infinity
        call    listing_print
        db      "$-",0
        ret

listing_built_in:
        call    built_in_name
        call    listing_in_quotes
        call    listing_print
        db      0F0h,9Fh,90h,0ADh,0     ; the mouse face
        ret

listing_in_quotes:
        call    listing_quote
        call    print_span
listing_quote:
        ld      a,QUOTE
        jp      print_byte

; No literal can hold a lone quote or backslash, so each is written as an escaped pair, cut
; to its second character, and joined to the rest.
listing_string:
        call    span_of_bytes
        ld      e,0                     ; the + that the piece needs, if any
listing_next_piece:
        call    listing_quote
listing_next_byte:
        call    span_take
        jr      c,listing_end_piece
        cp      QUOTE
        jr      z,listing_escaped_byte
        cp      BACKSLASH
        jr      z,listing_escaped_byte
        call    print_byte
        jr      listing_next_byte
listing_escaped_byte:
        ld      d,a
        call    listing_end_piece
        call    listing_print
        db      QUOTE,BACKSLASH,0
        ld      a,d
        call    print_byte
        call    listing_print
        db      QUOTE,"_1-+",0
        ld      e,'+'
        jr      listing_next_piece
listing_end_piece:
        call    listing_quote
        ld      a,e
        or      a
        jp      nz,print_byte
        ret

; In:  a text that is ended by 0 follows the call.  Uses A.
listing_print:
        ex      (sp),hl
        ld      a,(hl)
        inc     hl
        ex      (sp),hl
        or      a
        ret     z
        call    print_byte
        jr      listing_print
