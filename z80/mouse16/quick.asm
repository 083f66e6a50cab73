; Fast paths for the commonest symbols: digits, $, and + - < > = on small integers. An
; operator comes here only until it is bound to something else. Any other case is looked
; up as a name.

; Out: HL = Y, DE = X, carry clear. Does not return unless both are small
;      integers, and the operator is not being bound.
quick_operands:
        FIND_COLON
        jr      z,quick_unbind
        ld      a,(iy+X_TAG)
        and     (iy+Y_TAG)
        cp      TAG_SMALL
        jr      nz,quick_no_operands
        ld      e,(iy+X_WORD)
        ld      d,(iy+X_WORD+1)
        ld      l,(iy+Y_WORD)
        ld      h,(iy+Y_WORD+1)
        ret

quick_unbind:
        ld      de,op_name
        call    quick_redirect
quick_no_operands:
        pop     hl
quick_slow_path:
        dec     bc
        ld      a,(bc)
        inc     bc
        jp      names_ascii

; Give the running symbol another routine.
; In:  DE = the routine.  Uses A and HL.
quick_redirect:
        dec     bc
        ld      a,(bc)
        inc     bc
        jp      symbols_set

op_add:
        call    quick_operands
        adc     hl,de
        jp      pe,quick_slow_path
quick_result:
        ld      (iy+Y_WORD),l
        ld      (iy+Y_WORD+1),h
        ld      de,CELL_SIZE
        add     iy,de
        NEXT

op_subtract:
        call    quick_operands
        sbc     hl,de
        jp      po,quick_result
        jr      quick_slow_path

op_equal:
        call    quick_operands
        sbc     hl,de
        ld      hl,0
        jr      nz,quick_result
        inc     l
        jr      quick_result

op_greater:
        call    quick_operands
        ex      de,hl
        jr      quick_order
op_less:
        call    quick_operands
quick_order:
        sbc     hl,de
        jp      pe,quick_slow_path
        add     hl,hl
        ld      hl,0
        rl      l
        jp      quick_result

op_dup:
        FIND_COLON
        call    z,quick_unbind
        ld      a,(iy+X_TAG)
        or      a
        jp      z,run_underflow
        ld      e,(iy+X_WORD)
        ld      d,(iy+X_WORD+1)
        jp      names_push

; A digit that has been bound is a name when it stands alone.
op_bound_digit:
        ld      a,(bc)
        cp      '.'
        jr      z,quick_any_number
        call    decimal_is_digit
        jr      nc,quick_slow_path
quick_any_number:
        call    run_as_subroutine
        jp      literal_number

op_digit:
        sub     '0'
        ld      l,a
        ld      h,0
        ld      a,(bc)
        sub     '0'
        cp      10
        jr      c,quick_digits
        cp      low ('.'-'0')
        jr      z,quick_any_number
        FIND_COLON
        jr      z,quick_bind_digit
        inc     (iy-3)
        jp      z,run_overflow
quick_push:
        ld      (iy-3),TAG_SMALL
        ld      (iy-2),l
        ld      (iy-1),h
        ld      de,-CELL_SIZE
        add     iy,de
        NEXT

quick_bind_digit:
        ld      de,op_bound_digit
        call    quick_redirect
        jp      quick_slow_path

QUICK_HIGHEST   equ     11              ; the largest high byte that leaves room for another digit

quick_digits:
        inc     (iy-3)
        jp      z,run_overflow
        push    bc
quick_next_digit:
        ld      d,h
        ld      e,l
        add     hl,hl
        add     hl,hl
        add     hl,de
        add     hl,hl
        ld      e,a
        ld      a,QUICK_HIGHEST
        cp      d
        jr      c,quick_too_long
        ld      d,0
        add     hl,de
        inc     bc
        ld      a,(bc)
        sub     '0'
        cp      10
        jr      c,quick_next_digit
        cp      low ('.'-'0')
        jr      z,quick_too_long
        pop     de
        jp      quick_push
quick_too_long:
        dec     (iy-3)
        pop     bc
        jr      quick_any_number
