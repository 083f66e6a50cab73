; The rest of the first page, after the jump to start and the banner.
;
; Once the entry code has run, dispatch_table overwrites it. The table needs only the
; first half of the page.

dispatch_table  equ     TPA

        if      defined IN_ROM
        include "mouse/rom/entry.asm"
        else
        include "mouse/startup/entry.asm"
        endif
        NOT_ABOVE $,dispatch_table+TABLE_SIZE
        org     dispatch_table+TABLE_SIZE
        include "mouse/start.asm"
        include "mouse/exchange.asm"
        if      !MOUSE_2002 && !WIDE_CELLS
        include "mouse/integer/overflow.asm"
        endif
