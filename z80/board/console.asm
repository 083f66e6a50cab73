; The console, with the numbers and the registers of CP/M's BDOS functions 1, 2, 9, 10 and 11.
;
; Function 11 reports only ^C, so other keys wait, unechoed, until they are read. Function 10 ends
; its line at ^C, and gives that as the last character. A loss of input is reported where it is
; read, and then acts as ^C.

; In:  C = function, DE = argument
; Out: A = result, or 0 for any other function.  Keeps IX, IY and the alternate registers.
console_call:
        ld      a,c
        cp      C_WRITE
        ld      a,e
        jr      z,serial_send
        ld      a,c
        cp      C_STAT
        jr      z,serial_find_ctrl_c
        cp      C_READSTR
        jr      z,console_read_line
        cp      C_READ
        jr      z,console_read_key
        cp      C_WRITESTR
        ld      a,0
        ret     nz
        ; falls through

; In:  DE -> text, ended by $.  Uses A and DE.
console_write_text:
        ld      a,(de)
        cp      '$'
        ret     z
        call    serial_send
        inc     de
        jr      console_write_text

; Out: A = key. As in CP/M, the only control keys that are echoed are CR, tab and backspace.
console_read_key:
        call    serial_take
        or      a
        jr      z,console_report_loss
        cp      ' '
        jr      nc,serial_send
        cp      CR
        jr      z,serial_send
        cp      TAB
        jr      z,serial_send
        cp      BACKSPACE
        jr      z,serial_send
        ret

; Out: A = ^C.  Uses DE.
console_report_loss:
        ld      de,console_loss_words
        call    console_write_text
        ld      a,CTRL_C
        ret

; Throughout, HL -> the last character, B = how many there are, and C = the capacity.
; In:  DE -> buffer: capacity, length, text
console_read_line:
        ex      de,hl
        ld      c,(hl)
        inc     hl
        push    hl
        ld      b,0
console_next_key:
        ld      a,b
        cp      c
        jr      z,console_end_line
        call    serial_take
        cp      CR
        jr      z,console_end_line
        cp      CTRL_C
        jr      z,console_cancel_line
        or      a
        jr      z,console_drop_line
        call    console_edit
        jr      console_next_key

; What follows a loss begins in the middle of some line, and must not be run.
console_drop_line:
        call    console_report_loss
console_drop_key:
        call    serial_take
        cp      CR
        jr      z,console_cancel_line
        cp      CTRL_C
        jr      nz,console_drop_key
console_cancel_line:
        inc     hl
        ld      (hl),CTRL_C
        inc     b
console_end_line:
        pop     hl
        ld      (hl),b
        ld      a,CR
        jp      serial_send

; In:  A = key
console_edit:
        cp      DEL
        jr      z,console_erase
        cp      ' '
        jr      nc,console_append
        cp      BACKSPACE
        jr      z,console_erase
        cp      CTRL_U
        jr      z,console_erase_all
        cp      CTRL_X
        jr      z,console_erase_all
        cp      ESCAPE
        jr      z,console_skip_escape
        cp      TAB
        ret     nz
        ld      a,' '                   ; which one backspace can rub out
console_append:
        inc     hl
        ld      (hl),a
        inc     b
        jp      serial_send

console_erase_all:
        call    console_erase
        ld      a,b
        or      a
        jr      nz,console_erase_all
        ret

console_erase:
        ld      a,b
        or      a
        ret     z
        ld      a,(hl)
        dec     hl
        dec     b
        and     0C0h
        cp      80h                     ; erase every byte of a UTF-8 character
        jr      z,console_erase
        ld      de,console_rub_out
        jp      console_write_text

; The code of an arrow or another such key must not be taken for typing.
console_skip_escape:
        call    serial_take
        cp      'O'
        jr      z,console_skip_code
        cp      '['
        ret     nz
console_skip_code:
        call    serial_take
        sub     ' '
        cp      '@'-' '
        jr      c,console_skip_code
        ret

console_rub_out:
        db      BACKSPACE,' ',BACKSPACE,'$'
console_loss_words:
        db      CR,LF,"Input was lost: it came too fast.",CR,LF,'$'
