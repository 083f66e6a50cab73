; A tip after an error at an operator, which can only have had too few values.
; The tips' text follows help_text, and stays with it after the prompt's code.

; Uses A, DE and HL.
tip_after_error:
        ld      hl,(error_position)
        ld      de,0
        ld      (error_position),de
        ld      a,h
        or      a
        ret     z
        ld      a,(hl)
        if      !MOUSE_79
        ld      de,PROMPT_SIZE+tip_equals-help_text
        cp      '='
        jr      z,tip_print
        endif
        ld      de,PROMPT_SIZE+tip_operator-help_text
        cp      '+'
        jr      z,tip_print
        cp      '-'
        jr      z,tip_print
        cp      '*'
        ret     nz
tip_print:
        ld      hl,(prompt_home)
        add     hl,de
        jp      output_message
