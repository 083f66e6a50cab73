; MOUSE16.COM: Mouse16, for any Z80 CP/M 2.2.
;
; A reimplementation of catb0t's language, which has strings, exact integers,
; quotations and operators that can be redefined. It has none of that code.
; Read core.inc first, then symbols.asm.

MOUSE_16        equ     1
COMMENT_MARK    equ     0FFh            ; source.asm puts this for the # of #!. UTF-8 never has it

        include "mouse16/core.inc"

        org     TPA
        include "mouse16/start.asm"     ; first: it has the entry point
        include "mouse16/load.asm"
        include "mouse/windows_1252.asm"
        include "mouse/source.asm"
        include "mouse/input.asm"
        include "mouse/output.asm"
        include "mouse/errors.asm"
        include "mouse/startup/file_name.asm"
        include "mouse/startup/words.asm"
        include "mouse/startup/find.asm"
        include "mouse/startup/argument.asm"
        include "mouse/prompt/greeting.asm"
        include "mouse/prompt/repl.asm"
        include "mouse/prompt/files.asm"
        include "mouse/prompt/help.asm"
        include "mouse/prompt/variables.asm"
        include "float/arithmetic.asm"
        include "float/tables.asm"

        include "mouse16/symbols.asm"
        include "mouse16/built_ins.asm"
        include "mouse16/run.asm"
        include "mouse16/text.asm"
        include "mouse16/frames.asm"
        include "mouse16/control.asm"
        include "mouse16/scan.asm"
        include "mouse16/literals.asm"
        include "mouse16/names.asm"
        include "mouse16/quick.asm"

        include "mouse16/stack.asm"
        include "mouse16/heap.asm"
        include "mouse16/span.asm"
        include "mouse16/operators.asm"
        include "mouse16/strings.asm"
        include "mouse16/string_order.asm"
        include "mouse16/long.asm"
        include "mouse16/long_products.asm"
        include "mouse16/integers.asm"
        include "mouse16/integer_division.asm"
        include "mouse16/doubles.asm"
        include "mouse16/double_division.asm"
        include "mouse16/count.asm"

        include "mouse16/decimal.asm"
        include "mouse16/numeric.asm"
        include "mouse16/shortest.asm"
        include "mouse16/show.asm"
        include "mouse16/print.asm"
        include "mouse16/reveal.asm"
        include "mouse16/line.asm"
        include "mouse16/warnings.asm"
        include "mouse16/place.asm"
        include "mouse16/prompt.asm"
        include "mouse16/listing.asm"

dialect_banner:
        db      "Mouse16",0
dialect_file_types:
        db      "M16",0

        include "mouse16/workspace.inc"
