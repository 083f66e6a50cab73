; Noticing Mouse-79 in a file whose type does not say so.
;
; Its assignment, K 6 =, is also valid Mouse-83, and would give a wrong answer and
; no error. Only clear signs count, and only if the text has no symbol that Mouse-79 lacks.

GUESS_FETCH     equ     1               ; a letter before .
GUESS_ADDRESS   equ     2               ; a letter before anything else
GUESS_ASSIGNMENT equ    4               ; an = whose result the next symbol does not use
GUESS_79        equ     7               ; all three; or %A, with no number before it

; Returns only if the loaded text may be Mouse-83.  Uses all.
guess_dialect:
        ld      a,(command_asks_83)
        ld      hl,dialect_is_variant
        or      (hl)
        ret     nz
        ld      bc,(text_start)
        ld      d,a                     ; the signs so far
        ld      a,' '
guess_next:
        ld      e,a                     ; the symbol before
        call    scan_symbol
        jr      c,guess_part_ends
        ld      hl,guess_not_in_79
        call    guess_is_one_of
        ret     z
        cp      '$'
        jr      z,guess_pass_notes
        cp      '@'
        jr      z,guess_pass_notes
        push    af
        call    guess_score
        or      d
        ld      d,a
        pop     af
        jr      guess_next

; Text after a $ or @ may be prose, so it gives no sign of Mouse-79. It can still rule it out.
guess_pass_notes:
        call    scan_symbol
        jr      c,guess_part_ends
        ld      hl,guess_not_in_79
        call    guess_is_one_of
        ret     z
        jr      guess_pass_notes

guess_part_ends:
        cp      END_OF_TEXT
        jr      nz,guess_next
        ld      a,d
        cp      GUESS_79
        ret     nz
        ld      hl,guess_note
        call    error_print
        call    advice_restore_tail
        jp      choose_79

; In:  A = symbol, E = the one before, BC -> the one after
; Out: A = the signs that it gives.  Uses HL.
guess_score:
        cp      '='
        jr      z,guess_score_equals
        cp      '%'
        jr      z,guess_score_parameter
        call    scan_letter
        jr      nc,guess_nothing
        ld      a,e
        ld      hl,guess_before_names
        call    guess_is_one_of
        jr      z,guess_nothing
        ld      a,(bc)
        cp      '.'
        ld      a,GUESS_FETCH
        ret     z
        ld      a,GUESS_ADDRESS
        ret
guess_score_equals:
        ld      a,(bc)
        ld      hl,guess_consumers
        call    guess_is_one_of
        ld      a,GUESS_ASSIGNMENT
        ret     nz
guess_nothing:
        xor     a
        ret
guess_score_parameter:
        ld      a,(bc)
        call    scan_letter
        jr      nc,guess_nothing
        ld      a,e
        ld      hl,guess_producers
        call    guess_is_one_of
        jr      z,guess_nothing
        ld      a,GUESS_79
        ret

; In:  HL -> characters, ended by 0
; Out: Z if A is one of them.  Uses HL.
guess_is_one_of:
        cp      (hl)
        ret     z
        inc     (hl)
        dec     (hl)
        inc     hl
        jr      nz,guess_is_one_of
        or      a
        ret

guess_not_in_79:
        db      ":<>|{}",BACKSLASH,0
guess_before_names:
        db      "#$",0
guess_consumers:
        db      "[^!+-*/=,;@",0
guess_producers:
        db      "0123456789.+-*/%;",0
guess_note:
        db      "This is not Mouse-83; running it as Mouse-79",CR,LF,0
