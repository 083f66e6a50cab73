; The parts that every dialect shares. They know nothing of what a cell holds.
;
; The main file of each interpreter defines these for them:
;   its jump table, and op_digit, op_local, operand_second_digit
;   dialect_banner, dialect_file_types, dialect_choose, dialect_apply, dialect_exit
;   STACK_EMPTY, POP_CONDITION, POP_COUNT, CELL_SIZE, FIRST_LOCALS, ENVIRONMENT_SHIFT

        if      defined IN_ROM
        include "mouse/rom/source.asm"
        include "mouse/rom/run.asm"
        else
        include "mouse/source.asm"
        include "mouse/decode.asm"
        endif
        include "mouse/load.asm"
        include "mouse/memory.asm"
        include "mouse/dispatch.asm"
        include "mouse/scan.asm"
        include "mouse/control.asm"
        include "mouse/definitions.asm"
        include "mouse/calls.asm"
        include "mouse/parameters.asm"
        include "mouse/output.asm"
        include "mouse/strings.asm"
        include "mouse/input.asm"
        include "mouse/input_number.asm"
        include "mouse/errors.asm"
        include "mouse/error_place.asm"
