; How the Mouse16 interpreter works, and the macros that every part of it uses.
;
; A value is a tag and a word: in registers A and DE, in memory a cell of three
; bytes. The word of a small integer is the integer, and that of a built-in is
; its routine. Any other points to a length, followed by that many bytes:
;
;       long integer    a sign, then the magnitude, low byte first
;       double          as z80/float has it
;       string          UTF-8
;       quotation       its text; or, if TAG_PLACED, the address and the length
;                       of its text in the program, which never moves
;
; Those are on the heap, and nothing changes them. Asking for room there
; (heap_reserve) may move them all, and only cells are corrected. So an operator
; leaves its operands on the stack until its result is made.
;
; IY -> the top cell of the stack, always. Stacks grow downwards.
;
; The running text is a quotation too, kept in text_value. Each symbol has a
; routine, named op_something, that ends with NEXT. On entry, and at NEXT:
;
;       BC -> the text after the symbol's first byte
;       A  =  that byte (on entry)
;
; Nothing else jumps to an op_ label, so a debugger can take reaching one as the
; start of a symbol. Most call run_as_subroutine at once, which puts BC in text_position
; and lets the rest be a plain subroutine. Such routines use every register but
; IY, unless they say otherwise.
;
; The byte after any text is 0 or }. So NEXT need not check for the end, and nor need
; a search for a digit or a colon. Everything else that reads ahead takes a span:
; HL -> bytes, BC = how many.
;
; Memory, from the bottom:
;
;       | code | tables and stacks | program | heap ->          | BDOS |

        include "include/ascii.inc"
        include "include/cpm.inc"

; The low half of a tag is the kind: one bit each, so that two can be ORed.
KIND_INTEGER    equ     01h
KIND_DOUBLE     equ     02h
KIND_STRING     equ     04h
KIND_QUOTATION  equ     08h
KIND_NUMBER     equ     KIND_INTEGER or KIND_DOUBLE
KIND_ANY        equ     0Fh

TAG_PLACED      equ     10h             ; of a quotation: its text is in the program
TAG_LINE_COMMENTS equ   20h             ; of a quotation: its comments end with their lines
TAG_ON_HEAP     equ     80h

TAG_END         equ     00h             ; ends every list of cells
TAG_SMALL       equ     KIND_INTEGER or 10h     ; two tags AND to this only if both are this
TAG_LONG        equ     KIND_INTEGER or TAG_ON_HEAP
TAG_DOUBLE      equ     KIND_DOUBLE or TAG_ON_HEAP
TAG_STRING      equ     KIND_STRING or TAG_ON_HEAP
TAG_BUILT_IN    equ     KIND_QUOTATION or 40h
TAG_UNBOUND     equ     20h             ; a name without a value
TAG_LOOP        equ     40h             ; a frame
TAG_GUARD       equ     0FFh            ; the cell that a full stack would take next

; The operands, from IY.
CELL_SIZE       equ     3
X_TAG           equ     0
X_WORD          equ     1
Y_TAG           equ     CELL_SIZE
Y_WORD          equ     CELL_SIZE+1
Z_TAG           equ     2*CELL_SIZE
Z_WORD          equ     2*CELL_SIZE+1

STACK_CELLS     equ     256
MOST_FRAMES     equ     256
MOST_WIDE_NAMES equ     64

NEGATIVE        equ     80h             ; a sign is this or 0
UTF8_LEAD       equ     0C0h            ; a byte from here up begins a longer character
PILCROW_LEAD    equ     0C2h            ; the two bytes of the comment sign
PILCROW         equ     0B6h

; Run the next symbol.
NEXT    macro
        ld      a,(bc)
        inc     bc
        ld      l,a
        ld      h,high run_table
        ld      e,(hl)
        inc     h
        ld      h,(hl)
        ld      l,e
        jp      (hl)
        endm

; Out: Z if the symbol is being bound: the next non-blank is a colon.  Uses A and DE.
FIND_COLON macro
        ld      a,(bc)
        cp      ' '+1
        call    c,run_after_blanks
        cp      ':'
        endm

; Stop the program with a message.
FAIL    macro   message
        call    error_here
        db      message,0
        endm

; Print a warning, and return.
WARN    macro   message
        call    warning_report
        db      message,0
        endm

; Call a routine of z80/float that uses IY.
FLOAT   macro   routine
        push    iy
        call    routine
        pop     iy
        endm

; Leave room that is no part of the .COM file.
RESERVE macro   size
        org     $ + size
        endm
