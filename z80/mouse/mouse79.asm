; MOUSE79.COM: the Mouse of BYTE, July 1979, with Tom Lane's corrections.
;
; It is the core of MOUSE.COM under another jump table.
; MOUSE79 FILE /R exchanges the operands of - and /.

WIDE_CELLS      equ     defined WIDE
MOUSE_79        equ     1
MOUSE_1986      equ     0
MOUSE_2002      equ     0
HIGHEST_CELLS   equ     1F00h + (WIDE_CELLS and 500h)
COMMENT_MARK    equ     27h             ; '

        include "mouse/core.inc"
        include "mouse/integer/stack.inc"

FILE_TYPES macro
        db      "M79","MOU",0
        endm

        org     TPA
        jp      start
dialect_banner:
        db      "Mouse-79"
        if      WIDE_CELLS
        db      ", 32 bits"
        endif
        db      0
        include "mouse/first_page.asm"

        JUMP_TABLE
        SYMBOL  '+',op_add
jump_subtract:
        SYMBOL  '-',op_subtract
        SYMBOL  '*',op_multiply
jump_divide:
        SYMBOL  '/',op_divide
        SYMBOL  '=',op_assign
        SYMBOL  '.',op_fetch
        SYMBOL  '?',op_read
        SYMBOL  '!',op_print
        SYMBOL  QUOTE,op_string
        SYMBOL  '[',op_if
        SYMBOL  ']',op_end_if
        SYMBOL  '(',op_loop
        SYMBOL  '^',op_while
        SYMBOL  ')',op_repeat
        SYMBOL  '#',op_call
        SYMBOL  '%',op_parameter
        SYMBOL  ',',op_end_parameter
        SYMBOL  ';',op_end_parameter
        SYMBOL  '@',op_return
        SYMBOL  '$',op_end
        END_JUMP_TABLE
        include "mouse/integer/operands.asm"

        include "mouse/core.asm"
        include "mouse/integer/arithmetic.asm"
        include "mouse/integer/divide.asm"
        include "mouse/integer/cells.asm"
        include "mouse/integer/numbers.asm"
        include "mouse/integer/read.asm"
        if      WIDE_CELLS
        include "mouse/wide/wide.asm"
        endif

op_subtract_reversed:
        call    stack_exchange
        jp      arithmetic_subtract

op_divide_reversed:
        call    stack_exchange
        jp      divide_quotient

; address value =
op_assign:
        call    stack_exchange
        jp      cells_store

; Exchange X and Y.  Uses A and HL.
stack_exchange:
        POP_OPERAND
        call    stack_exchange_bytes
        rept    CELL_SIZE-1
        inc     h
        inc     d
        call    stack_exchange_bytes
        endm
        FIRST_PAGE
        inc     e
        ret
stack_exchange_bytes:
        ld      a,(de)
        push    af
        ld      a,(hl)
        ld      (de),a
        pop     af
        ld      (hl),a
        ret

dialect_exit    equ     WARM_BOOT

        include "mouse/workspace.inc"

        org     overlay
; Adapt the interpreter to /R.
dialect_apply:
        ld      a,(dialect_is_variant)
        or      a
        ret     z
        REBIND  jump_subtract,op_subtract_reversed
        REBIND  jump_divide,op_divide_reversed
        ret

        include "mouse/overlay.asm"
