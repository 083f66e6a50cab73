; Starting again, as the program's fallback.
;
; The first version of a program assumes that its arrays and its variables never
; meet, and checks that they do not. If they would, or if it runs short of memory,
; the fallback starts from the beginning. A program depends only on its input, so
; the user sees nothing of this: the first version counts its prints and logs what
; it reads, and the fallback skips those prints and reads the log.
;
; The log grows down from the top of memory. When it is full, the fallback starts.

REPLAY_COUNT_SIZE equ   6

; In:  HL = a value that has been read, which is kept
replay_log_number:
        ex      de,hl
        ld      hl,(replay_next)
        dec     hl
        ld      (hl),d
        jr      replay_log_low
replay_log_character:
        ex      de,hl
        ld      hl,(replay_next)
replay_log_low:
        dec     hl
        ld      (hl),e
        ld      (replay_next),hl
        ld      a,(replay_last_page)
        cp      h
        ex      de,hl
        ret     c
        ; falls through

; Returns only if there is no fallback to start.  Uses A.
replay_start:
        push    hl
        ld      hl,(program_floor)
        ld      a,h
        or      l
        pop     hl
        ret     z
        ld      hl,program_version+VERSION_SIZE
        ld      de,program_version
        ld      bc,VERSION_SIZE
        ldir
        ld      (error_stack),bc
        ld      hl,(replay_next)
        ld      (replay_end),hl
        jp      start_version

; Each of these two gives NZ and the next value in HL, or Z if the log is used up.
replay_number:
        call    replay_character
        ret     z
        push    hl
        call    replay_character
        pop     de
        ld      h,e
        ret

replay_character:
        ld      hl,(replay_next)
        ld      de,(replay_end)
        or      a
        sbc     hl,de
        ret     z
        add     hl,de
        dec     hl
        ld      (replay_next),hl
        ld      l,(hl)
        ld      h,0
        ret

; In:  HL -> a byte of replay_prints that has wrapped
replay_carry:
        inc     hl
        inc     (hl)
        ret     nz
        jr      replay_carry

; Count a print off.
; Out: NZ if the first version made it.  Keeps DE and HL.
replay_was_printed:
        ld      a,(replay_prints+REPLAY_COUNT_SIZE-1)
        inc     a
        ret     z                       ; the count has passed 0
        push    hl
        ld      hl,replay_prints-1
replay_borrow:
        inc     hl
        ld      a,(hl)
        dec     (hl)
        or      a
        jr      z,replay_borrow
        pop     hl
        ld      a,(replay_prints+REPLAY_COUNT_SIZE-1)
        inc     a
        ret

replay_prints:
        ds      REPLAY_COUNT_SIZE
        db      1                       ; stops the last borrow
replay_next:                            ; -> the last byte that was logged, or read back
        dw      0
replay_end:
        dw      0
replay_last_page:
        db      0
