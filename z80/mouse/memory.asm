; Sharing the memory below the text between the cells and the environment stack.

; Room for the records pushed between two ticks, and for the routines' own calls.
ENVIRONMENT_MARGIN equ  TICK_PERIOD*(2+CONTEXT_SIZE) + 80h

; Cells come in groups of 256, which take MEMORY_GROUP pages, so that checking a cell's
; number needs only its high byte.
        if      WIDE_CELLS
MEMORY_GROUP    equ     4
MEMORY_MINIMUM  equ     0A00h
        else
MEMORY_GROUP    equ     2
MEMORY_MINIMUM  equ     800h
        endif

; The environment stack takes its share; the cells take the rest, in whole groups of pages.
; Cells that were not there before are cleared.  Uses all.
memory_lay_out:
        ld      a,(text_start+1)
        cp      high (cells+MEMORY_MINIMUM)
        jp      c,error_too_large
        sub     high cells
        ld      b,a                     ; free pages
        rept    ENVIRONMENT_SHIFT
        srl     a
        endm
        cpl
        add     a,b
        sub     high ENVIRONMENT_MARGIN
        and     100h-MEMORY_GROUP
        ld      b,a
        rept    MEMORY_GROUP/2
        rra
        endm
        dec     a
        ld      (memory_last_cell_high),a
        ld      a,b
        add     a,high cells
        ld      hl,memory_cells_end+1
        ld      c,(hl)
        ld      (hl),a
        ld      hl,ENVIRONMENT_MARGIN
        ld      d,a
        ld      e,0
        add     hl,de
        ld      (memory_environment_floor),hl
        sub     c
        ret     c
        ret     z
        ; falls through

; PUSH clears fastest. The lowest page is cleared in the ordinary way, because
; an interrupt would write below the last push.
; In:  A = number of pages, C = the lowest, DE -> past the highest
memory_clear_pages:
        ld      (memory_saved_stack),sp
        ex      de,hl
        ld      sp,hl
        ld      de,0
        jr      memory_clear_test
memory_clear_page:
        ld      b,100h/16
memory_clear_next:
        rept    8
        push    de
        endm
        djnz    memory_clear_next
memory_clear_test:
        dec     a
        jr      nz,memory_clear_page
        ld      sp,0
memory_saved_stack equ  $-2
        ld      h,c
        ; falls through

; In:  H = page, A = value.  Uses L.
memory_fill_page:
        ld      l,0
memory_fill_next:
        ld      (hl),a
        inc     l
        jr      nz,memory_fill_next
        ret

; Stop the program if the environment stack is full.  Uses A and HL.
memory_check_environment:
        ld      hl,0
        add     hl,sp
        ld      a,(memory_environment_floor)
        sub     l
        ld      a,(memory_environment_floor+1)
        sbc     a,h
        ret     c
        jp      error_too_deep

memory_cells_end:
        dw      cells
memory_last_cell_high:                  ; of the last cell's number, if cells are whole numbers
        db      0
memory_environment_floor:
        dw      0
