; Printing numbers and characters, and the functions that choose how.

; ! and !'
op_print:
        NEED_ONE
        ENTER_FLOAT
        ld      a,(bc)
        cp      APOSTROPHE
        jr      z,display_character
        call    display_number
        jp      stack_leave
display_character:
        call    display_pop_character
        call    display_put
        ld      hl,(stack_text)
        inc     hl
        jp      literal_leave

; Out: A = the low byte of the whole number nearest to the value popped
display_pop_character:
        call    float_to_integer
        ld      a,(ix+0)
        jp      nc,float_drop
        FLOAT_FAIL "this number is no character"

; The sink that is the console. A BIOS need not keep IX.
display_put:
        push    ix
        call    output_character
        pop     ix
        ret

; Pop X and print it in the current style.
display_number:
        ld      hl,display_put
        ; falls through

; In:  HL = the sink
display_number_to:
        ld      a,(display_style)
        ld      bc,(display_precision)
        jp      float_print

; &FIX, &SCI and &GEN
; In:  L = the style
display_set_style:
        push    hl
        ld      hl,FLOAT_MAX_PRECISION+1
        call    stack_pop_below
        ld      a,l
        ld      (display_precision),a
        pop     hl
        ld      a,l
        ld      (display_style),a
        ret

; &WIDTH
display_set_width:
        ld      hl,100h
        call    stack_pop_below
        ld      a,l
        ld      (display_width),a
        ret

; &!DEC prints the whole part, with zeros in front to fill the width.
display_decimal:
        call    float_truncate
        call    float_kind
        cp      FLOAT_INFINITE
        jp      nc,function_bad_argument
        call    float_abs
        rla
        ld      a,'-'
        call    c,display_put
        ld      a,(display_width)
        ld      b,a
        ld      c,0
        ld      a,FLOAT_FIXED
        ld      hl,display_put_zero_for_blank
        jp      float_print
display_put_zero_for_blank:
        or      '0'
        jr      display_put

; &!STK prints the stack from the bottom, a value to a line.
display_stack:
        ld      hl,STACK_EMPTY
        call    display_is_top
        jr      z,display_empty
display_next_value:
        ld      de,CELL_SIZE
        add     hl,de
        push    hl
        call    float_push
        call    display_number
        push    ix
        call    output_new_line
        pop     ix
        pop     hl
        call    display_is_top
        jr      nz,display_next_value
        ret
display_empty:
        ld      hl,display_empty_text
        push    ix
        call    output_message
        pop     ix
        ret

; Out: Z if HL -> X.  Uses DE.
display_is_top:
        push    ix
        pop     de
        ex      de,hl
        or      a
        sbc     hl,de
        ex      de,hl
        ret

; &BEEP
display_beep:
        ld      a,BELL
        jp      display_put

display_empty_text:
        db      "Stack empty",0
display_style:
        db      FLOAT_GENERAL
display_precision:
        db      15
display_width:                          ; must follow the precision
        db      0
