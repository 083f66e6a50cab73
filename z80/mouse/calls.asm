; Calling a macro and returning from it.
;
; A call pushes the caller's context, takes 26 cells above those in use, and
; goes to the macro's text.

FRAME_SIZE      equ     LETTERS*CELL_SIZE

; Push the rest of a context, once BC is pushed.
; Out: HL = calls_current.
PUSH_CONTEXT macro
        ld      hl,(calls_locals)
        push    hl
        ld      hl,(calls_current)
        push    hl
        endm

; Uses HL.
POP_CONTEXT macro
        pop     hl
        ld      (calls_current),hl
        pop     hl
        ld      (calls_locals),hl
        pop     bc
        endm

; #
op_call:
        TICK
        ld      a,(bc)
        ld      l,a
        ld      h,high definitions_high
        ld      a,(hl)
        or      a
        jr      z,calls_undefined
        inc     bc
        push    bc
        ld      b,a
        set     7,l
        ld      c,(hl)
        PUSH_CONTEXT
        ld      (calls_current),sp
        ld      a,RECORD_CALL
        push    af
        ld      hl,(calls_next_locals)
        ld      (calls_locals),hl
        ld      a,l
        add     a,FRAME_SIZE
        ld      l,a
        jr      c,calls_enter_page
calls_enter:
        ld      (calls_next_locals),hl
        NEXT
calls_enter_page:                       ; the cells end on a page boundary, so the check is needed only here
        inc     h
        ld      a,(memory_cells_end+1)
        cp      h
        jr      nz,calls_enter
        pop     af
        POP_CONTEXT
        dec     bc
error_too_deep:
        FAIL    "nesting too deep"

calls_undefined:
        ld      a,(bc)
        call    scan_letter
        jr      nc,error_no_macro_name
        if      !MOUSE_79
        ld      a,(dialect_is_variant)
        or      a
        jr      z,error_undefined_macro
        endif
        inc     bc
        jr      calls_skip_call
error_undefined_macro:
        FAIL    "undefined macro \x02"
error_no_macro_name:
        FAIL    "# needs a letter after it"

; @ drops the macro's loops along with its call.
op_return:
        ld      hl,(calls_current)
        ld      a,h
        cp      high calls_main_program
        jr      z,error_outside_macro
        ld      sp,hl
        ld      hl,(calls_locals)
        ld      (calls_next_locals),hl
        POP_CONTEXT
calls_skip_call:
        SKIP_OR calls_find_end
        NEXT
calls_find_end:
        ld      hl,'#'*256 + ';'
        ld      a,l
        jp      scan_skip

error_outside_macro:
        FAIL    "\x01 is outside a macro"

; Start out in the main program.  Uses HL.
calls_reset:
        ld      hl,calls_main_program
        ld      (calls_current),hl
        ld      hl,FIRST_LOCALS
        ld      (calls_locals),hl
        ld      hl,FIRST_LOCALS+FRAME_SIZE
        ld      (calls_next_locals),hl
        ret

calls_current:                          ; -> the context that the running macro's call pushed
        dw      0
calls_locals:                           ; -> the cell before the running macro's A
        dw      0
calls_next_locals:
        dw      0

; A dummy call with no parameters, which is what % finds when no macro is running.
calls_main_program:
        dw      calls_main_program,FIRST_LOCALS,calls_no_text
calls_no_text:
        db      0,END_OF_TEXT
