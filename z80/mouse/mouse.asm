; MOUSE.COM: Mouse-83, for any Z80 CP/M 2.2.
;
; A reimplementation of the interpreter in Peter Grogono's "Mouse: A Language
; for Microcomputers". It has the book's shape and none of its code.
; Read core.inc first, then the jump table below, then whatever it leads to.
;
; A file of type MSE follows the rules of the 1986 CP/M interpreter instead;
; see dialect_cpm.asm.

WIDE_CELLS      equ     defined WIDE
MOUSE_79        equ     0
MOUSE_1986      equ     !WIDE_CELLS && !(defined IN_ROM)
MOUSE_2002      equ     0
COMMENT_MARK    equ     '~'

        include "mouse/core.inc"
        include "mouse/integer/stack.inc"

HIGHEST_CELLS   equ     PAGE_ZERO + 2100h + (WIDE_CELLS and 300h)

FILE_TYPES macro
        db      "MOU","MSE",0
        endm

        if      defined IN_ROM
        include "board/boot.asm"
        endif

        org     TPA
        jp      start
dialect_banner:
        db      "Mouse-83"
        if      WIDE_CELLS
        db      ", 32 bits"
        endif
        db      0
        include "mouse/first_page.asm"

        JUMP_TABLE
        SYMBOL  '+',op_add
        SYMBOL  '-',op_subtract
        SYMBOL  '*',op_multiply
        SYMBOL  '/',op_divide
jump_remainder:
        SYMBOL  BACKSLASH,op_remainder
jump_less:
        SYMBOL  '<',op_less
        SYMBOL  '=',op_equal
jump_greater:
        SYMBOL  '>',op_greater
        SYMBOL  ':',op_store
        SYMBOL  '.',op_fetch
        SYMBOL  '?',op_read
        SYMBOL  '!',op_print
        SYMBOL  QUOTE,op_string
        SYMBOL  APOSTROPHE,op_character
        SYMBOL  '[',op_if
        SYMBOL  '|',op_else
        SYMBOL  ']',op_end_if
        SYMBOL  '(',op_loop
        SYMBOL  '^',op_while
        SYMBOL  ')',op_repeat
        SYMBOL  '#',op_call
        SYMBOL  '%',op_parameter
        SYMBOL  ',',op_end_parameter
        SYMBOL  ';',op_end_parameter
        SYMBOL  '@',op_return
        SYMBOL  '{',op_trace_on
        SYMBOL  '}',op_trace_off
jump_chain:
        SYMBOL  '&',op_illegal
        SYMBOL  '$',op_end
        END_JUMP_TABLE
jump_trace:
        jp      trace_symbol
        include "mouse/integer/operands.asm"

        include "mouse/core.asm"
        include "mouse/trace.asm"
        include "mouse/integer/arithmetic.asm"
        include "mouse/integer/divide.asm"
        include "mouse/integer/compare.asm"
        include "mouse/integer/cells.asm"
        include "mouse/integer/numbers.asm"
        include "mouse/integer/read.asm"
        if      WIDE_CELLS
        include "mouse/wide/wide.asm"
        endif
        include "mouse/integer/characters.asm"
        if      MOUSE_1986
        include "mouse/integer/read_cpm.asm"
        include "mouse/dialect_cpm.asm"
        endif

dialect_exit    equ     WARM_BOOT

        include "mouse/workspace.inc"

        if      defined IN_ROM
        include "mouse/rom/layout.asm"
        else
        org     overlay
; Adapt the interpreter to the dialect that was chosen.  Uses all.
dialect_apply:
        if      MOUSE_1986
        ld      a,(dialect_is_variant)
        or      a
        ret     z
        REBIND  jump_remainder,op_remainder_cpm
        REBIND  jump_less,op_less_cpm
        REBIND  jump_greater,op_greater_cpm
        REBIND  jump_chain,op_chain
        ld      a,low op_global
        jp      dispatch_set_capitals
        else
        ret
        endif

        include "mouse/overlay.asm"
        endif
