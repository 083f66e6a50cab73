; The keyboard as a source of numbers, whatever a cell holds.

INPUT_FOUND_CAPACITY equ 24
INPUT_FOUND_SIZE equ    INPUT_FOUND_CAPACITY+4  ; with room for "..." and a 0

; A comma ends a number, but its writer may have meant it as part of one. So the keys around the
; first such comma are copied to input_near_comma, for `zmouse run` to warn of.
INPUT_BEFORE_COMMA equ  12
INPUT_NEAR_COMMA_SIZE equ 32
        if      CELL_SIZE = 8
INPUT_COMMA_DIGITS equ  1               ; after a decimal comma
        else
INPUT_COMMA_DIGITS equ  3               ; after a comma between thousands
        endif

; Move to the start of a number: past white space, and one comma after another number.
; Out: A = its first key, not yet taken.  Uses HL.
input_skip_white_space:
        ld      hl,input_found
        ld      (input_found_end),hl
        call    input_peek
        cp      CTRL_Z
        jp      z,error_input_ended
        cp      ' '+1
        jr      c,input_skip_key
        ld      hl,input_separator
        cp      (hl)
        ld      (hl),0
        ret     nz
input_skip_key:
        call    input_take
        jr      input_skip_white_space

; Take a key of a number, and note it in case there is an error to show.
; Out: A = the key after it, not yet taken.  Uses HL.
input_advance:
        ld      hl,0
input_found_end equ     $-2
        ld      a,l
        cp      low (input_found+INPUT_FOUND_CAPACITY)
        jr      z,input_advance_on
        push    hl
        call    input_peek
        pop     hl
        ld      (hl),a
        inc     hl
        ld      (input_found_end),hl
input_advance_on:
        call    input_take
        jp      input_peek

; Drop the rest of a number's line if it is blank, so that a later ?' does not get its Enter.
; Uses A and HL.
input_finish_number:
        ld      a,','
        ld      (input_separator),a
        call    input_unused
        ret     z
        push    bc
        ld      bc,(input_used)
        sub     c
        ld      b,a
input_finish_next:
        ld      a,(hl)
        inc     hl
        inc     c
        cp      CR
        jr      z,input_finish_line
        cp      ' '
        jr      nz,input_check_comma
        djnz    input_finish_next
input_finish_line:
        ld      a,c
        ld      (input_used),a
input_finish_done:
        pop     bc
        ret

; In:  A = the key that ended a number, HL -> past it, C = its column, from 1
input_check_comma:
        cp      ','
        jr      nz,input_finish_done
        ld      a,0
input_comma_column equ  $-1             ; of the comma in input_near_comma, or 0 if there is none
        or      a
        jr      nz,input_finish_done
        ld      b,INPUT_COMMA_DIGITS
input_check_digit:
        ld      a,(hl)
        inc     hl
        sub     '0'
        cp      10
        jr      nc,input_finish_done
        djnz    input_check_digit
        ld      a,c
        ld      (input_comma_column),a
        push    de
        ld      de,-(INPUT_BEFORE_COMMA+1+INPUT_COMMA_DIGITS)
        add     hl,de
        ld      de,input_near_comma
        ld      c,INPUT_NEAR_COMMA_SIZE
        ldir
        pop     de
        pop     bc
        ret

error_not_a_number:
        call    input_fail
        db      "the input is not a number: ",0,0

; Stop with the word that was being read, between the two texts that follow the call.
; The message is put together in input_text, which is of no more use.
input_fail:
        call    input_peek
input_fail_word:
        cp      ' '+1
        jr      c,input_fail_compose
        call    input_advance
        jr      input_fail_word
input_fail_compose:
        ld      hl,(input_found_end)
        ld      a,l
        cp      low (input_found+INPUT_FOUND_CAPACITY)
        jr      nz,input_fail_whole
        rept    3
        ld      (hl),'.'
        inc     hl
        endm
input_fail_whole:
        ld      (hl),0
        pop     hl
        ld      de,input_text
        push    de
        call    input_copy_text
        push    hl
        ld      hl,input_found
        call    input_copy_text
        pop     hl
        call    input_copy_text
        jp      error_report

; In:  HL -> text, ended by 0; DE -> where to put it
; Out: HL -> past the 0, DE -> the 0 of the copy.  Uses A.
input_copy_text:
        ld      a,(hl)
        inc     hl
        ld      (de),a
        or      a
        ret     z
        inc     de
        jr      input_copy_text

input_separator:                        ; a comma, if one may come next
        db      0
