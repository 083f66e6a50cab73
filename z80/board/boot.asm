; Reset: copying the program to RAM, and starting it. board.inc has the layout.

        org     ROM_START
board_reset:
        di
        ld      sp,TPA
        ld      hl,board_image
        ld      de,TPA
        ld      bc,0
board_image_length equ  $-2             ; `zmouse rom` fills this in,
        ldir
        ld      hl,0
board_top       equ     $-2             ; and this: the address past the last byte to use
        ld      de,console_call
        call    board_put_jump
        ex      de,hl
        ld      hl,BDOS+3               ; the jump's address is MEMORY_TOP
        call    board_put_jump
        ld      de,board_stop
        ld      hl,WARM_BOOT+3
        call    board_put_jump
        jr      board_start

        org     ROM_START+38h           ; where IM 1 goes
        jp      serial_interrupt

; Code that was loaded into RAM does not own address 0038h, so it uses IM 2. The byte on the
; bus may be anything, so all 257 bytes of the table are alike. They are above board_top.
board_start:
        im      1
        ld      a,high ROM_START
        or      a
        jr      z,board_run
        ld      hl,(board_top)
        ld      a,h
        ld      i,a
        inc     a
board_fill_vectors:
        ld      (hl),a
        inc     l
        jr      nz,board_fill_vectors
        ld      h,a
        ld      (hl),a
        ld      l,a
        ld      (hl),JP_OPCODE
        ld      de,serial_interrupt
        inc     hl
        ld      (hl),e
        inc     hl
        ld      (hl),d
        im      2
board_run:
        call    serial_start
        jp      TPA

; Store a jump to DE just below HL.
; Out: HL -> the jump.
board_put_jump:
        dec     hl
        ld      (hl),d
        dec     hl
        ld      (hl),e
        dec     hl
        ld      (hl),JP_OPCODE
        ret

; A program that has ended comes here. In ROM there is nothing more to do until the next reset.
board_stop:
        ld      sp,TPA
        ld      a,high ROM_START
        or      a
        jr      nz,board_leave
board_ignore_keys:
        call    serial_take
        jr      board_ignore_keys

; Start whatever ROM the board has: ours, or the monitor that loaded us.
board_leave:
        call    serial_stop
        jp      0

        include "board/serial.asm"
        include "board/console.asm"

board_image:
