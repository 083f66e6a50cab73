; How the editor works, and what every part of it uses.
;
; A key's command changes the text or moves the cursor, and draws nothing. When
; no key is waiting, the view composes each row that may have changed, and the
; screen sends the cells that differ from its copy. Drawing stops at any cell if
; a key comes, so a slow line delays the picture and never the typing.
;
;       keys -> move, change, find -> text        load, save, run -> disk
;       view, status, help -> row -> screen
;
; The text is a gap buffer. Each part has a 0 at both ends, so a scan needs no count:
;
;       0 | before the cursor | 0  the gap  | from the cursor on | 0
;           ^ text_start        ^ text_gap    ^ text_rest          ^ text_end
;
; A "place" is an address in either part. A line end is one byte: LF, CR, or
; CR_LF for the pair. So each line is saved with the end that it came with.
;
; Memory, from the bottom:
;
;       | code | workspace | text | cut buffer | BDOS |
;
; A routine may use every register unless it says otherwise. None uses the
; index or alternate registers, which a BIOS may have for its own.

        include "include/ascii.inc"
        include "include/cpm.inc"

CR_LF           equ     CTRL_Z          ; free for this, since a text never holds ^Z
LAST_LINE_END   equ     CR_LF           ; no higher byte is a line end, so one CP rules most out

ROWS            equ     24
COLUMNS         equ     80
TEXT_ROWS       equ     ROWS-2
STATUS_ROW      equ     ROWS-2
MESSAGE_ROW     equ     ROWS-1

; A name is the start of an FCB: a drive from 1 for A, eight characters, and three.
NAME_SIZE       equ     FCB_EXTENT
STAMPED_SIZE    equ     NAME_SIZE+STAMP_SIZE
SWITCHES_SIZE   equ     8
ASK_CAPACITY    equ     30              ; the longest answer to a question

; In a message, these stand for other texts.
THE_FILE        equ     1               ; its drive and name
THE_FILE_ALONE  equ     2               ; its name
THE_MENU_KEY    equ     3               ; ^K, or Esc
THE_DETAIL      equ     4               ; what row_detail points to

; Entries of the BIOS's jump table, counted from the one for a warm boot.
BIOS_WBOOT      equ     0
BIOS_CONST      equ     3
BIOS_CONIN      equ     6
BIOS_CONOUT     equ     9
BIOS_ENTRIES_SIZE equ   12

; End the command with a message.
FINISH  macro   message
        call    status_finish
        db      message,0
        endm

COPY    macro   source,destination,size
        ld      hl,source
        ld      de,destination
        ld      bc,size
        ldir
        endm

; Fail to assemble if something has outgrown its place.
NOT_ABOVE macro address,limit
        if      address > limit
        .error  There is no room for this
        endif
        endm
