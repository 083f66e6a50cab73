; The ADM-3A, through the BIOS. It is sent ESC = row column, ^H, ^Z and printable ASCII.
;
; The BDOS would be slower, and would take ^S, ^C and ^P for itself.

SCREEN_CLEAR    equ     CTRL_Z
SCREEN_ORIGIN   equ     ' '
SCREEN_ADDRESS_SIZE equ 4

screen_connect:
        ld      hl,(WARM_BOOT+1)
        ld      de,BIOS_CONST
        add     hl,de
        ld      (screen_const+1),hl
        add     hl,de
        ld      (screen_conin+1),hl
        add     hl,de
        ld      (screen_conout+1),hl
        ret

screen_clear:
        ld      a,' '
        ld      (screen_copy),a
        COPY    screen_copy,screen_copy+1,ROWS*COLUMNS-1
        ld      (screen_cursor),bc
        ld      a,SCREEN_CLEAR
        ; falls through

; In:  A = byte.  Keeps BC, DE and HL.
screen_send:
        push    bc
        push    de
        push    hl
        ld      c,a
screen_conout:
        call    0
screen_bios_done:
        pop     hl
        pop     de
        pop     bc
        ret

; Out: NZ if a key is waiting.  Keeps BC, DE and HL.
screen_key_waits:
        push    bc
        push    de
        push    hl
screen_const:
        call    0
        or      a
        jr      screen_bios_done

; Out: A = key.
screen_read_key:
screen_conin:
        jp      0

; Make a row of the screen like row_cells, unless a key comes first.
; In:  A = row
; Out: NZ if one did.
screen_update_row:
        ld      (screen_row),a
        ld      l,a
        add     a,a
        add     a,a
        add     a,l
        ld      l,a
        ld      h,0
        rept    4                       ; 5 * 16 = COLUMNS
        add     hl,hl
        endm
        ld      de,screen_copy
        add     hl,de
        ld      de,row_cells
        ld      b,COLUMNS
screen_compare_next:
        ld      a,(de)
        cp      (hl)
        jr      nz,screen_update_cell
screen_cell_done:
        inc     e
        inc     hl
        djnz    screen_compare_next
        xor     a
        ret
screen_update_cell:
        call    screen_key_waits
        ret     nz
        call    screen_reach_cell
        ld      a,(de)
        ld      (hl),a
        call    screen_print
        jr      screen_cell_done

; Move the cursor to a cell. For a short way to the right, reprinting takes fewer bytes.
; In:  B = COLUMNS less the cell's column, HL -> its copy.  Keeps BC, DE and HL.
screen_reach_cell:
        push    de
        push    hl
        ld      de,(screen_row-1)
        ld      a,COLUMNS
        sub     b
        ld      e,a
        ld      a,(screen_cursor+1)
        cp      d
        jr      nz,screen_reach_directly
        ld      a,(screen_cursor)
        sub     e
        jr      nc,screen_reach_directly
        cp      1-SCREEN_ADDRESS_SIZE
        jr      c,screen_reach_directly
        ld      e,a
        ld      d,0FFh
        add     hl,de
screen_print_again:
        ld      a,(hl)
        inc     hl
        call    screen_print
        inc     e
        jr      nz,screen_print_again
        jr      screen_reached
screen_reach_directly:
        ex      de,hl
        call    screen_go_to
screen_reached:
        pop     hl
        pop     de
        ret

; In:  H = row, L = column.  Keeps BC.
screen_go_to:
        ld      de,(screen_cursor)
        ld      (screen_cursor),hl
        ex      de,hl
        or      a
        sbc     hl,de
        ret     z
        dec     hl
        ld      a,h
        or      l
        ld      a,BACKSPACE
        jr      z,screen_send_last
        ld      a,ESCAPE
        call    screen_send
        ld      a,'='
        call    screen_send
        ld      a,SCREEN_ORIGIN
        add     a,d
        call    screen_send
        ld      a,SCREEN_ORIGIN
        add     a,e
screen_send_last:
        jp      screen_send

; Print in a cell. After the last column the cursor's place is unknown, since the terminal may wrap.
; In:  A = character.  Keeps BC, DE and HL.
screen_print:
        call    screen_send
        ld      a,(screen_cursor)
        inc     a
        ld      (screen_cursor),a
        cp      COLUMNS
        ret     c
        ld      (screen_cursor+1),a     ; no such row
        ret

screen_cursor:                          ; column, then row
        dw      0
screen_row:
        db      0
