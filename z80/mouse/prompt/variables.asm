; The prompt's variables. They are apart from its code, since that may be in ROM.

repl_sink:
        dw      0
repl_last_listed:
        db      0
        if      !(defined MOUSE_16)
prompt_stack_top:
        dw      0
entry_start:
        dw      0
entry_boundary:
        dw      0
entry_previous:
        db      0
macros_highest:
        dw      0
macros_highest_number:
        db      0
macros_main:
        ds      SLOT_SIZE
macros_low:                             ; -> the source of the lowest
        dw      0
macros_slots:
        ds      LETTERS*SLOT_SIZE
        endif
