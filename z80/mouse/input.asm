; The keyboard.
;
; input_text holds keys that are typed and echoed but not yet used: the rest of
; a line that ? began to read, or keys that came while looking for ^C. zmouse's
; BDOS keeps those keys itself, and shows them only when they are read.

INPUT_CAPACITY  equ     180

; Call this once, first.  Uses A and HL.
input_start:
        ld      hl,MODE_ONLY_CTRL_C
        call    input_set_mode
        ; falls through

; Uses A.
input_reset:
        ld      a,INPUT_CAPACITY
        ld      (input_capacity),a
        xor     a
        ld      (input_length),a
        ld      (input_used),a
        ret

; Other emulators complain of a function that they do not have, so only zmouse is asked.
; In:  HL = MODE_ bits.  Uses A and HL.
input_set_mode:
        call    system_is_ours
        ret     nz
        ld      a,C_MODE
        jp      system_call

; Out: Z if the BDOS has zmouse's name for its serial number.  Uses A.
system_is_ours:
        push    hl
        ld      hl,(MEMORY_TOP)
        ld      l,0
        ld      a,(hl)
        cp      'z'
        jr      nz,system_is_known
        inc     l
        ld      a,(hl)
        cp      'm'
system_is_known:
        pop     hl
        ret

; Out: HL -> the first unused key; Z if there is none; A = input_length.
input_unused:
        ld      a,(input_used)
        call    input_address
        ld      a,(input_length)
        push    hl
        ld      hl,input_used
        cp      (hl)
        pop     hl
        ret

; Out: HL -> key number A.  Uses A.
input_address:
        add     a,low input_text
        ld      l,a
        adc     a,high input_text
        sub     l
        ld      h,a
        ret

; Look at the next key. If there is none, let the user type and edit a line.
; Out: A = key.  Uses HL.
input_peek:
        call    input_unused
        ld      a,(hl)
        ret     nz
        call    input_reset
        ld      hl,input_capacity
        ld      a,C_READSTR
        call    system_call
        ld      a,LF
        call    output_character
        ld      a,(input_length)
        cp      INPUT_CAPACITY          ; a full buffer is not the end of the line
        jr      z,input_peek
        call    input_address
        dec     hl
        ld      a,(input_length)
        or      a
        jr      z,input_end_line
        ld      a,(hl)
        cp      CTRL_C
        jp      z,error_interrupted
        cp      CTRL_Z                  ; the end of the input is no line end either
        jr      z,input_peek
input_end_line:
        ld      a,CR
        call    input_append
        jr      input_peek

; Use up the key that input_peek showed.
; Out: NZ.  Uses HL.
input_take:
        ld      hl,input_used
        inc     (hl)
        ret

; Take a key, without waiting for Enter. Two ^Zs in a row mean that the input has ended.
; Out: A = key.  Uses HL.
input_key:
        call    input_unused
        ld      a,(hl)
        call    nz,input_take
        call    z,input_read_key
        ld      hl,input_previous
        cp      CTRL_Z
        jr      nz,input_note_key
        cp      (hl)
        jr      z,error_input_ended
input_note_key:
        ld      (hl),a
        ret

error_input_ended:
        FAIL    "the input has ended"

; Out: A = key.  Uses HL.
input_read_key:
        ld      a,C_READ
        call    system_call
        cp      CTRL_C
        jp      z,error_interrupted
        cp      ' '
        ret     c
        ld      (output_last),a
        ret

; Stop if ^C has been pressed, and keep any other key.  Uses A and HL.
input_poll:
        ld      a,C_STAT
        call    system_call
        or      a
        ret     z
        call    input_unused
        call    z,input_reset
        ld      a,(input_length)
        cp      INPUT_CAPACITY
        ret     nc                      ; the key can wait in the BIOS
        call    input_read_key
        ; falls through

; In:  A = key.  Uses A and HL.
input_append:
        push    af
        ld      hl,input_length
        ld      a,(hl)
        inc     (hl)
        call    input_address
        pop     af
        ld      (hl),a
        ret

input_used:
        db      0
input_previous:
        db      0
