; Starting the prompt. The program and the macros outlive a reset, if their checksum holds.

reset_prompt:
        ld      a,1
        ld      (prompt_is_active),a
        ld      hl,dialect_banner
        call    output_message
        ld      hl,reset_greeting
        call    output_message
        call    reset_verify
        ld      hl,(macros_low)
        ld      de,(MEMORY_TOP)
        or      a
        sbc     hl,de
        ld      hl,reset_kept_words
        call    nz,output_message
        call    reset_show_free
        jp      setup

; Uses all.
reset_show_free:
        ld      hl,(macros_low)
        ld      de,cells
        or      a
        sbc     hl,de
        call    error_print_number
        ld      hl,reset_free_words
        jp      output_message

; Forget the program and the macros, unless they are as reset_seal left them.
; Out: Z if they are.  Uses all.
reset_verify:
        ld      hl,(reset_top)
        ld      de,(MEMORY_TOP)
        or      a
        sbc     hl,de
        jr      nz,reset_forget
        call    reset_sum
        ld      hl,(reset_checksum)
        or      a
        sbc     hl,de
        ret     z
        ; falls through

; Out: NZ.  Uses all.
reset_forget:
        ld      hl,(MEMORY_TOP)
        ld      (reset_top),hl
        ; falls through

; Take a source as the program, with no loaded text yet, and forget the macros.
; In:  HL -> the source, which ends at the top of memory
; Out: NZ.  Uses all.
reset_set_source:
        ld      (program_source),hl
        ld      de,0
        ; falls through

; In:  HL -> the program's lowest byte, DE = program_text
; Out: NZ.  Uses all.
reset_set_program:
        ld      (prompt_home),hl
        ld      (macros_low),hl
        ld      (program_text),de
        ld      hl,macros_slots
        ld      b,LETTERS*SLOT_SIZE
reset_clear_slots:
        ld      (hl),0
        inc     hl
        djnz    reset_clear_slots
        ; falls through

; Call this after every change to the program or the macros.
; Out: NZ.  Uses all.
reset_seal:
        call    reset_sum
        ld      (reset_checksum),de
        or      1
        ret

; Out: DE = Fletcher's checksum of all that a reset keeps.  Uses all.
reset_sum:
        ld      de,board_end            ; so that another build's memory does not pass
        ld      hl,macros_low
        ld      bc,RESET_KEPT_SIZE
        call    reset_sum_next
        ld      hl,(MEMORY_TOP)
        ld      bc,(macros_low)
        or      a
        sbc     hl,bc
        ret     z
        ld      b,h
        ld      c,l
        ld      hl,(macros_low)
reset_sum_next:
        ld      a,e
        add     a,(hl)
        ld      e,a
        add     a,d
        ld      d,a
        cpi
        jp      pe,reset_sum_next
        ret

reset_greeting:
        db      ". A line runs when you enter it. Type help for the commands.",CR,LF,0
reset_kept_words:
        db      "Your program is still here; new erases it. ",0
reset_free_words:
        db      " bytes free",CR,LF,0
