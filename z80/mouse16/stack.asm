; The two stacks. Under each are two cells of TAG_END, so that a missing X or Y
; shows in its tag; over each is one of TAG_GUARD.

; In:  A, DE = the value.  Uses DE.
stack_push:
        inc     (iy-3)
        jr      z,stack_overflow
        ld      (iy-3),a
        ld      (iy-2),e
        ld      (iy-1),d
        ld      de,-CELL_SIZE
        add     iy,de
        ret

; The overflow test is an INC of the next cell's tag, so the guard has to be put back.
stack_overflow:
        ld      (iy-3),TAG_GUARD
        jp      error_overflow

; Out: A, DE = X.  Keeps the rest.
stack_peek:
        ld      a,(iy+X_TAG)
        or      a
        jp      z,error_underflow
        ld      e,(iy+X_WORD)
        ld      d,(iy+X_WORD+1)
        ret

; Out: A, DE = Y.  Keeps the rest.
stack_peek_y:
        ld      a,(iy+Y_TAG)
        or      a
        jp      z,error_underflow
        ld      e,(iy+Y_WORD)
        ld      d,(iy+Y_WORD+1)
        ret

; X --
; Out: A, DE = X.  Keeps the rest.
stack_pop:
        call    stack_peek
        ; falls through

; X --, when there is known to be one.  Keeps all, flags too.
stack_drop:
        rept    CELL_SIZE
        inc     iy
        endm
        ret

; Y X --, when they are known to be there.  Keeps all, flags too.
stack_drop_two:
        call    stack_drop
        jr      stack_drop

; Y X -- X
stack_nip:
        call    stack_peek_y
        call    stack_peek
        ; falls through

; Y X -- the value in A, DE
stack_merge:
        call    stack_drop
        ; falls through

; X -- the value in A, DE
stack_replace:
        ld      (iy+X_TAG),a
        ld      (iy+X_WORD),e
        ld      (iy+X_WORD+1),d
        ret

; Y X -- the value in A, DE, then X
stack_replace_y:
        ld      (iy+Y_TAG),a
        ld      (iy+Y_WORD),e
        ld      (iy+Y_WORD+1),d
        ret

; In:  HL -> a cell
; Out: A, DE = its value, HL -> just past it
stack_read:
        ld      a,(hl)
        inc     hl
        ld      e,(hl)
        inc     hl
        ld      d,(hl)
        inc     hl
        ret

; $
stack_dup:
        call    stack_peek
        jp      stack_push

; ^
stack_over:
        call    stack_peek_y
        jp      stack_push

; Y X -- X Y X
stack_tuck:
        call    stack_swap
        jr      stack_over

; @. With only two values it swaps them, and with one it does nothing.
stack_rot:
        call    stack_peek
        ld      a,(iy+Y_TAG)
        or      a
        ret     z
        call    stack_swap
        ld      a,(iy+Z_TAG)
        or      a
        ret     z
        ; falls through

; Z Y X -- Y Z X
stack_swap_under:
        ld      hl,CELL_SIZE
        jr      stack_swap_at

; Z Y X -- Y X Z. With fewer values it does as @ does.
stack_urot:
        call    stack_peek
        ld      a,(iy+Y_TAG)
        or      a
        ret     z
        ld      a,(iy+Z_TAG)
        or      a
        call    nz,stack_swap_under
        ; falls through

; %
stack_swap:
        call    stack_peek_y
        ld      hl,0
        ; falls through

; In:  HL = the distance from IY to the upper of two cells
stack_swap_at:
        push    iy
        pop     de
        add     hl,de
        ex      de,hl
        ld      hl,CELL_SIZE
        ld      b,h
        ld      c,l
        add     hl,de
        jp      float_exchange

; Out: HL -> just past the bottom cell, DE = the depth.  Uses A and BC.
stack_measure:
        push    iy
        pop     hl
        ld      de,0
        ld      bc,CELL_SIZE
stack_measure_next:
        ld      a,(hl)
        or      a
        ret     z
        add     hl,bc
        inc     de
        jr      stack_measure_next

; Out: HL -> the bottom cell, BC = how many bytes lie over it
stack_find_bottom:
        call    stack_peek
        call    stack_measure
        sbc     hl,bc
        push    hl
        push    iy
        pop     de
        sbc     hl,de
        ld      b,h
        ld      c,l
        pop     hl
        ret

; &
stack_roll:
        call    stack_find_bottom
        ret     z
        call    stack_read
        push    de
        dec     hl
        ex      de,hl
        ld      hl,-CELL_SIZE
        add     hl,de
        lddr
        pop     de
        jp      stack_replace

; The top value goes to the bottom.
stack_uroll:
        call    stack_find_bottom
        ret     z
        push    iy
        pop     hl
        call    stack_read
        push    de
        push    iy
        pop     de
        ldir
        ex      de,hl
        pop     de
        ld      (hl),a
        inc     hl
        ld      (hl),e
        inc     hl
        ld      (hl),d
        ret

stack_empty_both:
        ld      iy,stack_first
        ld      hl,stack_second
        ld      (stack_other),hl
        ret

; ~
stack_exchange:
        push    iy
        ld      iy,(stack_other)
        pop     hl
        ld      (stack_other),hl
        ret

stack_other:
        dw      stack_second
