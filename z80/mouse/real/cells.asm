; . and : for an address that the program has worked out, and the array.

ARRAY_CELLS     equ     1000

op_fetch:
        NEED_ONE
        ENTER_FLOAT
        call    cells_pop_address
        call    float_push
        jp      stack_leave

op_store:
        NEED_TWO
        ENTER_FLOAT
        call    cells_pop_address
        ex      de,hl
        call    float_pop
        jp      stack_leave

; Out: HL -> the cell whose number was popped
cells_pop_address:
        call    float_pop_word
        ld      de,cells
        call    nc,cells_locate
        jr      c,cells_bad_address
        ld      a,(memory_cells_end+1)
        dec     a
        cp      h
        ret     nc
cells_bad_address:
        ld      bc,(stack_text)
        jp      error_bad_address

; Out: HL = DE + HL cells; carry set if that is beyond memory
cells_locate:
        rept    3
        add     hl,hl
        ret     c
        endm
        add     hl,de
        ret

; &RCL
array_recall:
        call    array_pop_index
        jp      float_push

; &STO
array_store:
        call    array_pop_index
        ex      de,hl
        jp      float_pop

; Out: HL -> the element whose number was popped
array_pop_index:
        call    float_pop_word
        jr      c,array_bad_index
        ex      de,hl
        ld      hl,-ARRAY_CELLS
        add     hl,de
        ld      hl,array
        ex      de,hl
        jr      nc,cells_locate
array_bad_index:
        FLOAT_FAIL "array index out of range"

; Uses all.
array_clear:
        ld      hl,array
        ld      de,array+1
        ld      bc,ARRAY_CELLS*CELL_SIZE-1
        ld      (hl),0
        ldir
        ret
