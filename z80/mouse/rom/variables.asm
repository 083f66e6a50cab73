; The rest of what a reset keeps. It follows prompt/variables.asm, from macros_low on.

prompt_home:                            ; -> the program, or the top of memory if there is none
        dw      0
program_text:                           ; 0 if there is no room for it beside the source
        dw      0
program_source:                         ; the top of memory if there is none
        dw      0
reset_top:                              ; MEMORY_TOP, as it was
        dw      0
RESET_KEPT_SIZE equ     $-macros_low
reset_checksum:
        dw      0
