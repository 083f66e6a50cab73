; The BDOS's console input, a key at a time.

; Function 1. Control keys other than CR, LF, tab and backspace are not echoed.
bdos_read_with_echo:
        call    bdos_read_key
        ld      c,a
        cp      ' '
        jr      nc,bdos_echo_key
        cp      CR
        jr      z,bdos_echo_key
        cp      BACKSPACE
        ret     c
        cp      LF+1
        ret     nc
bdos_echo_key:
        ld      a,MARK_KEY_ECHO
        jp      bdos_put_marked

; Function 6. E = FFh reads a key if there is one, FEh asks if there is, and any other E is sent.
bdos_direct_io:
        inc     e
        jr      z,bdos_direct_input
        inc     e
        jp      z,bios_const
        call    bios_conout
        xor     a
        ret
bdos_direct_input:
        ld      a,MARK_KEY_WANTED
        out     (PORT_MARK),a
        call    bios_const
        or      a
        ld      a,MARK_OUTPUT
        out     (PORT_MARK),a
        ld      a,0
        ret     z
        ; falls through

; Out: A = the next key. A key that was typed ahead comes first, even if CONIN has been patched.
bdos_read_key:
        ld      a,(bios_held)
        or      a
        jp      nz,bios_read_key
        ; falls through

; Out: A = the next key from the keyboard, passing over those that were typed ahead.
bdos_read_new_key:
        ld      a,(bios_held)
        or      a
        jp      nz,bios_wait_for_key
        jp      bios_conin

; Function 11. It has to read a key to see if it is ^S, and queues any other for the next reader.
; ^S stops the program until the next key, and ^C then ends it.
; Out: A = 1 if a key is waiting, else 0. Under MODE_ONLY_CTRL_C, only a ^C counts.
bdos_key_status:
        call    bios_const
        or      a
        ret     z
        call    bdos_held_status
        ret     nz
        ld      a,(bios_held)
        or      a
        jr      z,bdos_take_key_in
        in      a,(PORT_SERIAL_STATUS)
        and     SERIAL_RECEIVED
        ret     z
bdos_take_key_in:
        call    bdos_read_new_key
        cp      CTRL_S
        jr      z,bdos_pause
        ld      c,a
        ld      a,(bdos_mode)
        out     (PORT_HOST_HIGH),a
        ld      a,HOST_HOLD_KEY
        call    bios_use_queue
        ; falls through

; Out: A = function 11's answer for the keys that are held, Z if 0.
bdos_held_status:
        ld      a,(bdos_mode)
        and     MODE_ONLY_CTRL_C
        ld      a,(bios_held)
        jr      z,bdos_test_held
        rlca                            ; HELD_CTRL_C
bdos_test_held:
        and     HELD_ANY
        ret

bdos_pause:
        call    bdos_read_new_key
        cp      CTRL_C
        jp      z,bdos_interrupt
        xor     a
        ret
