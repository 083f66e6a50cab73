; From one symbol to the next.

TICK_PERIOD     equ     64

; Blanks come here.
run_next:
        NEXT

; Save BC, call the code after the caller's CALL as a subroutine, and then do NEXT.  Keeps A and DE.
run_as_subroutine:
        pop     hl
        ld      (text_place),bc
        ld      (text_position),bc
        call    run_routine
run_resume:
        ld      bc,(text_position)
        NEXT

run_routine:
        jp      (hl)

; 0 and }, which are undefined symbols anywhere but at the end of the text.
op_close:
        call    run_as_subroutine
        ld      hl,(text_limit)
        inc     hl
        or      a
        sbc     hl,bc
        jp      z,frames_return
        ; falls through

run_undefined:
        WARN    "undefined symbol"

; A colon that follows no name.
op_colon:
        call    run_as_subroutine
        jr      run_undefined

; The first byte of the comment sign, of the no-break space, and of some other characters.
run_pilcrow:
        ld      a,(bc)
        cp      NO_BREAK_SPACE
        jr      z,run_no_break_space
        cp      PILCROW
        jp      nz,op_wide_name
        inc     bc
        call    run_as_subroutine
        ld      a,PILCROW
        jp      control_skip
run_no_break_space:
        inc     bc
        NEXT

; In:  A = the byte at BC
; Out: A = the first from there that is not a blank.  Uses DE.
run_after_blanks:
        ld      d,b
        ld      e,c
run_next_blank:
        cp      ' '
        call    nz,run_is_blank
        ret     nz
        inc     de
        ld      a,(de)
        cp      ' '+1
        ret     nc
        jr      run_next_blank

; Out: Z if A is a blank.  Keeps all.
run_is_blank:
        cp      CTRL_D
        ret     z
        ; falls through

; The same, for the blanks around a numeric string.
run_is_white_space:
        cp      ' '
        ret     z
        cp      LF
        ret     z
        cp      CR
        ret     z
        cp      TAB
        ret

; Whatever can keep a program going for ever calls this. One call in TICK_PERIOD checks for ^C.
; Uses A and HL.
run_tick:
        ld      hl,run_countdown
        dec     (hl)
        ret     nz
run_poll:
        ld      a,TICK_PERIOD
        ld      (run_countdown),a
        push    bc
        ld      bc,(text_place)         ; the place to report for a ^C
        call    input_poll
        pop     bc
        ret

; For a routine that has not called run_as_subroutine.
run_underflow:
        ld      (text_place),bc
        jp      error_underflow
run_overflow:
        ld      (text_place),bc
        jp      stack_overflow

run_countdown:
        db      TICK_PERIOD
