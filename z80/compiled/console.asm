; Printing and reading. Some BIOSes use IX, so it is saved around them.

; In:  L = character
console_print_character:
        ld      a,l
        ld      (output_last),a
        ld      e,l
        push    ix
        push    bc
        ld      c,C_WRITE
        jr      console_call_bdos

; In:  HL = number
console_print_number:
        bit     7,h
        jr      z,console_print_size
        push    hl
        ld      l,'-'
        call    console_print_character
        pop     hl
        call    divide_negate
        ; falls through

; In:  HL = number, from 0 to 8000h
console_print_size:
        push    bc
        ld      bc,console_digits_end
console_next_digit:
        ld      de,10
        call    divide_natural
        ld      a,l
        add     a,'0'
        dec     bc
        ld      (bc),a
        ex      de,hl
        ld      a,h
        or      l
        jr      nz,console_next_digit
        ld      d,b
        ld      e,c
        pop     bc
        ld      a,'0'                   ; any character but LF will do
        ; falls through

; In:  DE -> text, ended by $; A = its last character
console_print_string:
        ld      (output_last),a
        ld      a,1                     ; printing can be slow, so the next tick looks for ^C
        ld      (memory_ticks_left),a
        push    ix
        push    bc
        ld      c,C_WRITESTR
console_call_bdos:
        call    BDOS
        pop     bc
        pop     ix
        ret

        ds      5
console_digits_end:
        db      '$'

; Each of these three gives its value in HL.
console_read_number:
        ld      hl,read_number
        jr      console_read

console_read_number_cpm:
        ld      hl,cpm_read_number
        jr      console_read

; The usual case is dealt with here: no key is waiting, and a printable one is typed.
console_read_character:
        ld      a,(input_length)
        ld      hl,input_used
        cp      (hl)
        ld      hl,console_key
        jr      nz,console_read
        push    ix
        push    bc
        ld      c,C_READ
        call    BDOS
        pop     bc
        pop     ix
        ld      l,a
        ld      h,0
        cp      ' '
        jr      c,console_control_key
        ld      (output_last),a
        ld      (input_previous),a
        ret

console_control_key:
        ld      (error_stack),sp
        cp      CTRL_C
        jp      z,error_interrupted
        ld      de,input_previous
        ex      de,hl
        cp      CTRL_Z
        jr      nz,console_note_key
        cp      (hl)
        jp      z,error_input_ended
console_note_key:
        ld      (hl),a
        ex      de,hl
        ret

; In:  HL -> the routine that reads
console_read:
        ld      (error_stack),sp
        push    ix
        call    console_jump
        pop     ix
        ret
console_jump:
        jp      (hl)

console_key:
        call    input_key
        ld      l,a
        ld      h,0
        ret
