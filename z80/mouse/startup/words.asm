; Reading the words of a command, and looking them up in a list.

; Out: A = the next character, as a capital; or a blank at the end, where HL stays.
words_take_character:
        ld      a,(hl)
        cp      c
        jr      z,words_end
        cp      ' '+1
        jr      c,words_end
        inc     hl
        cp      'a'
        ret     c
        cp      'z'+1
        ret     nc
        sub     LOWER_CASE_BIT
        ret
words_end:
        ld      a,' '
        ret

; Out: HL -> the next character that is no blank, A = that.
words_skip_blanks:
        ld      a,(hl)
        cp      ' '
        ret     nz
        inc     hl
        jr      words_skip_blanks

; Look a word up, in either case.
; In:  HL -> the word; DE -> a list of names in capitals, each with a 0 and a word after it, and then a 0
; Out: Z if it is there, and then HL -> past it and DE = its word.  Uses A and C.
words_look_up:
        push    hl
        ld      c,0
words_look_up_letter:
        call    words_take_character
        ex      de,hl
        cp      ' '
        jr      nz,words_look_up_compare
        xor     a
words_look_up_compare:
        cp      (hl)
        jr      nz,words_look_up_skip
        inc     hl
        ex      de,hl
        or      a
        jr      nz,words_look_up_letter
        ex      (sp),hl
        ex      de,hl
        ld      e,(hl)
        inc     hl
        ld      d,(hl)
        pop     hl
        ret
words_look_up_skip:
        ld      a,(hl)
        inc     hl
        or      a
        jr      nz,words_look_up_skip
        inc     hl
        inc     hl
        ex      de,hl
        pop     hl
        ld      a,(de)
        or      a
        jr      nz,words_look_up
        inc     a
        ret

; An entry of such a list.
WORD_FOR macro  name,value
        db      name,0
        dw      value
        endm
