; Where the image begins. dispatch_table overwrites this.

start:
        ld      sp,start_stack
        ld      hl,(MEMORY_TOP)
        ld      bc,(start_packed_length)
        ld      a,b
        or      c
        jp      z,reset_prompt
        ld      (text_end),hl
        sbc     hl,bc
        ld      (text_start),hl
        ex      de,hl
        ld      hl,start_packed_text
        ldir
        jp      setup

start_packed_length:
        dw      0
