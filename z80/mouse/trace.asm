; Tracing. It takes over dispatch_table, so it costs nothing while it is off.

; {
op_trace_on:
        ld      hl,trace_is_on
        ld      a,(hl)
        or      a
        jp      nz,dispatch_next
        inc     (hl)
        push    bc
        push    de
        ld      hl,dispatch_table
        ld      de,dispatch_saved
        ld      bc,TABLE_SIZE
        ldir
        ld      a,low jump_trace
        call    dispatch_set_all
        ld      hl,0                    ; turn off a letter's look-ahead, so that . and : are traced
        call    trace_finish_change
        pop     de
        pop     bc
        jp      dispatch_next

; }
op_trace_off:
        call    trace_stop
        jp      dispatch_next

; Uses A and HL.
trace_stop:
        ld      hl,trace_is_on
        ld      a,(hl)
        or      a
        ret     z
        dec     (hl)
        push    bc
        push    de
        ld      hl,dispatch_saved
        ld      de,dispatch_table
        ld      bc,TABLE_SIZE
        ldir
        ld      hl,'.'*256 + ':'
        call    trace_finish_change
        pop     de
        pop     bc
        ret

; In:  H, L = the symbols that a letter looks ahead for, or 0.  Uses all.
trace_finish_change:
        call    operand_set_shortcuts
        jp      dispatch_derive

; Show a symbol, then run it.
trace_symbol:
        dec     bc
        ld      a,(bc)
        cp      ' '+1
        call    nc,trace_show
        ld      a,(bc)
        inc     bc
        ld      l,a
        set     7,l
        ld      h,high dispatch_saved
        ld      l,(hl)
        ld      h,high jump_table
        jp      (hl)

; In 1986 each step waited: space or Enter went on, any other key ended the trace.
; In:  BC -> the symbol.  Uses A and HL.
trace_show:
        call    output_new_line
        call    error_show_window
        ld      a,(dialect_is_variant)
        or      a
        ret     z
        inc     bc
        call    input_key
        dec     bc
        cp      ' '
        ret     z
        cp      CR
        ret     z
        jr      trace_stop

trace_is_on:
        db      0
