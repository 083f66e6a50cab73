; The heap, and its collector.
;
; An object is a link, a length and that many bytes. New ones go at heap_free.
; No object points to another, so the living ones are just those that cells point
; to. The collector chains all the cells of each object from its link; then it
; slides each object that has a chain down, and follows the chain to update the
; cells. That is one pass over the cells and one over the heap, in no extra room.
;
; Between collections every link is 0, and so is the byte at heap_free.

HEAP_LINK       equ     2
HEAP_HEADER     equ     HEAP_LINK+2

; Make sure of room for an object, which is not there until heap_finish.
; In:  BC = the most bytes that it may have
; Out: DE -> where they go.  Keeps BC and IX.
heap_reserve:
        call    heap_has_room
        ret     c
        push    bc
        call    heap_collect
        pop     bc
        call    heap_has_room
        ret     c
error_no_memory:
        FAIL    "out of memory"

; Out: DE -> where a new object's bytes go; carry set if BC of them fit.  Uses A and HL.
heap_has_room:
        ld      hl,(heap_free)
        ld      de,HEAP_HEADER
        add     hl,de
        ex      de,hl
        ld      h,b
        ld      l,c
        add     hl,de
        ccf
        ret     nc
        ld      a,(heap_end+1)
        scf
        sbc     a,h
        ccf
        ret

; Add a byte to an object whose length could not be known beforehand.
; In:  A = the byte, BC = how many it has so far
; Out: BC = how many it has now, DE -> past them
heap_append:
        push    af
        inc     bc
        call    heap_has_room
        jr      c,heap_append_byte
        push    de
        call    heap_reserve
        pop     hl
        push    bc
        push    de
        ldir
        pop     de
        pop     bc
heap_append_byte:
        ex      de,hl
        add     hl,bc
        ld      d,h
        ld      e,l
        dec     hl
        pop     af
        ld      (hl),a
        ret

; Make an object of a span that is not on the heap.
; Out: DE = its word.  Keeps A and IX.
heap_store:
        push    af
        push    hl
        call    heap_reserve
        pop     hl
        call    span_copy
        pop     af
        ; falls through

; In:  DE -> past the new object's last byte
; Out: DE = its word.  Keeps A and IX.
heap_finish:
        ld      hl,(heap_free)
        ld      (heap_free),de
        ld      (hl),0
        inc     hl
        ld      (hl),0
        inc     hl
        ex      de,hl
        ld      (hl),0
        scf
        sbc     hl,de
        dec     hl
        ex      de,hl
        ld      (hl),e
        inc     hl
        ld      (hl),d
        dec     hl
        ex      de,hl
        ret

; Finish an object and push it.
; In:  A = its tag, DE -> past its last byte
heap_push:
        call    heap_finish
        jp      stack_push

; Keeps IX.
heap_collect:
        ld      bc,CELL_SIZE
        push    iy
        pop     hl
        call    heap_chain
        ld      hl,(stack_other)
        call    heap_chain
        ld      hl,text_value
        call    heap_chain
        ld      c,NAME_SIZE
        ld      hl,names
        call    heap_chain
        ld      c,WIDE_NAME_SIZE
        ld      hl,names_wide
        call    heap_chain
        ld      c,FRAME_SIZE
        ld      hl,(frames_top)
        call    heap_chain

        ld      hl,(text_end)           ; HL -> the next object, DE -> where it would go
        ld      d,h
        ld      e,l
heap_next_object:
        ld      bc,(heap_free)
        ld      a,l
        cp      c
        jr      nz,heap_examine
        ld      a,h
        sub     b
        jr      nz,heap_examine
        ld      (de),a
        ld      (heap_free),de
        jp      text_follow

heap_examine:
        ld      c,(hl)
        inc     hl
        ld      a,(hl)
        inc     hl
        or      a
        jr      nz,heap_keep
        ld      c,(hl)
        inc     hl
        ld      b,(hl)
        inc     hl
        add     hl,bc
        jr      heap_next_object

heap_keep:                              ; A and C -> the word of the first cell
        push    hl
        ld      h,a
        xor     a
        rept    HEAP_LINK
        ld      (de),a
        inc     de
        endm
heap_update_cell:
        ld      l,c
        ld      c,(hl)
        ld      (hl),e
        inc     hl
        ld      a,(hl)
        ld      (hl),d
        ld      h,a
        or      a
        jr      nz,heap_update_cell
        pop     hl
        ld      c,(hl)
        inc     hl
        ld      b,(hl)
        dec     hl
        inc     bc
        inc     bc
        sbc     hl,de
        jr      z,heap_stay
        add     hl,de
        ldir
        jr      heap_next_object
heap_stay:
        ex      de,hl
        add     hl,bc
        ld      d,h
        ld      e,l
        jr      heap_next_object

; Put each cell of a list on the chain of its object.
; In:  HL -> the list, BC = the distance between its cells, which is kept
heap_chain:
        ld      a,(hl)
        or      a
        ret     z
        call    m,heap_chain_cell       ; TAG_ON_HEAP
        add     hl,bc
        jr      heap_chain

; The cell's word takes the link, and the link takes the word's address.  Keeps BC and HL.
heap_chain_cell:
        inc     hl
        ld      e,(hl)
        inc     hl
        ld      d,(hl)
        dec     de
        ld      a,(de)
        ld      (hl),a
        dec     hl
        ld      a,h
        ld      (de),a
        dec     de
        ld      a,(de)
        ld      (hl),a
        ld      a,l
        ld      (de),a
        dec     hl
        ret

heap_free:
        dw      0
heap_end:                               ; the start of a page; the heap starts at text_end
        dw      0
