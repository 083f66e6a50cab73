; File names. The CCP's parsing is not used, since it cuts a long name short in silence.

; Fill name_wanted, or end the command.
; In:  HL -> a word
; Out: HL -> past it; carry if it has no full stop.
name_parse:
        push    hl
        ld      c,DRV_GET
        call    BDOS
        pop     hl
        ld      c,a
        inc     hl
        ld      a,(hl)
        dec     hl
        cp      ':'
        jr      nz,name_have_drive
        ld      a,(hl)
        call    name_upper_case
        sub     'A'
        cp      DISK_DRIVES
        jr      nc,name_refuse
        ld      c,a
        inc     hl
        inc     hl
name_have_drive:
        ld      de,name_wanted
        ld      a,c
        inc     a
        ld      (de),a
        inc     de
        ld      b,NAME_LENGTH
        call    name_parse_field
        ld      a,(name_wanted+FCB_NAME)
        cp      ' '
        jr      z,name_refuse
        ld      a,(hl)
        inc     hl
        cp      '.'
        jr      z,name_parse_type
        dec     hl
        and     not ' '                 ; a ninth character must not start the type
        jr      nz,name_refuse
        scf
name_parse_type:
        push    af
        ld      b,TYPE_LENGTH
        call    name_parse_field
        ld      a,(hl)
        and     not ' '                 ; a blank, or the closing 0
        jr      nz,name_refuse
        pop     af
        ret

name_refuse:
        FINISH  "A name is like B:NAME.TYP: up to 8 and 3 characters, with no wildcards"

; Copy characters while a name may have them, and pad the field with blanks.
; In:  HL -> text, DE -> field, B = its length
name_parse_field:
        ld      a,(hl)
        call    name_upper_case
        call    name_allows
        inc     hl
        jr      nz,name_store
        dec     hl
        ld      a,' '
name_store:
        ld      (de),a
        inc     de
        djnz    name_parse_field
        ret

; Out: NZ if a name may have the character A.  Keeps all.
name_allows:
        cp      ' '+1
        jr      c,name_forbids
        cp      DEL
        jr      nc,name_forbids
        push    hl
        push    bc
        ld      hl,name_delimiters
        ld      bc,NAME_DELIMITERS
        cpir
        pop     bc
        pop     hl
        ret
name_forbids:
        cp      a
        ret

; Out: HL -> the next character that is no blank, A = that; Z if it is 0.
name_skip_blanks:
        ld      a,(hl)
        inc     hl
        cp      ' '
        jr      z,name_skip_blanks
        dec     hl
        or      a
        ret

; Uses A.
name_upper_case:
        cp      'a'
        ret     c
        cp      'z'+1
        ret     nc
        sub     LOWER_CASE_BIT
        ret

; In:  HL and DE -> B bytes each
; Out: Z if they are the same, and then HL -> past them and B = 0.
name_compare:
        ld      a,(de)
        cp      (hl)
        ret     nz
        inc     de
        inc     hl
        djnz    name_compare
        ret

; Make name_wanted the name of the file being edited.
name_use_wanted:
        COPY    name_wanted,name_file,STAMPED_SIZE
        ret

; Print the file's name in a row.  Keeps BC.
name_print:
        ld      hl,name_none_words
        ld      a,(name_file)
        or      a
        jp      z,row_print
        add     a,'A'-1
        call    row_put
        ld      a,':'
        call    row_put
        ; falls through

name_print_alone:
        push    bc
        ld      hl,name_file+FCB_NAME
        ld      b,NAME_LENGTH
        call    name_print_field
        ld      a,(hl)
        cp      ' '
        ld      a,'.'
        call    nz,row_put
        ld      b,TYPE_LENGTH
        call    name_print_field
        pop     bc
        ret
name_print_field:
        ld      a,(hl)
        inc     hl
        cp      ' '
        call    nz,row_put
        djnz    name_print_field
        ret

name_delimiters:
        db      ".,:;=<>[]|?*/",BACKSLASH,QUOTE
NAME_DELIMITERS equ     $-name_delimiters
name_mouse_types:
        db      "MOU","MSE","M79","M02","M16",0
name_none_words:
        db      "(no name)",0

name_file:                              ; drive 0 until it has a name
        db      0,"        MOU"
        ds      STAMP_SIZE
name_wanted:                            ; as last typed, or about to be saved
        ds      STAMPED_SIZE
