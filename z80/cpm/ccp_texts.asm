; What the CCP says. There is no room for it in the CCP's 2K, so it stays in the ROM.

text_sign_on:
        db      "zmouse Z80 microcomputer, 64K RAM",CR,LF
        db      "CP/M 2.2 compatible system. Type HELP for the commands, EXIT to leave.",CR,LF
        db      CR,LF,0

text_help:
        db      "MOUSE [file]",TAB,"run a Mouse program, or get its prompt. Try MOUSE B:HANOI",CR,LF
        db      "MOUSE79 [file]",TAB,"the same for Mouse-79; MOUSE02 for Mouse-2002; MOUSE16 too",CR,LF
        db      "EDIT file",TAB,"write a program; ^O there saves and runs it",CR,LF
        db      "HELP MOUSE",TAB,"the language on one screen",CR,LF
        db      "DIR [pattern]",TAB,"list files. The examples are on B:",CR,LF
        db      "TYPE file",TAB,"show a file",CR,LF
        db      "ERA pattern",TAB,"erase files",CR,LF
        db      "REN new=old",TAB,"rename a file",CR,LF
        db      "SAVE n file",TAB,"save n pages of memory",CR,LF
        db      "USER n",TAB,TAB,"change user area",CR,LF
        db      "B:",TAB,TAB,"change drive",CR,LF
        db      "name [args]",TAB,"run name.COM, or SUBMIT name.SUB",CR,LF
        db      "Up, Down",TAB,"recall earlier lines",CR,LF
        db      "EXIT",TAB,TAB,"leave; Ctrl-",BACKSLASH," always does",CR,LF,0

text_mouse_card:
        db      "Mouse-83 works on a stack of 16-bit numbers. X is the top one, Y the next.",CR,LF
        db      CR,LF
        db      "12  'c     push 12; push c's code       + - * / ",BACKSLASH,"  Y+X and so on; ",BACKSLASH," remainder",CR,LF
        db      "a          push a variable's address    < = >      1 if Y<X, Y=X, Y>X; else 0",CR,LF
        db      "a.         push its value               ?   ?'     read a number; read a key",CR,LF
        db      "5 a:       store 5 in it                !   !'     print a number; a character",CR,LF
        db      QUOTE,"Hi!",QUOTE,"      print text; ! is a new line  { }  ~     trace on, off; a comment",CR,LF
        db      CR,LF
        db      "[ S ]      pop, and do S if above 0     [ S | T ]  the same, or else do T",CR,LF
        db      "( S )      repeat S                     ^          pop; leave unless above 0",CR,LF
        db      CR,LF
        db      "#M,p,q;    call macro M                 $M ... @   define it; @ returns",CR,LF
        db      "1%  2%     run parameter p; q           $          end the main program",CR,LF
        db      "           In a macro, the variables a to z are its own.",CR,LF
        db      "           Macros go after the main program. A name is one letter. Enter is 13.",CR,LF
        db      "Idioms     not: 0 =   and: *   or: +   <=: > 0 =   >=: < 0 =   -5: 0 5 -",CR,LF
        db      CR,LF
        db      "  2 3 + !                               prints 5",CR,LF
        db      "  1 n: ( n. 6 < ^ n. ! ",QUOTE," ",QUOTE," n. 1 + n: )  prints 1 2 3 4 5",CR,LF
        db      "  #S,7; ! $S 1% 1% * @                  prints 49",CR,LF
        db      CR,LF
        db      "Type MOUSE to try these, and TYPE B:GCD.MOU to see a whole program.",CR,LF,0

text_no_file:           db "NO FILE",0
text_no_drive:          db "NO SUCH DRIVE",0
text_read_only:         db "READ-ONLY DRIVE OR FILE",0
text_exists:            db "FILE EXISTS",0
text_bad_name:          db "BAD FILE NAME",0
text_no_space:          db "NO SPACE",0
text_host_error:        db "THE HOST REFUSED",0
text_question_mark:     db "?",0
text_ask_all:           db "ALL (Y/N)?",0
text_rename_usage:      db "USE REN NEW=OLD, ON ONE DRIVE",0
text_too_large:         db "PROGRAM TOO LARGE",0
text_batch_too_long:    db "A BATCH HOLDS 128 LINES OF 126 CHARACTERS",0
text_bad_parameter:     db "AFTER $ USE 1 TO 9, OR $",0
text_no_help:           db "USE HELP, OR HELP MOUSE",0
