; The load command: taking in a program that is pasted into the terminal.
;
; Nothing is echoed, so a byte takes less time than the 640 T-states that it spends on the line, and
; the sender needs no RTS. The bytes go upwards from the cells, and then to the top of memory.

; Throughout, HL -> the next place, D = the first page that is too high, and BC -> the reason for
; refusing the program, or B = 0. A refused paste is still read to its end, so that none of it is
; taken for commands.
paste_program:
        ld      hl,paste_words
        call    output_message
        ld      hl,cells
        ld      (memory_cells_end),hl
        ld      a,(MEMORY_TOP+1)
        sub     PROGRAM_MARGIN
        ld      d,a
        ld      b,0
paste_next:
        call    serial_take
        cp      ' '
        jr      c,paste_control
paste_store:
        ld      (hl),a
        inc     hl
        ld      a,h
        cp      d
        jr      c,paste_next
        dec     hl
        ld      bc,error_too_large_words
        jr      paste_next
paste_control:
        cp      CTRL_Z
        jr      z,paste_end
        cp      CTRL_D
        jr      z,paste_end
        cp      CTRL_C
        jr      z,paste_cancel
        or      a                       ; SERIAL_LOST
        jr      nz,paste_store
        ld      bc,paste_lost_words
        jr      paste_next

paste_end:
        ld      a,b
        or      a
        jr      nz,paste_refuse
        ld      a,h
        sub     high cells
        or      l
        ld      bc,paste_empty_words
        jr      z,paste_refuse
        ld      (hl),CTRL_Z
        call    paste_move_to_top
        call    reset_set_source
        call    program_load_text
        ld      hl,paste_done_words
        call    output_message
        jp      reset_show_free

paste_cancel:
        ld      bc,error_interrupted_words
        ; falls through

; The old program stays, unless the paste has run into it.
paste_refuse:
        push    bc
        call    reset_verify
        ld      hl,paste_erased_words
        call    nz,output_message
        jp      error_refuse

; In:  HL -> the last byte of a text that starts at the cells
; Out: HL -> its new start.  Uses all.
paste_move_to_top:
        ld      a,h
        sub     high cells
        ld      b,a
        ld      c,l
        inc     bc
        ld      de,(MEMORY_TOP)
        dec     de
        lddr
        ex      de,hl
        inc     hl
        ret

paste_words:
        db      "Paste the program, then press ^D.",CR,LF,0
paste_done_words:
        db      "Loaded. ",0
paste_erased_words:
        db      "The old program was overwritten.",CR,LF,0
paste_empty_words:
        db      "nothing was pasted",0
paste_lost_words:
        db      "input was lost, so nothing was loaded",0
