; The calculation stack, for 16-bit cells.
;
; It is two pages: low bytes in the first, high bytes in the second. D names
; the first and E the top entry, so INC D and DEC D reach its other half, and E
; comes to 0 when the stack overflows or underflows. That makes checks cheap.
; X is the top value and Y the one under it.

CELL_SIZE       equ     2
STACK_BYTES     equ     200h
STACK_EMPTY     equ     stack_page+1    ; so it holds 254 values
ENVIRONMENT_SHIFT equ   2               ; the environment stack gets a quarter of free memory

        if      MOUSE_79
FIRST_LOCALS    equ     cells           ; A is cell 1
        else
FIRST_LOCALS    equ     cells-CELL_SIZE
        endif

; Add an entry, not yet filled.
GROW    macro
        inc     e
        jp      z,error_overflow
        endm

; Out: HL -> X, which is no longer on the stack.
POP_ENTRY macro
        ld      h,d
        ld      l,e
        dec     e
        jp      z,error_underflow
        endm

; Out: HL = X.  Uses A.
POP_VALUE macro
        POP_ENTRY
        ld      a,(hl)
        inc     h
        ld      h,(hl)
        ld      l,a
        endm

; Get ready for an operator.
; Out: HL -> X, which is no longer on the stack; DE -> Y.  Uses A.
POP_OPERAND macro
        ld      h,d
        ld      l,e
        dec     e
        ld      a,1
        cp      e
        jp      nc,error_underflow
        endm

; Replace the top value with HL.  Uses A.
SET_TOP macro
        ld      a,l
        ld      (de),a
        inc     d
        ld      a,h
        ld      (de),a
        dec     d
        endm

; Copy the cell at HL to the top entry.  Uses A and L.
CELL_TO_TOP macro
        ld      a,(hl)
        ld      (de),a
        inc     l
        inc     d
        ld      a,(hl)
        ld      (de),a
        dec     d
        endm

; Copy the top entry to the cell at HL.  Uses A and L.
TOP_TO_CELL macro
        ld      a,(de)
        ld      (hl),a
        inc     l
        inc     d
        ld      a,(de)
        ld      (hl),a
        dec     d
        endm

; Pop, and jump unless the value is above zero.  Uses A and HL.
POP_CONDITION macro otherwise
        POP_ENTRY
        ld      a,(hl)
        inc     h
        or      (hl)
        jr      z,otherwise
        bit     7,(hl)
        jr      nz,otherwise
        endm

; Out: A = X if that is from 0 to 255, else 0.  Uses HL.
POP_COUNT macro
        POP_ENTRY
        inc     h
        ld      a,(hl)
        dec     h
        cp      1
        sbc     a,a                     ; FFh if the high byte is 0
        and     (hl)
        endm
