; Source that is not ASCII.
;
; A byte with bit 7 set begins a UTF-8 character if a later byte of one follows.
; Otherwise it is alone, and is Windows-1252, unless it shows the file to be a
; WordStar document: then loading starts again with bit 7 masked.
;
; The loader has a routine for each place where it may meet such a byte. Each
; takes it in A, gives in A what to go on with, and keeps BC, DE and the loader's HL.

SOFT_RETURN     equ     CR+80h
NO_BREAK_SPACE  equ     0A0h
FIRST_ACCENT    equ     0C0h

decode_comment:
        push    hl
        call    decode_character
        pop     hl
        xor     a
        ret

; Outside strings and comments. WordStar sets bit 7 on the last character of a word, so a
; lone byte before a blank shows a document. There are exceptions, which are more likely to
; be Windows-1252: an accented letter after a letter, the guillemets, times and divide.
decode_symbol:
        push    hl
        call    decode_character
        jr      c,decode_symbol_plain
        ld      a,c
        cp      NOT_ASCII
        scf
        call    nz,scan_letter
        sbc     a,a
        and     l
        cp      FIRST_ACCENT
        jr      nc,decode_symbol_plain
        ld      a,l
        cp      '`'+80h                 ; a with a grave accent, which is a French word
        jr      z,decode_symbol_plain
        and     0EFh
        cp      0ABh
        jr      z,decode_symbol_plain
        ld      a,l
        and     0DFh
        cp      0D7h
        jr      z,decode_symbol_plain
        ld      a,NO_BREAK_SPACE
        cp      l
        call    c,decode_if_word_ends
decode_symbol_plain:
        call    decode_plain
        pop     hl
        ret     z
        ld      a,NOT_ASCII
        ret

        if      !MOUSE_79
; After a '. If the character's code is above FFh, the ' is replaced by an illegal symbol.
decode_quoted:
        push    hl
        call    decode_character
        call    decode_plain
        jr      z,decode_quoted_done
        ld      a,h
        or      a
        ld      a,l
decode_quoted_done:
        pop     hl
        ret     z
        inc     hl
        ld      a,NOT_ASCII
        ret
        endif

; A string is kept as UTF-8. All but the character's last byte are stored here.
decode_string:
        push    de
        ld      e,a
        call    decode_is_sequence
        jr      nc,decode_string_alone
decode_string_copy:
        ld      a,e
        call    load_store
        push    hl
        call    source_take
        pop     hl
        ld      e,a
        call    decode_continues
        jr      c,decode_string_copy
        ld      a,e
        pop     de
        ret
decode_string_alone:
        ld      a,e
        cp      QUOTE+80h
        call    z,decode_if_word_ends
        ld      d,0
        ld      a,e
        cp      NO_BREAK_SPACE
        jr      nc,decode_string_encode
        push    hl
        ld      hl,decode_windows-2*80h
        add     hl,de
        add     hl,de
        ld      e,(hl)
        inc     hl
        ld      d,(hl)
        pop     hl
decode_string_encode:
        ld      a,d
        cp      8
        ld      a,0C0h shr 2            ; the first of two bytes, to be shifted twice
        jr      c,decode_string_last_two
        ld      a,0E2h                  ; the first of three, for U+2000 to U+2FFF
        call    load_store
        xor     a
decode_string_last_two:
        or      d
        push    de
        rl      e
        rla
        rl      e
        rla
        pop     de
        call    load_store
        ld      a,e
        and     3Fh
        or      80h
        pop     de
        ret

; Read the rest of a character.
; In:  A = its first byte
; Out: HL = its code, or for one above U+FFFF, FFFFh; carry if it was UTF-8.  Uses A.
decode_character:
        push    de
        ld      e,a
        ld      l,a
        ld      h,0
        call    decode_is_sequence
        jr      nc,decode_character_done
        ld      a,e
        and     1Fh
        ld      l,a
decode_next_byte:
        push    hl
        call    source_take
        pop     hl
        rept    6
        add     hl,hl
        endm
        and     3Fh
        or      l
        ld      l,a
        call    decode_continues
        jr      c,decode_next_byte
        ld      a,e
        cp      0F0h
        jr      c,decode_character_done
        ld      hl,0FFFFh
        scf
decode_character_done:
        pop     de
        ret

; In:  E = a byte with bit 7 set
; Out: carry if it begins a UTF-8 character.  Uses A.
decode_is_sequence:
        ld      a,e
        cp      0C2h
        jr      nc,decode_continues
        xor     SOFT_RETURN
        ret     nz
        call    source_peek
        xor     LF
        ret     nz
        jr      decode_as_wordstar

; Out: carry if a later byte of a UTF-8 character comes next.  Uses A.
decode_continues:
        call    source_peek
        sub     80h
        cp      40h
        ret

; Uses A.
decode_if_word_ends:
        call    source_peek
        and     7Fh
        cp      ' '+1
        ret     nc
        ; falls through

; Load the file again, as a WordStar document. A text in memory is never one, so for that
; it returns, with no carry.  Uses A.
decode_as_wordstar:
        if      defined IN_ROM
        or      a
        ret
        else
        ld      a,(source_next+1)
        cp      2
        ret     nc
        ld      a,7Fh
        ld      (source_mask),a
        jp      load_again
        endif

; Out: Z if code HL is a typographer's form of a blank or of ^, and then A = the plain form.
decode_plain:
        push    de
        ex      de,hl
        ld      hl,decode_substitutes
decode_plain_next:
        ld      a,e
        sub     (hl)
        inc     hl
        cp      (hl)
        inc     hl
        ld      a,(hl)
        inc     hl
        jr      nc,decode_plain_other
        cp      d
        ld      a,(hl)
        jr      z,decode_plain_done
decode_plain_other:
        inc     hl
        ld      a,l
        cp      low decode_windows
        jr      nz,decode_plain_next
        or      0FFh
decode_plain_done:
        ex      de,hl
        pop     de
        ret

SUBSTITUTE      macro   first,count,plain
        db      low first,count,high first,plain
        endm

decode_substitutes:
        SUBSTITUTE 00A0h,1,' '
        SUBSTITUTE 2000h,12,' '
        SUBSTITUTE 202Fh,1,' '
        SUBSTITUTE 3000h,1,' '
        SUBSTITUTE 0FEFFh,1,' '
        SUBSTITUTE 2191h,1,'^'

        include "mouse/windows_1252.asm"  ; decode_plain stops at its first byte
