; Where the .COM file begins.

; A packed .COM holds a loaded text, where the workspace will be. So the first step
; moves that text to the top of memory.
start:
        ld      hl,(MEMORY_TOP)
        ld      l,0
        ld      (text_end),hl
        ld      bc,(start_packed_length)
        ld      a,b
        or      c
        jr      z,start_interpreter
        ex      de,hl
        dec     de
        ld      hl,start_packed_text-1
        add     hl,bc
        lddr
        ex      de,hl
        inc     hl
start_interpreter:
        ld      (text_start),hl
        ld      sp,overlay_stack
        call    system_is_ours
        ld      hl,ERRORS_RETURNED
        ld      a,F_ERRMODE
        call    z,system_call
        if      MOUSE_2002
        call    dialect_start
        endif
        ld      hl,(start_packed_length)
        ld      a,h
        or      l
        jp      nz,setup
        jp      command_start

start_packed_length:
        dw      0
