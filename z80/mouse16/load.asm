; Reading a program, which is kept whole since \ counts its characters.

LOAD_LEAST_HEAP equ     100h
NO_BREAK_SPACE  equ     0A0h            ; its code, and its second byte in UTF-8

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
; Windows-1252, and a first line that begins with #! becomes as many blanks.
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
        jr      c,load_windows
        call    load_is_continued
        ld      a,l
        jr      nz,load_windows
load_sequence:
        call    load_put
        call    load_is_continued
        jr      nz,load_next
        call    source_read
        jr      load_sequence
load_windows:
        ld      h,0
        ld      l,a
        cp      NO_BREAK_SPACE
        jr      nc,load_encode
        push    de
        add     hl,hl
        ld      de,decode_windows-2*80h
        add     hl,de
        ld      a,(hl)
        inc     hl
        ld      h,(hl)
        ld      l,a
        pop     de
load_encode:
        push    hl
        ld      a,UTF8_LEAD
        bit     5,h
        jr      z,load_last_two
        ld      a,0E2h                  ; the first of three bytes, for U+2000 to U+2FFF
        call    load_put
        pop     hl
        push    hl
        xor     a
load_last_two:
        add     hl,hl
        add     hl,hl
        or      h
        call    load_put
        pop     hl
        ld      a,l
        and     3Fh
        or      80h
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
