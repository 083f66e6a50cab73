; Numbers in the program's text.
;
; A short whole number is converted each time it is met. Any other is slow to
; convert, so the latest are kept, and found again by way of scan_cache. A slot is
; the place in the text that it came from, the value, and where that number ends.

LITERAL_SLOTS   equ     32
LITERAL_SLOT_SIZE equ   CELL_SIZE+4
LITERAL_SHORT   equ     19h             ; below this high byte, another digit fits in a word

; In:  A = the first digit, BC -> past it
literal_read:
        ENTER_FLOAT
        ld      hl,0
        sub     '0'
literal_add_digit:
        ld      d,0
        ld      e,a
        add     hl,de
        ld      a,(bc)
        cp      '.'
        jr      z,literal_look_up
        DIGIT_OR literal_whole
        ld      e,a
        ld      a,h
        cp      LITERAL_SHORT
        jr      nc,literal_look_up
        ld      a,e
        inc     bc
        ld      d,h
        ld      e,l
        add     hl,hl
        add     hl,hl
        add     hl,de
        add     hl,hl
        jr      literal_add_digit
literal_whole:
        push    bc
        call    float_push_word
        pop     hl
        ; falls through

; Go on from the end of a symbol that is longer than one character.
; In:  HL -> past it
literal_leave:
        push    ix
        pop     de
        ld      a,d
        cp      high STACK_FULL
        jp      nc,stack_leave          ; which reports it at the symbol's start
        ld      b,h
        ld      c,l
        NEXT

literal_look_up:
        ld      bc,(stack_text)
        SKIP_OR literal_convert
        ld      h,b
        ld      l,c
        ld      c,(hl)
        inc     hl
        ld      b,(hl)
        inc     hl
        ex      de,hl
        ld      hl,(stack_text)
        sbc     hl,bc
        jr      nz,literal_convert      ; the slot now holds another number
        ex      de,hl
        call    float_push
        ld      a,(hl)
        inc     hl
        ld      h,(hl)
        ld      l,a
        jr      literal_leave

literal_convert:
        ld      hl,(stack_text)
        dec     hl
        ld      (literal_place),hl
        ld      a,(hl)
        ld      hl,literal_next_character
        call    float_read_plain
        call    literal_take_slot
        call    literal_remember
        ld      (hl),c
        inc     hl
        ld      (hl),b
        inc     hl
        ex      de,hl
        push    ix
        pop     hl
        call    float_copy
        ld      hl,(literal_place)
        ex      de,hl
        ld      (hl),e
        inc     hl
        ld      (hl),d
        ex      de,hl
        jr      literal_leave

; The source that float_read_plain reads.
literal_next_character:
        ld      hl,(literal_place)
        inc     hl
        ld      (literal_place),hl
        ld      a,(hl)
        ret

; Out: HL -> the slot that was filled longest ago.  Uses A and DE.
literal_take_slot:
        ld      hl,literal_turn
        inc     (hl)
        ld      a,(hl)
        and     LITERAL_SLOTS-1
        ld      e,a
        add     a,a
        add     a,e
        ld      l,a
        ld      h,0
        add     hl,hl
        add     hl,hl
        ld      de,literal_slots
        add     hl,de
        ret

; Store HL in scan_cache for this symbol. No skip starts inside a number or a name,
; so the entry cannot be mistaken for a skip's.
; Out: BC = stack_text.  Keeps HL.  Uses DE.
literal_remember:
        ld      bc,(stack_text)
        ex      de,hl
        ld      h,high scan_cache
        ld      l,c
        ld      (hl),b
        inc     h
        ld      (hl),e
        inc     h
        ld      (hl),d
        ex      de,hl
        ret

literal_place:
        dw      0
literal_turn:
        db      0
