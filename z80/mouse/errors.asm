; Reporting an error.

ERROR_THIS_SYMBOL equ   1               ; in a message: the symbol at fault
ERROR_NEXT_SYMBOL equ   2               ; the character after it
ERROR_FILE_NAME equ     3               ; the name in source_fcb

error_underflow:
        FAIL    "stack underflow"
error_overflow:
        FAIL    "stack overflow"
error_bad_address:
        FAIL    "address out of range"
error_divide_by_zero:
        FAIL    "division by zero"

error_too_large:
        call    error_refuse
error_too_large_words:
        db      "program too large",0

error_interrupted:
        ld      hl,CODE_INTERRUPTED
        call    error_report_with_code
error_interrupted_words:
        db      "interrupted",0

; For an error that has no place in the text.
; In:  the message follows the call
error_refuse:
        ld      bc,1
        ; falls through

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
        call    error_print
        call    output_new_line
        inc     b
        dec     b
        call    nz,error_show_place
        ld      a,(prompt_is_active)
        or      a
        jp      nz,prompt_after_error
        jp      dialect_exit

; In:  HL -> a message, ended by 0; BC -> the symbol at fault
; Out: HL -> past it.  Uses A.
error_print:
        ld      a,(hl)
        inc     hl
        or      a
        ret     z
        call    error_print_character
        jr      error_print
error_print_character:
        cp      ERROR_FILE_NAME
        if      !(defined IN_ROM)
        jr      z,error_print_name
        endif
        jp      nc,output_character
        dec     a
        ld      a,(bc)
        jp      z,output_character
        inc     bc
        ld      a,(bc)
        dec     bc
        jp      output_character

        if      !(defined IN_ROM)
error_print_name:
        push    hl
        push    bc
        ld      hl,source_fcb+FCB_NAME
        ld      b,NAME_LENGTH
        call    error_print_field
        ld      a,(hl)
        cp      ' '
        ld      a,'.'
        call    nz,output_character
        ld      b,TYPE_LENGTH
        call    error_print_field
        pop     bc
        pop     hl
        ret
error_print_field:
        ld      a,(hl)
        inc     hl
        and     7Fh                     ; bit 7 is a file attribute
        cp      ' '+1
        call    nc,output_character
        djnz    error_print_field
        ret
        endif

; Print "in NAME.MOU, line 3, column 14", of the character that source_read last gave.
; EDIT.COM parses this line, so its wording is fixed.  Uses A and HL.
error_print_position:
        ld      hl,error_line_words
error_print_numbers:                    ; after the words at HL
        call    error_print
        ld      hl,(source_line)
        call    error_print_number
        ld      hl,error_column_words
        call    error_print
        ld      hl,(source_column)
        call    error_print_number
        jp      output_new_line

; In:  HL = number.  Uses A and HL.
error_print_number:
        push    bc
        xor     a
        ld      b,16
error_divide_by_ten:
        add     hl,hl
        rla
        cp      10
        jr      c,error_divide_next
        sub     10
        inc     l
error_divide_next:
        djnz    error_divide_by_ten
        pop     bc
        push    af
        ld      a,h
        or      l
        call    nz,error_print_number
        pop     af
        add     a,'0'
        jp      output_character

error_line_words:
        if      defined IN_ROM
        db      "in line ",0
        else
        db      "in ",ERROR_FILE_NAME,", line ",0
        endif
error_column_words:
        db      ", column ",0
error_heading:
        db      "error: ",0
error_position:                         ; 0 if the error has no place in the text
        dw      0
