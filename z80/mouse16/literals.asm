; Values that are written in the text.

; "
op_string:
        call    run_as_subroutine
        call    literal_measure
        ld      a,TAG_STRING
        ; falls through

; Push a copy of the text up to a closer, and go on after that.
; In:  A = the tag, BC = the length
literal_copy:
        push    af
        call    heap_reserve
        ld      hl,(text_position)
        call    span_copy
        inc     hl
        ld      (text_position),hl
        pop     af
        jp      heap_push

; Warn, and return from the caller too, if the opener in A is never closed.
; Out: BC = how many bytes lie between it and its closer, HL -> past that
literal_measure:
        call    scan_find
        pop     de
        jp      c,control_never_closed
        push    de
        push    hl
        ld      bc,(text_position)
        scf
        sbc     hl,bc
        ld      b,h
        ld      c,l
        pop     hl
        ret

; {
op_quotation:
        call    run_as_subroutine
        call    literal_measure
        ld      a,(text_value)
        or      TAG_ON_HEAP
        ld      d,a
        and     TAG_PLACED
        ld      a,d
        jr      z,literal_copy
        ld      de,(text_position)
        ld      (text_position),hl
        ld      (literal_placed),de
        ld      (literal_placed+2),bc
        ld      hl,literal_placed
        ld      bc,4
        call    heap_store
        jp      stack_push

; '
op_characters:
        call    run_as_subroutine
        call    text_rest
        call    scan_characters
        ld      a,APOSTROPHE
        jp      c,control_never_closed
        or      a
        sbc     hl,de
        push    hl                      ; 1 if there is a closing quote
        ex      de,hl
        ld      bc,(text_position)
        sbc     hl,bc
        ld      b,h
        ld      c,l
literal_next_character:
        ld      hl,(text_position)      ; pushing a large code may have collected the heap
        call    span_character
        jr      c,literal_last_character
        ld      (text_position),hl
        push    bc
        call    integer_push_code
        pop     bc
        jr      literal_next_character
literal_last_character:
        pop     de
        add     hl,de
        ld      (text_position),hl
        ret

; Any number, of which text_position has passed the first character.
literal_number:
        call    text_rest
        dec     hl
        inc     bc
        ld      d,h
        ld      e,l
literal_find_point:
        ld      a,(de)
        inc     de
        call    decimal_is_digit
        jr      c,literal_find_point
        cp      '.'
        jr      z,literal_double
        call    decimal_integer
        ld      (text_position),hl
        ld      h,high long_y
        xor     a
        jp      integer_push
literal_double:
        call    decimal_mantissa
        ld      (text_position),hl
        ld      ix,double_stack
        call    decimal_convert
        jp      double_push

literal_placed:
        dw      0,0
