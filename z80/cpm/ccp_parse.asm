; Taking a command line apart. The line ends with 0.

parse_position:
        dw      0
parse_word:                             ; where the last word began, for an error message
        dw      0

; In:  HL -> line.  Uses A and HL.
parse_upper_case:
        ld      a,(hl)
        or      a
        ret     z
        sub     'a'
        cp      26
        jr      nc,parse_upper_case_next
        res     5,(hl)
parse_upper_case_next:
        inc     hl
        jr      parse_upper_case

; Out: HL -> the next word; A = its first character, Z at the end of the line.
parse_skip_blanks:
        ld      hl,(parse_position)
        dec     hl
parse_skip_next:
        inc     hl
        ld      a,(hl)
        cp      ' '
        jr      z,parse_skip_next
        cp      TAB
        jr      z,parse_skip_next
        ld      (parse_position),hl
        or      a
        ret     z
        ld      (parse_word),hl
        ret

; Fail if the line goes on.
parse_expect_end:
        call    parse_skip_blanks
        ret     z
        jp      ccp_not_understood

; Out: A = a number from 0 to 255; anything else ends the command.  Uses BC and HL.
parse_number:
        call    parse_skip_blanks
        ld      c,0
parse_digit:
        sub     '0'
        cp      10
        jp      nc,ccp_not_understood
        ld      b,10
parse_times_ten:
        add     a,c
        jp      c,ccp_not_understood
        djnz    parse_times_ten
        ld      c,a
        inc     hl
        ld      a,(hl)
        cp      ' '+1
        jr      nc,parse_digit
        ld      (parse_position),hl
        ld      a,c
        ret

; Read a file name, and tell whether it is whole and names one file.
; In:  DE -> FCB
; Out: carry if it was cut short to fit; else Z if it has a wildcard.  Uses all.
parse_whole_name:
        push    de
        call    parse_name
        pop     hl
        ld      a,c
        rra
        ret     c
        inc     hl
        ld      bc,NAME_LENGTH+TYPE_LENGTH
        ld      a,'?'
        cpir
        ret

; Read [D:]NAME[.TYP] into the first 16 bytes of an FCB.
; In:  DE -> FCB
; Out: C = 1 if the name was cut short, else 0.  Uses all.
parse_name:
        call    parse_skip_blanks
        ld      c,0
        ld      b,c
        or      a
        jr      z,parse_store_drive
        inc     hl
        ld      a,(hl)
        dec     hl
        cp      ':'
        jr      nz,parse_store_drive
        ld      a,(hl)
        sub     'A'-1
        ld      b,a
        inc     hl
        inc     hl
parse_store_drive:
        ld      a,b
        ld      (de),a
        inc     de
        ld      b,NAME_LENGTH
        call    parse_field
        ld      a,(hl)
        cp      '.'
        jr      nz,parse_type
        inc     hl
parse_type:
        ld      b,TYPE_LENGTH
        call    parse_field
        ld      (parse_position),hl
        ld      b,FCB_NEW_NAME-FCB_EXTENT
        xor     a
parse_clear:
        ld      (de),a
        inc     de
        djnz    parse_clear
        ret

; Copy one part of a name, filling with blanks, or with ? after a *.
; In:  HL -> text, DE -> field, B = its length
; Out: HL -> the delimiter, DE -> past the field; C = 1 if text was left over.
parse_field:
        call    parse_is_delimiter
        ld      a,' '
        jr      z,parse_store
        ld      a,(hl)
        inc     hl
        cp      '*'
        jr      nz,parse_store
        dec     hl
        ld      a,'?'
parse_store:
        ld      (de),a
        inc     de
        djnz    parse_field
parse_drop_rest:
        call    parse_is_delimiter
        ret     z
        ld      a,(hl)
        inc     hl
        cp      '*'
        jr      z,parse_drop_rest
        ld      c,1
        jr      parse_drop_rest

; In:  HL -> character
; Out: Z if it ends a part of a name.  Uses A.
parse_is_delimiter:
        ld      a,(hl)
        push    hl
        push    bc
        ld      hl,parse_delimiters
        ld      bc,parse_delimiters_end - parse_delimiters
        cpir
        pop     bc
        pop     hl
        ret

parse_delimiters:
        db      0,TAB," =.:;<>"
parse_extra_delimiter:
        db      0
parse_delimiters_end:
