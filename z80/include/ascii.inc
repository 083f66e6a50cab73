; Control characters.

CTRL_C          equ     03h
CTRL_D          equ     04h
CTRL_E          equ     05h
BELL            equ     07h
BACKSPACE       equ     08h
TAB             equ     09h
LF              equ     0Ah
CR              equ     0Dh
CTRL_P          equ     10h
CTRL_R          equ     12h
CTRL_S          equ     13h
CTRL_U          equ     15h
CTRL_X          equ     18h
CTRL_Z          equ     1Ah             ; ends a text file
ESCAPE          equ     1Bh
QUOTE           equ     22h
APOSTROPHE      equ     27h
BACKSLASH       equ     5Ch
DEL             equ     7Fh

LOWER_CASE_BIT  equ     20h
