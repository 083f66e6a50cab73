; Running strings and quotations.
;
; A frame is a cell and an offset, and is one of three things:
;
;       a text to go back to    with the offset at which to resume, which is never 0
;       a value yet to be run   by a row of dots such as ..., with an offset of 0
;       a loop                  TAG_LOOP, with the offset of its body for a word

FRAME_OFFSET    equ     CELL_SIZE
FRAME_SIZE      equ     CELL_SIZE+2

; In:  A, DE = the cell, BC = the offset.  Uses HL.
frames_push:
        ld      hl,(frames_top)
        dec     hl
        push    af
        ld      a,h
        cp      high frames
        jr      c,error_too_deep
        pop     af
        ld      (hl),b
        dec     hl
        ld      (hl),c
        dec     hl
        ld      (hl),d
        dec     hl
        ld      (hl),e
        dec     hl
        ld      (hl),a
        ld      (frames_top),hl
        ret

error_too_deep:
        FAIL    "nesting too deep"

; Out: A, DE = the cell, BC = the offset.  Uses HL.
frames_pop:
        ld      hl,(frames_top)
        call    frames_read
        ld      (frames_top),hl
        ret

; In:  HL -> a frame
; Out: A, DE = its cell, BC = its offset, HL -> the one before it
frames_read:
        call    stack_read
        ld      c,(hl)
        inc     hl
        ld      b,(hl)
        inc     hl
        ret

; Forget every frame, and the running text.
frames_forget:
        ld      hl,frames_bottom
        ld      (frames_top),hl
        jp      text_leave

; Forget the running text's loops.
; Out: Z if there is no frame left.
frames_forget_loops:
        ld      hl,(frames_top)
        ld      a,(hl)
        or      a
        ret     z
        cp      TAG_LOOP
        ret     nz
        call    frames_pop
        jr      frames_forget_loops

; Arrange to come back to the running text.
frames_suspend:
        call    run_tick
        call    text_offset
        ld      a,(text_value)
        ld      de,(text_value+1)
        jr      frames_push

; The running text has ended.
frames_return:
        call    frames_forget_loops
        jp      z,start_finish
        call    frames_pop
        ld      h,a
        ld      a,b
        or      c
        ld      a,h
        jp      nz,text_enter
        ; falls through

; Run a value, with nothing to come back to but the frames.
; In:  A, DE = the value
frames_begin:
        push    af
        push    de
        call    text_leave
        pop     de
        pop     af
        call    frames_prepare
        jr      frames_enter

; . runs a value, and a row of dots runs as many. A last dot before a digit starts a number.
op_point:
        call    run_as_subroutine
        ld      hl,(text_position)
        ld      a,(hl)
        call    decimal_is_digit
        jp      c,literal_number
        ld      bc,0
frames_count_points:
        ld      a,(hl)
        cp      '.'
        jr      nz,frames_counted
        inc     hl
        ld      a,(hl)
        call    decimal_is_digit
        jr      c,frames_counted
        ld      (text_position),hl
        inc     bc
        jr      frames_count_points
frames_counted:                         ; BC = how many follow the first
        ld      a,b
        or      c
        jr      z,frames_run_top
        push    bc
        call    frames_suspend
frames_defer:
        call    stack_pop
        ld      bc,0
        call    frames_push
        pop     bc
        dec     bc
        push    bc
        ld      a,b
        or      c
        jr      nz,frames_defer
        pop     bc
        call    stack_pop
        jr      frames_begin

; `
frames_run_top:
        call    stack_pop
        ; falls through

; In:  A, DE = the value
frames_run:
        call    frames_prepare
        push    af
        push    de
        ld      hl,(text_value+1)       ; if no text is running, there is nothing to resume
        ld      de,text_nothing
        or      a
        sbc     hl,de
        call    nz,frames_suspend
        pop     de
        pop     af
frames_enter:
        ld      bc,0
        jp      text_enter

; Turn a value into a quotation to enter. A number is pushed and a built-in is called
; instead, and then the return is to the caller's caller.
; In, Out: A, DE = the value
frames_prepare:
        cp      TAG_STRING
        jr      z,frames_prepare_string
        pop     hl
        cp      TAG_BUILT_IN
        jr      z,frames_call_built_in
        ld      b,a
        and     KIND_NUMBER
        ld      a,b
        jp      nz,stack_push
        jp      (hl)
frames_call_built_in:
        ex      de,hl
        jp      (hl)

frames_prepare_string:
        push    de
        call    span_of_bytes
        push    hl
        push    bc
        ld      de,frames_python
        call    span_starts_with
        jr      z,error_python
        pop     bc
        pop     hl
        call    text_comment_style
        or      KIND_QUOTATION or TAG_ON_HEAP
        pop     de
        ret

error_python:
        FAIL    "Python cannot run on a Z80"

frames_python:
        dw      6
        db      "!!PY!!"

frames_top:
        dw      frames_bottom
