; The sign-on, and HELP.

help_show:
        ld      de,help_text
        jp      ccp_print

help_sign_on:
        db      "zmouse Z80 microcomputer, 64K RAM",CR,LF
        db      "CP/M 2.2 compatible system. Type HELP for the commands, EXIT to leave.",CR,LF
        db      CR,LF,0

help_text:
        db      "MOUSE [file]",TAB,"run Mouse-83, or get its prompt. Try MOUSE B:HANOI",CR,LF
        db      "MOUSE79 [file]",TAB,"the same for Mouse-79; MOUSE02 for Mouse-2002",CR,LF
        db      "DIR [pattern]",TAB,"list files. The examples are on B:",CR,LF
        db      "TYPE file",TAB,"show a file",CR,LF
        db      "ERA pattern",TAB,"erase files",CR,LF
        db      "REN new=old",TAB,"rename a file",CR,LF
        db      "SAVE n file",TAB,"save n pages of memory",CR,LF
        db      "USER n",TAB,TAB,"change user area",CR,LF
        db      "B:",TAB,TAB,"change drive",CR,LF
        db      "name [args]",TAB,"run name.COM, or SUBMIT name.SUB",CR,LF
        db      "EXIT",TAB,TAB,"leave; Ctrl-",BACKSLASH," always does",CR,LF,0
