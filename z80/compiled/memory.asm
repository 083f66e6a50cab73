; Sharing the free memory between the cells, which grow up, and the Z80's stack.
;
; Cells are claimed and cleared 256 at a time, when they are first wanted.

MOST_CELLS      equ     6000h
LONGEST_PERIOD  equ     64
TICKS_PER_POLL  equ     3

; Claim the cell whose number is in HL, and all below it.
; Out: carry if there is no room.  Keeps DE and HL.
CLAIM_UP_TO_HL macro
        push    hl
        push    de
        ld      a,h
        call    memory_claim
        pop     de
        pop     hl
        endm

; Called, with AF' in use, when the countdown has run out. Every loop, and every
; call that could lead to another, counts down.
; Out: A = a new countdown.  Keeps DE and HL.
memory_tick:
        ld      (error_stack),sp
        push    hl
        push    de
        ld      hl,(memory_floor)
        or      a
        sbc     hl,sp
        jp      nc,error_too_deep
        push    ix
        pop     de
        ld      hl,(program_frame_margin)
        add     hl,de
        ld      a,(memory_end_page)
        scf
        sbc     a,h
        call    c,memory_claim_frames
        ld      hl,memory_ticks_left
        dec     (hl)
        call    z,memory_poll
        pop     de
        pop     hl
        ld      a,(program_period)
        ret

memory_poll:
        ld      (hl),TICKS_PER_POLL
        push    ix
        call    input_poll
        pop     ix
        ret

; In:  HL -> the last byte that the frames may need
memory_claim_frames:
        call    memory_cell_number
        ld      a,h
        call    memory_claim
        ret     nc
        jp      error_too_deep

; Out: HL = the number of the running macro's cell A.
memory_frame_number:
        push    ix
        pop     hl
        ; falls through

; In:  HL -> a cell
; Out: HL = its number.
memory_cell_number:
        ld      a,(program_cells+1)
        neg
        add     a,h
        srl     a
        ld      h,a
        rr      l
        ret

; Called for an address that a quick test could not pass.
; In:  HL = a cell's number.  Keeps DE and HL.
memory_guard:
        ld      a,(program_floor)
        scf
        sbc     a,l
        ld      a,(program_floor+1)
        sbc     a,h
        jp      nc,replay_start
        ld      a,(memory_last_cell_high)
        cp      h
        ret     nc
        ; falls through

; Called for an address above the cells claimed so far.
; In:  HL = a cell's number.  Keeps DE and HL.
memory_reach:
        ld      (error_stack),sp
        CLAIM_UP_TO_HL
        ret     nc
        ld      a,h
        cp      high MOST_CELLS
        jr      c,memory_no_room
        FAIL    "address out of range"
memory_no_room:
        call    replay_start
        FAIL    "address out of range: the compiled program has no room for this cell"

; In:  A = high byte of the number of a cell that is not claimed yet
; Out: carry if there is no room for it.
memory_claim:
        cp      high MOST_CELLS
        ccf
        ret     c
        ld      (memory_last_cell_high),a
        inc     a
        add     a,a
        ld      hl,program_cells+1
        add     a,(hl)
        ret     c
        ld      d,a
        ld      e,0
        ld      hl,(program_stack_margin)
        add     hl,de
        ret     c
        ld      (memory_floor),hl
        sbc     hl,sp
        ccf
        ret     c
        ld      hl,memory_end_page
        ld      a,(hl)
        ld      (hl),d
        ; falls through

; PUSH clears fastest. The lowest page is cleared in the ordinary way, because an
; interrupt would write below the last push.
; In:  A = the first page, DE -> past the last; there are two or more
; Out: no carry.
memory_clear:
        ld      (memory_saved_stack),sp
        ex      de,hl
        ld      sp,hl
        ld      e,a
        cpl
        add     a,h
        ld      d,a
        ld      h,l
memory_clear_page:
        ld      a,100h/20h
memory_clear_next:
        rept    10h
        push    hl
        endm
        dec     a
        jp      nz,memory_clear_next
        dec     d
        jr      nz,memory_clear_page
        ld      sp,(memory_saved_stack)
        ld      h,e
memory_clear_lowest:
        ld      (hl),a
        inc     l
        jp      nz,memory_clear_lowest
        or      a
        ret

memory_saved_stack:
        dw      0
memory_last_cell_high:                  ; of the last claimed cell's number
        db      0
memory_end_page:                        ; the first page above that cell
        db      0
memory_floor:                           ; the lowest that SP may be at a tick
        dw      0
memory_ticks_left:
        db      TICKS_PER_POLL
