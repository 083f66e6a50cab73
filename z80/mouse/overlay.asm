; Start-up code and the prompt, which a running program does not need.
;
; It is the end of the .COM file, and lies where the tables and cells will be.
; Starting up overwrites it. The prompt is first copied to the top of memory,
; and from there changes places with the tables between lines: see exchange.asm.
;
; The interpreter's main file has already put dialect_apply at its start.

        include "mouse/startup/setup.asm"
        NOT_ABOVE $,dispatch_after_digit

; A packed .COM has its text from here on, in place of the rest.
start_packed_text:

        include "mouse/startup/file_name.asm"
        include "mouse/startup/words.asm"
        include "mouse/startup/find.asm"
        include "mouse/prompt/prompt.asm"
        include "mouse/prompt/repl.asm"
        include "mouse/prompt/tips.asm"
        include "mouse/prompt/files.asm"
        include "mouse/prompt/entry.asm"
        include "mouse/prompt/macros.asm"
        include "mouse/prompt/variables.asm"
        if      MOUSE_2002
        include "mouse/real/show_stack.asm"
        else
        include "mouse/integer/show_stack.asm"
        endif
dialect_file_types:                     ; the first is what save gives a name that has none
        FILE_TYPES
PROMPT_SIZE     equ     $-overlay
        NOT_ABOVE $,stack_page
        include "mouse/prompt/help.asm"

        include "mouse/prompt/greeting.asm"
        include "mouse/startup/argument.asm"
        include "mouse/startup/command.asm"
        include "mouse/startup/advice.asm"
        include "mouse/startup/hand_over.asm"
        if      MOUSE_79
        include "mouse/startup/choose_79.asm"
        else
        if      MOUSE_2002
        include "mouse/startup/choose_2002.asm"
        else
        include "mouse/startup/choose_83.asm"
        include "mouse/startup/guess_79.asm"
        endif
        endif
command_tail    equ     $               ; a copy, since reading a file overwrites it
overlay_stack   equ     command_tail+RECORD_SIZE+80h
        NOT_ABOVE overlay_stack,cells+MEMORY_MINIMUM
