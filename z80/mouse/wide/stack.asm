; Results and addresses of 32 bits, on the calculation stack.

; Replace the top value with HLHL, and go on.
wide_give:
        ex      de,hl
        WIDE_PUT hl,h
        ld      e,l
        FIRST_PAGE
        NEXT

; See FIND_CELL.
wide_find_cell:
        ld      h,(high stack_page)+3
        ld      a,(hl)
        dec     h
        or      (hl)
        jr      nz,wide_bad_address
        dec     h
        ld      a,(hl)
        dec     h
        ld      l,(hl)
        ld      h,a
        ld      a,(memory_last_cell_high)
        cp      h
        jr      c,wide_bad_address
        add     hl,hl
        add     hl,hl
        ld      a,h
        add     a,high cells
        ld      h,a
        ret
wide_bad_address:
        pop     hl
        jp      error_bad_address
