; Moving cells about, and what can be seen of one without unpacking it.

; The kinds of number, one bit each so that two can be ORed.
FLOAT_ZERO      equ     1
FLOAT_FINITE    equ     2               ; and not zero
FLOAT_INFINITE  equ     4
FLOAT_NAN       equ     8

; X -- X X
; Uses BC, DE, HL.
float_dup:
        push    ix
        pop     hl
        ; falls through

; Push a copy of a cell.
; In:  HL -> cell.  Uses BC, DE, HL.
float_push:
        ld      bc,FLOAT_SIZE
        add     ix,bc
        push    ix
        pop     de
        ; falls through

; In:  HL -> cell, DE -> where to copy it
; Out: both just past their cells.  Uses BC.
float_copy:
        rept    FLOAT_SIZE
        ldi
        endm
        ret

; Y X -- Y X Y
; Uses BC, DE, HL.
float_over:
        call    float_second
        jr      float_push

; Y X -- X
; Uses BC, DE, HL.
float_nip:
        call    float_second
        ex      de,hl
        ; falls through

; Pop X into memory.
; In:  DE -> where to put it.  Uses BC, DE, HL.
float_pop:
        push    ix
        pop     hl
        call    float_copy
        ; falls through

; X --
; Uses BC.
float_drop:
        ld      bc,-FLOAT_SIZE
        add     ix,bc
        ret

; Out: HL -> Y, DE -> X, BC = the size of a cell.
float_second:
        push    ix
        pop     de
        ld      bc,FLOAT_SIZE
        ld      hl,-FLOAT_SIZE
        add     hl,de
        ret

; Y X -- X Y
; Uses A, BC, DE, HL.
float_swap:
        call    float_second
        ; falls through

; Exchange two runs of bytes.
; In:  HL and DE -> the runs, BC = their length.  Uses A, BC, DE, HL.
float_exchange:
        ld      a,(de)
        ldi
        dec     hl
        ld      (hl),a
        inc     hl
        jp      pe,float_exchange
        ret

; X -- -X, for a cell or a wide number.
; Out: carry clear.  Uses A.
float_negate:
        ld      a,80h
        ; falls through

; Negate X, a cell or a wide number, if bit 7 of A is set.
; Out: carry clear.  Uses A.
float_negate_if:
        and     80h
        xor     (ix+7)
        ld      (ix+7),a
        ret

; X -- |X|, for a cell or a wide number.
; Out: bit 7 of A = the sign it had.
float_abs:
        ld      a,(ix+7)
        res     7,(ix+7)
        ret

; Out: A = the kind of X.
float_kind:
        ld      a,(ix+7)
        and     7Fh
        jr      z,float_kind_small
        cp      7Fh
        jr      nz,float_kind_finite
        ld      a,(ix+6)
        sub     0F0h
        jr      c,float_kind_finite
        call    float_or_low_bytes
        ld      a,FLOAT_INFINITE
        ret     z
        ld      a,FLOAT_NAN
        ret
float_kind_small:
        ld      a,(ix+6)
        call    float_or_low_bytes
        ld      a,FLOAT_ZERO
        ret     z
float_kind_finite:
        ld      a,FLOAT_FINITE
        ret

; OR the six low bytes of X into A.
; Out: Z if the result is zero.
float_or_low_bytes:
        rept    6,float_byte
        or      (ix+float_byte)
        endm
        ret
