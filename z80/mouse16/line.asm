; Lines from the keyboard.

; ?
line_get:
        call    line_peek
        cp      CTRL_Z
        jp      z,error_input_ended
        ld      bc,0
        call    line_read
        ld      a,TAG_STRING
        jp      heap_push

; Add the rest of the line, without its end, to a new string.
; In, Out: BC = the string's length so far
; Out: DE -> past its bytes
line_read:
        call    heap_reserve
        ex      de,hl
        add     hl,bc
        ex      de,hl
line_next_key:
        call    line_peek
        cp      CTRL_Z
        ret     z
        call    input_take
        cp      CR
        ret     z
        call    heap_append
        jr      line_next_key

; As input_peek, with BC set so that a ^C is reported at the running symbol.
line_peek:
        push    bc
        ld      bc,(text_place)
        call    input_peek
        pop     bc
        ret
