; Conditions, loops and jumps.

; [
op_if:
        call    control_test
        jp      nz,run_next
        call    run_as_subroutine
        ld      a,'['
        ; falls through

; Go on after the closer.
; In:  A = the opener, which has just been passed
control_skip:
        call    scan_find
        jr      c,control_never_closed
        ld      (text_position),hl
        ret

; In:  A = the opener
control_never_closed:
        cp      QUOTE
        jr      z,control_open_string
        cp      PILCROW
        jr      z,control_open_comment
        WARN    "this \x01 is never closed"
control_open_string:
        WARN    "this string is never closed"
control_open_comment:
        WARN    "this comment is never closed"

; ] has nothing left to do.
op_end_if:
        NEXT

; (
op_loop:
        call    control_test
        ld      d,0
        jr      z,control_loop_tested
        inc     d
control_loop_tested:
        call    run_as_subroutine
        ld      a,'('
        dec     d
        jp      nz,control_skip
        call    scan_find
        jp      c,control_never_closed
        call    text_offset
        ld      d,b
        ld      e,c
        ld      a,TAG_LOOP
        jp      frames_push

; ) tests the condition again, as its ( did.
op_repeat:
        ld      hl,(frames_top)
        ld      a,(hl)
        cp      TAG_LOOP
        jr      nz,control_no_loop
        inc     hl
        ld      c,(hl)
        inc     hl
        ld      b,(hl)
        ld      hl,(text_first)
        add     hl,bc
        ld      b,h
        ld      c,l
        call    control_test
        jr      z,control_leave_loop
        ld      hl,run_countdown
        dec     (hl)
        jr      z,control_poll
        NEXT
control_poll:
        call    run_as_subroutine
        jp      run_poll
control_leave_loop:
        call    run_as_subroutine
        call    frames_pop
        ld      a,'('
        jp      control_skip
control_no_loop:
        call    run_as_subroutine
        FAIL    ") is outside a loop"

; Pop a condition.
; Out: Z if it is false.  Keeps BC.
control_test:
        ld      a,(iy+X_TAG)
        or      a
        jp      z,run_underflow
        ld      l,(iy+X_WORD)
        ld      h,(iy+X_WORD+1)
        ld      de,CELL_SIZE
        add     iy,de
        cp      TAG_SMALL
        jr      nz,control_test_object
        ld      a,h
        or      l
        ret
control_test_object:
        cp      TAG_DOUBLE
        jr      z,control_test_double
        cp      TAG_STRING
        ret     nz
        ld      a,(hl)
        inc     hl
        or      (hl)
        ret
control_test_double:
        inc     hl
        xor     a
        rept    FLOAT_SIZE-1
        inc     hl
        or      (hl)
        endm
        ret     nz
        inc     hl
        ld      a,(hl)
        add     a,a
        ret

; \
control_go_to:
        call    stack_peek
        call    count_of_numeric
        jp      c,operand_wrong_one
        bit     7,b
        jp      nz,operand_wrong_one
        call    count_limit
        push    de
        call    stack_drop
        call    run_tick
        call    frames_forget_loops
        call    text_whole
        pop     de
        call    span_skip
        ld      (text_position),hl
        ret
