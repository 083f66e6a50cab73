; Reporting an error.

ERROR_THIS_SYMBOL equ   1               ; in a message: the symbol at fault
ERROR_NEXT_SYMBOL equ   2               ; and the character after it

WINDOW_MARGIN   equ     39

error_underflow:
        FAIL    "stack underflow"
error_overflow:
        FAIL    "stack overflow"
error_bad_address:
        FAIL    "address out of range"
error_divide_by_zero:
        FAIL    "division by zero"

; These two come before there is any text to point at.
error_no_file:
        ld      bc,1
        FAIL    "no such file"
error_too_large:
        ld      bc,1
        FAIL    "program too large"

error_interrupted:
        ld      hl,CODE_INTERRUPTED
        call    error_report_with_code
        db      "interrupted",0

; In:  the message follows the call; BC -> just past the symbol at fault
error_report:
        ld      hl,CODE_FAILED
        ; falls through

; The return code is set before the message is printed, which lets a machine
; that knows of P_CODE tell the message from the program's output.
; In:  HL = return code
error_report_with_code:
        dec     bc
        ld      (error_position),bc
        ld      a,(prompt_is_active)
        or      a
        ld      a,P_CODE
        call    z,system_call
        call    output_fresh_line
        ld      hl,error_heading
        call    output_message
        pop     hl
error_next_character:
        ld      a,(hl)
        inc     hl
        or      a
        jr      z,error_show_place
        cp      ERROR_NEXT_SYMBOL+1
        call    c,error_quote_text
        call    output_character
        jr      error_next_character
error_show_place:
        call    output_new_line
        inc     b
        dec     b
        call    nz,error_show_window
        ld      a,(prompt_is_active)
        or      a
        jp      nz,prompt_after_error
        jp      dialect_exit

; In:  A = ERROR_THIS_SYMBOL or ERROR_NEXT_SYMBOL, BC -> the symbol
; Out: A = the character.
error_quote_text:
        dec     a
        ld      a,(bc)
        ret     z
        inc     bc
        ld      a,(bc)
        dec     bc
        ret

; Print the text around a symbol, and a caret under it.
; In:  BC -> the symbol.  Uses A and HL.
error_show_window:
        push    bc
        ld      hl,-WINDOW_MARGIN
        add     hl,bc
        ld      b,WINDOW_MARGIN*2+1
error_window_next:
        call    error_visible_character
        call    output_character
        djnz    error_window_next
        call    output_new_line
        ld      b,WINDOW_MARGIN
error_indent_caret:
        ld      a,' '
        call    output_character
        djnz    error_indent_caret
        ld      a,'^'
        call    output_character
        pop     bc
        jp      output_new_line

; In:  HL -> a place in the window, B = how many places are left
; Out: A = the character there, or a blank if that is no printable part of the text;
;      HL -> the next place, though never past the end of the symbol's text.
error_visible_character:
        ld      a,(text_start)
        scf
        sbc     a,l
        ld      a,(text_start+1)
        sbc     a,h
        ld      a,(hl)
        inc     hl
        jr      nc,error_invisible
        cp      DEL
        jr      nc,error_invisible
        cp      ' '
        ret     nc
        cp      END_OF_TEXT
        jr      nz,error_invisible
        ld      a,WINDOW_MARGIN
        cp      b
        jr      c,error_invisible
        dec     hl
error_invisible:
        ld      a,' '
        ret

error_heading:
        db      "error: ",0
error_position:                         ; 0 if the error has no place in the text
        dw      0
