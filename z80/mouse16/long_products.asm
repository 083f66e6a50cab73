; Multiplying and dividing the numbers of long.asm.

; long_z = H times D, neither of which is long_z.  Uses all but IX.
long_multiply:
        ld      l,0
        ld      e,l
        ld      a,l
        ld      (long_z),a
        ld      a,(de)
        or      a
        ret     z
        ld      c,a                     ; the length of a row
        ld      a,(hl)
        or      a
        ret     z
        ld      b,a                     ; and how many there are
        dec     a
        add     a,c
        jp      c,error_number_too_large
        push    bc
        push    hl
        ld      b,a
        ld      h,high long_z
        call    long_pad
        pop     hl
        pop     bc
long_next_row:
        push    bc
        inc     l
        push    hl
        ld      a,(hl)
        ld      h,high long_z
        call    long_add_row
        ld      e,l
        pop     hl
        pop     bc
        dec     b
        jr      z,long_last_row
        push    de
        ld      d,high long_z
        ld      (de),a
        pop     de
        jr      long_next_row
long_last_row:
        ld      h,high long_z
        or      a
        jp      nz,long_append
        ret

; Add A times D, which has C bytes, to the bytes at HL.
; Out: HL -> past those, A = the byte that is carried there
long_add_row:
        ld      b,c
        ld      e,0
        exx
        ld      c,a
        ld      b,0                     ; the carry
        ld      d,b
        exx
long_row_next:
        inc     e
        ld      a,(de)
        exx
        ld      e,a
        ld      h,c
        ld      l,d
        rept    8
        add     hl,hl
        jr      nc,$+3
        add     hl,de
        endm
        ld      e,b
        add     hl,de
        ld      a,l
        exx
        add     a,(hl)
        ld      (hl),a
        inc     l
        exx
        ld      a,h
        adc     a,d
        ld      b,a
        exx
        djnz    long_row_next
        ret

; H = H/C, for C from 1 to 128.
; Out: A = the remainder.  Keeps C and D.
long_divide_by_byte:
        ld      l,0
        ld      l,(hl)
        xor     a
        inc     l
        jr      long_byte_test
long_byte_next:
        ld      e,(hl)
        rept    8
        sla     e
        rla
        cp      c
        jr      c,$+4
        sub     c
        inc     e
        endm
        ld      (hl),e
long_byte_test:
        dec     l
        jr      nz,long_byte_next
        ld      e,a
        call    long_trim
        ld      a,e
        ret

; long_y = long_y/long_x, which is not zero; long_w = the remainder.  Uses all but IX.
long_divide:
        ld      hl,(long_x)
        dec     l
        ld      a,h
        and     80h
        or      l
        jr      z,long_divide_short
        ld      c,l                     ; this many bytes go straight into the remainder
        ld      b,0
        ld      hl,long_y
        ld      de,long_w
        ld      a,(hl)
        sub     c
        jr      c,long_divide_nothing
        jr      z,long_divide_nothing
        ld      (hl),a
        ld      l,a
        push    hl
        ld      a,(long_x)
        ld      (de),a
        inc     l
        inc     e
        call    span_copy
        xor     a
        ld      (de),a
        pop     hl
long_divide_byte:                       ; each byte of the dividend turns into one of the quotient
        ld      c,8
long_divide_bit:
        sla     (hl)
        push    hl
        call    long_divide_step
        pop     hl
        jr      c,long_divide_next
        inc     (hl)
long_divide_next:
        dec     c
        jr      nz,long_divide_bit
        dec     l
        jr      nz,long_divide_byte
        call    long_trim
        ld      h,high long_w
        jp      long_trim

long_divide_nothing:
        call    long_copy
        ld      (hl),0
        ret

long_divide_short:
        ld      c,h
        ld      h,high long_y
        call    long_divide_by_byte
        ld      e,a
        ld      d,0
        ld      h,high long_w
        jp      long_set

; Shift the carry into long_w, which is as long as long_x, and subtract long_x unless it is larger.
; Out: carry set if it was larger.  Keeps C.
long_divide_step:
        ld      hl,long_w
        ld      b,(hl)
long_step_shift:
        inc     l
        rl      (hl)
        djnz    long_step_shift
        ld      d,high long_x
        jr      c,long_step_subtract
        call    long_compare
        ret     c
long_step_subtract:
        call    long_subtract_bytes
        or      a
        ret
