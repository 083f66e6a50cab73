; What follows the interpreter's image in the ROM. This code runs there, so it has no variables.

board_image_end equ     board_image+(resident_end-TPA)

        org     board_image_end
        include "mouse/startup/setup.asm"
dialect_apply:
        ret

; A ROM that runs one program has that program's loaded text from here on, in place of the rest.
start_packed_text:

        include "mouse/decode.asm"
        include "mouse/startup/words.asm"
        include "mouse/prompt/prompt.asm"
        include "mouse/prompt/repl.asm"
        include "mouse/prompt/entry.asm"
        include "mouse/prompt/macros.asm"
        include "mouse/prompt/help.asm"
        include "mouse/integer/show_stack.asm"
        include "mouse/rom/reset.asm"
        include "mouse/rom/program.asm"
        include "mouse/rom/paste.asm"
board_end:
        NOT_ABOVE $,ROM_START+2000h

        org     PROGRAM_VARIABLES
        include "mouse/prompt/variables.asm"
        include "mouse/rom/variables.asm"
        NOT_ABOVE $,TPA-20h
