; Cells of 32 bits, and the calculation stack.
;
; memory.asm hands out 16-bit words, so cell n is its words 2n and 2n+1.

; In:  HLHL = a cell's number
; Out: HL -> the cell.  Keeps DEDE.
wide_find_cell:
        exx
        ld      a,h
        or      l
        exx
        jr      nz,wide_no_such_cell
        add     hl,hl
        jr      c,wide_no_such_cell
        ld      a,(memory_last_cell_high)
        cp      h
        jr      c,wide_claim_cell
wide_cell_found:
        add     hl,hl
        ld      a,(program_cells+1)
        add     a,h
        ld      h,a
        ret

wide_no_such_cell:
        ld      h,0FFh
wide_claim_cell:
        CLAIM_UP_TO_HL
        jr      nc,wide_cell_found
        jp      memory_reach            ; fails as well, and says why

; In:  HL -> a value
; Out: HLHL = the value.  Keeps BC.
wide_fetch:
        ld      e,(hl)
        inc     hl
        ld      d,(hl)
        inc     hl
        ld      a,(hl)
        inc     hl
        exx
        ld      l,a
        exx
        ld      a,(hl)
        exx
        ld      h,a
        exx
        ex      de,hl
        ret

; In:  HL -> a cell, DEDE = its new value
wide_store:
        WIDE_PUT de,l
        ret

; The calculation stack is that of stack.asm, with a page for each of four bytes.
; In:  HLHL = value
wide_push:
        ex      de,hl
        ld      hl,(stack_top)
        inc     l
        jp      z,stack_overflow
        ld      (stack_top),hl
        WIDE_PUT hl,h
        ret

; Out: DEDE = value.
wide_pop:
        ld      hl,(stack_top)
        dec     l
        jp      z,stack_pop             ; fails as well, and says why
        ld      (stack_top),hl
        inc     l
        jp      wide_get

; In:  C = a letter's place in the alphabet
; Out: HLHL = the number of its cell in the running macro's frame.
wide_letter:
        call    memory_frame_number
        srl     h
        rr      l
        ld      b,0
        add     hl,bc
        exx
        ld      hl,0
        exx
        ret
