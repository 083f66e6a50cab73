; What the prompt's help command prints, and the tips of tips.asm.

help_text:
        if      defined MOUSE_16
        db      "Names and both stacks stay from line to line.",CR,LF
        db      "{$*} s:",TAB,TAB,"binds s to a quotation",CR,LF
        db      "7s !",TAB,TAB,"runs it, and prints 49",CR,LF
        db      "list",TAB,TAB,"shows the names",CR,LF
        db      "save FILE",TAB,"writes them to a file",CR,LF
        db      "load FILE",TAB,"runs a file",CR,LF
        else
        db      "Variables, macros and the stack stay from line to line.",CR,LF
        if      MOUSE_79
        db      "$S %A %A * @"
        else
        db      "$S 1% 1% * @"
        endif
        db      TAB,"defines a macro; it ends at its @, or at an empty line",CR,LF
        db      "#S,7; !",TAB,TAB,"calls it, and prints 49",CR,LF
        if      defined IN_ROM
        db      "load",TAB,TAB,"takes a pasted program, up to ^D or ^Z",CR,LF
        db      "run",TAB,TAB,"runs it",CR,LF
        db      "list",TAB,TAB,"shows it, and the macros",CR,LF
        db      "new",TAB,TAB,"erases them",CR,LF
        else
        db      "list",TAB,TAB,"shows the macros",CR,LF
        db      "save FILE",TAB,"writes them to a file",CR,LF
        db      "load FILE",TAB,"reads a file's macros",CR,LF
        endif
        endif
        db      "clear",TAB,TAB,"empties the stack",CR,LF
        if      defined IN_ROM
        db      "exit",TAB,TAB,"restarts the board; ^C stops a line",CR,LF,0
        else
        db      "exit, quit, ^D",TAB,"leaves; ^C stops a line",CR,LF,0
        endif
        if      !(defined MOUSE_16) && !(defined IN_ROM)
tip_operator:
        db      "An operator follows its values: 2+3 is 2 3 +"
        if      !MOUSE_79
        db      ", and -5 is 0 5 -",CR,LF,0
tip_equals:
        db      "= compares two values. Store with 5 n:, and write > 0 = for <="
        endif
        db      CR,LF,0
        endif
HELP_SIZE       equ     $-help_text
