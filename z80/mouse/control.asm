; Conditions and loops.

; [
op_if:
        POP_CONDITION control_skip_then
        NEXT
control_skip_then:
        SKIP_OR control_find_else
        NEXT
control_find_else:
        if      MOUSE_79
        jr      control_find_end_if
        else
        ld      a,'|'
        jr      control_find_in_condition

; |
op_else:
        SKIP_OR control_find_end_if
        NEXT
        endif
control_find_end_if:
        ld      a,']'
control_find_in_condition:
        ld      hl,'['*256 + ']'
        jp      scan_skip

; (
op_loop:
        TICK
        push    bc
        ld      a,RECORD_LOOP
        push    af
        NEXT

; )
op_repeat:
        TICK
        pop     af
        cp      RECORD_LOOP
        jr      nz,control_no_loop
        pop     bc
        push    bc
        push    af
        NEXT

; ^
op_while:
        pop     af
        push    af
        cp      RECORD_LOOP
        jr      nz,error_outside_loop
        POP_CONDITION control_leave_loop
        NEXT
control_leave_loop:
        pop     af
        pop     bc
        SKIP_OR control_find_end_of_loop
        NEXT
control_find_end_of_loop:
        ld      hl,'('*256 + ')'
        ld      a,l
        jp      scan_skip

control_no_loop:
        push    af
error_outside_loop:
        FAIL    "\x01 is outside a loop"
