; Reading a file name from a command.

; Put a word in source_fcb, as the CCP would. words_name_was_cut says if it did not fit.
; In:  HL -> the word
; Out: HL -> past it.  Uses all.
words_parse_name:
        xor     a
        ld      (words_name_was_cut),a
        ld      de,source_fcb+FCB_DRIVE
        ld      (de),a
        ld      a,(hl)
        cp      ' '+1
        jr      c,words_parse_fields
        inc     hl
        ld      a,(hl)
        dec     hl
        cp      ':'
        jr      nz,words_parse_fields
        ld      a,(hl)
        or      LOWER_CASE_BIT
        sub     'a'-1
        ld      (de),a
        inc     hl
        inc     hl
words_parse_fields:
        inc     de
        ld      bc,NAME_LENGTH*256 + '.'
        call    words_parse_field
        ld      a,(hl)
        cp      c
        jr      nz,words_parse_type
        inc     hl
words_parse_type:
        ld      bc,TYPE_LENGTH*256
        ; falls through

; In:  HL -> text, DE -> field, B = its length, C = a character that ends it as a blank does
words_parse_field:
        call    words_take_character
        ld      (de),a
        inc     de
        djnz    words_parse_field
words_parse_excess:
        call    words_take_character
        cp      ' '
        ret     z
        ld      (words_name_was_cut),a
        jr      words_parse_excess

words_name_was_cut:
        db      0
