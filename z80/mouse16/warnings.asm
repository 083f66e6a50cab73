; Warnings, which are printed like the errors of mouse/errors.asm but stop nothing.

; In:  the message follows the call
error_here:
        ld      bc,(text_place)
        jp      error_report

; A return code is set around the message, as it is before an error's.
; In:  the message follows the call
; Returns from the caller.
warning_report:
        ld      hl,CODE_WARNING
        call    warning_set_code
        call    output_fresh_line
        ld      hl,warning_heading
        call    output_message
        pop     hl
        ld      bc,(text_place)
        dec     bc
        call    error_print
        call    output_new_line
        call    place_print
        ld      hl,CODE_SUCCEEDED
        ; falls through

; In:  HL = return code, which is set only on zmouse
warning_set_code:
        call    system_is_ours
        ret     nz
        ld      a,(prompt_is_active)
        or      a
        ld      a,P_CODE
        jp      z,system_call
        ret

warning_heading:
        db      "warning: ",0
