; EDIT.COM: a full-screen editor for CP/M 2.2 and an ADM-3A. edit.inc says how it works.

        include "edit/edit.inc"

        org     TPA
        jp      start
        db      "zmouse EDIT",CTRL_Z
        include "edit/reload.asm"
        NOT_ABOVE $,TPA+RECORD_SIZE

        include "edit/start.asm"
        include "edit/keys.asm"
        include "edit/move.asm"
        include "edit/change.asm"
        include "edit/find.asm"
        include "edit/text.asm"
        include "edit/line.asm"
        include "edit/view.asm"
        include "edit/status.asm"
        include "edit/ask.asm"
        include "edit/help.asm"
        include "edit/row.asm"
        include "edit/screen.asm"
        include "edit/file.asm"
        include "edit/name.asm"
        include "edit/save.asm"
        include "edit/rescue.asm"
        include "edit/disk.asm"
        include "edit/run.asm"
        include "edit/resident.asm"
        include "edit/report.asm"

; The workspace.
ROW_MARGIN      equ     8               ; for a tab that lies across either edge
row_cells       equ     (($+7Fh) and 0FF80h) + ROW_MARGIN       ; all in one page
screen_copy     equ     row_cells+COLUMNS+ROW_MARGIN
report_copy     equ     screen_copy+ROWS*COLUMNS
editor_stack    equ     report_copy+RESIDENT_MESSAGE_SIZE+1+100h ; a BIOS runs on it too
text_area       equ     editor_stack

; The file is loaded before the screen is first drawn, so the two can share memory.
        org     screen_copy
        include "edit/load.asm"
        NOT_ABOVE $,report_copy
