; Reading source with one kind of line end, and counting its lines and columns.

; Out: A = the next byte, with CR for any kind of line end; Z at the end of the source;
;      M if it is not ASCII.  Keeps HL.
source_read:
        push    hl
        ld      hl,(source_column)
        inc     hl
        ld      (source_column),hl
        call    source_take
        cp      CR+1
        jr      c,source_control
source_give:
        pop     hl
        cp      CTRL_Z
        ret     z
        or      a
        ret
source_control:
        cp      LF
        jr      z,source_end_line
        cp      CR
        jr      nz,source_give_control
        call    source_peek
        cp      LF
        call    z,source_take
source_end_line:
        ld      hl,(source_line)
        inc     hl
        ld      (source_line),hl
        ld      hl,0
        ld      (source_column),hl
        ld      a,CR
source_give_control:
        ld      l,1                     ; NZ and P, even for a zero
        inc     l
        pop     hl
        ret

; Out: A = the next byte, which is left to be read.  Keeps HL.
source_peek:
        push    hl
        call    source_take
        dec     hl
        ld      (source_next),hl
        pop     hl
        ret
