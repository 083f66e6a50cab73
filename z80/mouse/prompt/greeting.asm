; The prompt's first words.

; Uses A and HL.
repl_begin:
        ld      hl,dialect_banner
        call    output_message
        ld      hl,repl_greeting
        jp      output_message

repl_greeting:
        db      ". A line runs when you enter it. Type help, or exit.",CR,LF,0
