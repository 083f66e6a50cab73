; The MC6850. An interrupt puts each byte in serial_ring, and RTS holds the sender back when the
; ring is three quarters full. Where bytes have been lost, the ring gets SERIAL_LOST in their place.

PORT_ACIA_CONTROL equ   80h             ; status, when read
PORT_ACIA_DATA  equ     81h

ACIA_RESET      equ     03h
ACIA_SEND_MORE  equ     96h             ; receive interrupt, RTS low, 8N1, clock / 64
ACIA_HOLD_BACK  equ     0D6h            ; the same with RTS high
ACIA_QUIET      equ     16h             ; no interrupt
ACIA_CAN_SEND   equ     02h
ACIA_ERRORS     equ     30h             ; framing and overrun

SERIAL_LOST     equ     0               ; a real zero is ignored
SERIAL_HOLD_AT  equ     192
SERIAL_RESUME_AT equ    32
SERIAL_FULL     equ     253             ; the ring's last two places are for SERIAL_LOST and a ^C

serial_ring     equ     RAM_START
serial_put_at   equ     BOARD_VARIABLES ; the low byte of the ring's next free place
serial_take_at  equ     BOARD_VARIABLES+1 ; and of its oldest byte
serial_previous equ     BOARD_VARIABLES+2 ; the last byte taken
serial_has_ctrl_c equ   BOARD_VARIABLES+3 ; not 0 if one has come since serial_find_ctrl_c

serial_start:
        ld      hl,0
        ld      (serial_put_at),hl
        ld      (serial_previous),hl
        ld      a,ACIA_RESET
        out     (PORT_ACIA_CONTROL),a
        ld      a,ACIA_SEND_MORE
        out     (PORT_ACIA_CONTROL),a
        ei
        ret

; Let the last two bytes leave, and turn the interrupt off.
serial_stop:
        di
        ld      b,0
        djnz    $
        ld      a,ACIA_QUIET
        out     (PORT_ACIA_CONTROL),a
        ret

serial_interrupt:
        push    af
        in      a,(PORT_ACIA_CONTROL)
        rra
        jr      nc,serial_return
        and     ACIA_ERRORS shr 1
        in      a,(PORT_ACIA_DATA)
        jr      nz,serial_damaged
        or      a
        jr      z,serial_return
        cp      CTRL_C
        jr      nz,serial_store
        ld      (serial_has_ctrl_c),a
        jr      serial_store
serial_damaged:
        xor     a                       ; SERIAL_LOST
serial_store:
        push    bc
        push    hl
        ld      c,a
        ld      hl,(serial_put_at)
        ld      a,l
        sub     h
        ld      h,high serial_ring
        cp      SERIAL_HOLD_AT
        jr      nc,serial_nearly_full
serial_store_byte:
        ld      (hl),c
        inc     l
serial_stored:
        ld      a,l
        ld      (serial_put_at),a
        pop     hl
        pop     bc
serial_return:
        pop     af
        ei
        reti

; In:  A = how many bytes the ring holds
serial_nearly_full:
        ld      b,a
        cp      SERIAL_FULL
        ld      a,ACIA_HOLD_BACK
        out     (PORT_ACIA_CONTROL),a
        jr      c,serial_store_byte
        jr      nz,serial_full
        ld      (hl),SERIAL_LOST
        inc     l
serial_full:
        inc     b
        jr      z,serial_stored
        ld      a,c
        cp      CTRL_C
        jr      z,serial_store_byte
        jr      serial_stored

; Wait for a byte.
; Out: A = the byte, with CR for a line end of any kind.  Keeps the rest.
serial_take:
        push    hl
        jr      serial_wait
serial_sleep:
        ei                              ; takes effect only after the HALT, so no byte slips between
        halt
serial_wait:
        di
        ld      hl,(serial_put_at)
        ld      a,l
        sub     h
        jr      z,serial_sleep
        ei
        cp      SERIAL_RESUME_AT
        jr      nc,serial_take_oldest
        ld      a,ACIA_SEND_MORE
        out     (PORT_ACIA_CONTROL),a
serial_take_oldest:
        ld      l,h
        ld      h,high serial_ring
        ld      a,(hl)
        ld      hl,serial_take_at
        inc     (hl)
        inc     hl                      ; serial_previous
        cp      LF
        jr      z,serial_line_feed
        ld      (hl),a
        pop     hl
        ret
serial_line_feed:
        ld      a,(hl)
        ld      (hl),LF
        cp      CR
        jr      z,serial_wait
        ld      a,CR
        pop     hl
        ret

; If the ring holds a ^C, drop all that came before it.
; Out: A = 1 if it does, else 0.  Uses B and HL.
serial_find_ctrl_c:
        ld      hl,serial_has_ctrl_c
        ld      a,(hl)
        or      a
        ret     z
        ld      (hl),0
        ld      hl,(serial_put_at)
        ld      b,l
        ld      l,h
        ld      h,high serial_ring
serial_find_next:
        ld      a,l
        sub     b
        ret     z
        ld      a,(hl)
        inc     l
        cp      CTRL_C
        jr      nz,serial_find_next
        ld      a,l
        dec     a
        ld      (serial_take_at),a
        ld      a,1
        ret

; In:  A = byte.  Keeps all.
serial_send:
        push    af
serial_send_wait:
        in      a,(PORT_ACIA_CONTROL)
        and     ACIA_CAN_SEND
        jr      z,serial_send_wait
        pop     af
        out     (PORT_ACIA_DATA),a
        ret
