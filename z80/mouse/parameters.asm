; Parameters, which are passed by name.
;
; % pushes the macro's context, switches to the caller's, and runs the parameter's
; text where it is written in the call. The , or ; after it switches back.
;
; The first parameter needs no search. parameter_cache remembers the others, in
; four pages indexed by the call's low byte plus the parameter's number: the
; call's high byte, the number, and the parameter's low and high bytes.

; %
op_parameter:
        TICK
        if      MOUSE_79
        ld      a,(bc)
        call    scan_letter
        jr      nc,error_no_parameter_name
        inc     a
        inc     bc
        else
        POP_COUNT
        endif
        push    bc
        PUSH_CONTEXT
        ld      b,RECORD_PARAMETER
        push    bc
        ld      c,(hl)
        inc     hl
        ld      b,(hl)
        inc     hl
        ld      (calls_current),bc
        ld      c,(hl)
        inc     hl
        ld      b,(hl)
        inc     hl
        ld      (calls_locals),bc
        ld      c,(hl)
        inc     hl
        ld      b,(hl)
        dec     a
        jr      nz,parameter_look_up
        ld      a,(bc)
        cp      ','
        ld      a,0
        jr      nz,parameter_look_up
        inc     bc
        NEXT

        if      MOUSE_79
error_no_parameter_name:
        FAIL    "% needs a letter after it"
        endif

; In:  BC -> after the name in the call; A = the parameter's number, less one
parameter_look_up:
        add     a,c
        ld      l,a
        sub     c
        ld      h,(high parameter_cache)+1
        cp      (hl)
        jr      nz,parameter_find
        dec     h
        ld      a,b
        cp      (hl)
        jr      nz,parameter_not_cached
        ld      h,(high parameter_cache)+2
        ld      c,(hl)
        inc     h
        ld      b,(hl)
        NEXT

parameter_not_cached:
        ld      a,l
        sub     c
parameter_find:
        push    de
        push    bc
        ld      d,a
        ld      e,l
        push    de
        inc     d                       ; commas to pass: 0 if the number was 0
        jr      z,parameter_missing
parameter_pass_comma:
        ld      hl,'#'*256 + ';'
        ld      a,','
        call    scan_to_closer
        jr      c,parameter_no_end
        cp      ';'
        jr      z,parameter_missing
        dec     d
        jr      nz,parameter_pass_comma
        pop     de
        pop     af                      ; the call's high byte
        ld      l,e
        ld      h,high parameter_cache
        ld      (hl),a
        inc     h
        ld      (hl),d
        inc     h
        ld      (hl),c
        inc     h
        ld      (hl),b
        pop     de
        jp      dispatch_next

parameter_no_end:
        pop     de
        pop     bc
        push    bc
        push    de
        ld      a,(bc)
        or      a                       ; only the main program's "call" is followed by 0
        jr      z,parameter_missing
error_call_never_closed:
        dec     bc
        FAIL    "this call is never closed by ;"

; In a macro, a missing parameter does nothing. In the main program, % is an error.
parameter_missing:
        pop     de
        pop     bc
        pop     de
        pop     af
        POP_CONTEXT
        ld      a,(calls_current+1)
        cp      high calls_main_program
        jp      nz,dispatch_next
        if      MOUSE_79
        dec     bc
        endif
        jp      error_outside_macro

; , and ;
op_end_parameter:
        pop     af
        dec     a                       ; RECORD_PARAMETER
        jr      nz,parameter_none_running
        POP_CONTEXT
        NEXT
parameter_none_running:
        inc     a
        push    af
        FAIL    "\x01 is out of place: no parameter ends here"
