; Reporting an error.
;
; The program's code fails only by a call. The address that the call would return to
; tells which symbol is at fault, and those above it on the stack tell which macros
; are running. So a routine that can fail first notes SP in error_stack.

error_too_deep:
        call    replay_start
        FAIL    "nesting too deep"
error_too_large:
        call    replay_start
        FAIL    "program too large"

error_interrupted:
        ld      hl,CODE_INTERRUPTED
        call    error_report_with_code
        db      "interrupted",0

; For a mistake that the compiler found. The message follows the call.
error_in_program:
        ld      (error_stack),sp
        ; falls through

; In:  the message follows the call
error_report:
        ld      hl,CODE_FAILED
        ; falls through

; In:  HL = return code
error_report_with_code:
        ld      a,P_CODE
        call    system_call
        call    output_fresh_line
        ld      hl,error_heading
        call    output_message
        pop     hl
        push    hl                      ; it may be the address that error_stack points to
        call    output_message
        call    output_new_line
        ld      hl,(error_stack)
        ld      a,h
        or      a
        call    nz,error_show_line
        jp      WARM_BOOT

; program_lines leads to pairs of words, from the highest address down: the first
; return address that belongs to a line, and that line's number.
; In:  HL -> a return address.  Uses all.
error_show_line:
        ld      e,(hl)
        inc     hl
        ld      d,(hl)
        ld      hl,error_before_name
        call    output_message
        ld      hl,(program_name)
        call    output_message
        ld      hl,error_before_line
        call    output_message
        ld      hl,(program_lines)
error_next_line:
        ld      a,e
        sub     (hl)
        inc     hl
        ld      a,d
        sbc     a,(hl)
        inc     hl
        ld      c,(hl)
        inc     hl
        ld      b,(hl)
        inc     hl
        jr      c,error_next_line
        ld      h,b
        ld      l,c
        call    console_print_size
        jp      output_new_line

error_heading:
        db      "error: ",0
error_before_name:
        db      "in ",0
error_before_line:
        db      ", line ",0
error_stack:                            ; 0 if the error has no place in the program
        dw      0
