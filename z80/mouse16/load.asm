; Reading a program, which is kept whole since \ counts its characters.

LOAD_LEAST_HEAP equ     100h

; Read the source to `program`, and set text_end.
load_text:
        ld      de,program
        ld      hl,load_store
        call    load_into
        ld      (text_end),de
        ret

; In:  A = a byte, DE -> where it goes, which moves on
load_store:
        ld      (de),a
        inc     de
        ; falls through

; In:  DE = where the program would end.  Uses A.
load_check_room:
        ld      a,(heap_end+1)
        sub     (high LOAD_LEAST_HEAP)+1
        cp      d
        ret     nc
        jp      error_too_large

; Read the source as UTF-8 with LF line ends. A byte that is not UTF-8 is taken for
; Latin-1, and a first line that begins with #! becomes as many blanks.
; In:  HL = a routine that takes each byte in A, and may keep its place in BC and DE
load_into:
        ld      (load_sink),hl
        call    source_peek
        cp      COMMENT_MARK
        call    z,load_blank_line
load_next:
        call    source_read
        ret     z
        jp      m,load_beyond_ascii
        cp      CR
        jr      nz,load_byte
        ld      a,LF
load_byte:
        call    load_put
        jr      load_next

load_beyond_ascii:
        ld      l,a
        cp      UTF8_LEAD
        jr      c,load_latin
        call    load_is_continued
        ld      a,l
        jr      nz,load_latin
load_sequence:
        call    load_put
        call    load_is_continued
        jr      nz,load_next
        call    source_read
        jr      load_sequence
load_latin:
        push    af
        rlca
        rlca
        and     3
        or      UTF8_LEAD
        call    load_put
        pop     af
        and     0BFh
        jr      load_byte

load_blank_line:
        call    source_read
        call    load_is_continued
        jr      z,load_blank_line
        ld      a,' '
        call    load_put
        call    source_peek
        irp     load_ending,CR,LF,CTRL_Z
        cp      load_ending
        ret     z
        endm
        jr      load_blank_line

; Out: Z if the next byte of the source is a UTF-8 continuation byte.  Uses A.
load_is_continued:
        call    source_peek
        and     0C0h
        cp      80h
        ret

load_put:
        jp      load_store
load_sink       equ     $-2
