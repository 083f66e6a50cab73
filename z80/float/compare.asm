; Comparison.

; The outcomes, one bit each so that a mask can ask for several.
FLOAT_LESS      equ     1
FLOAT_EQUAL     equ     2
FLOAT_GREATER   equ     4
FLOAT_UNORDERED equ     FLOAT_NAN

; Y X --
; Out: A = the outcome of comparing Y with X.  Uses BC, DE, HL.
float_compare:
        call    float_kind
        ld      e,a
        call    float_drop
        call    float_kind
        add     ix,bc
        or      e
        cp      FLOAT_ZERO
        jr      z,compare_equal         ; whatever their signs
        and     FLOAT_NAN
        ret     nz
        push    ix
        pop     de
        ld      hl,2*FLOAT_SIZE-1
        add     hl,de
        ex      de,hl                   ; the top byte of Y
        ld      hl,FLOAT_SIZE
        ld      b,l
        add     hl,de                   ; and of X
        ld      a,(de)
        ld      c,a
        xor     (hl)
        jp      m,compare_by_sign
compare_byte:                           ; magnitudes are in the order of their bits
        ld      a,(de)
        cp      (hl)
        jr      nz,compare_differ
        dec     de
        dec     hl
        djnz    compare_byte
compare_equal:
        ld      a,FLOAT_EQUAL
        ret
compare_differ:
        sbc     a,a
        xor     c
        ld      c,a
compare_by_sign:
        bit     7,c
        ld      a,FLOAT_GREATER
        ret     z
        ld      a,FLOAT_LESS
        ret
