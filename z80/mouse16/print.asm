; Printing values and characters.

; !
print_or_run:
        call    stack_pop
        ld      b,a
        and     KIND_QUOTATION
        ld      a,b
        jp      nz,frames_run
        ; falls through

; In:  A, DE = any value
print_value:
        ld      b,a
        and     KIND_QUOTATION
        ld      a,b
        jr      nz,print_quotation
        cp      TAG_STRING
        call    span_of_bytes
        call    nz,show_number
        ; falls through

print_span:
        call    span_take
        ret     c
        call    print_byte
        jr      print_span

print_quotation:
        ld      a,'{'
        call    print_byte
        ld      a,b
        cp      TAG_BUILT_IN
        jr      z,print_built_in
        call    span_of
print_in_braces:
        call    print_span
        ld      a,'}'
        jp      print_byte
print_built_in:
        call    built_in_name
        jr      print_in_braces

; ,
print_character:
        call    stack_peek
        cp      TAG_STRING
        jr      nz,print_numbered_character
        call    span_of_x
print_check_digit:
        call    decimal_take_digit
        jr      c,print_check_digit
        ld      a,b
        or      c
        jp      nz,operand_wrong_one
        ld      a,TAG_STRING
print_numbered_character:
        call    count_of_numeric
        jp      c,operand_wrong_one
        bit     7,b
        jp      nz,operand_wrong_one
        cp      11h                     ; Unicode ends at 10FFFFh
        jp      nc,operand_wrong_one
        ld      c,a
        ld      a,d
        and     0F8h
        xor     0D8h                    ; and has no characters from D800h to DFFFh
        or      c
        jp      z,operand_wrong_one
        call    stack_drop
        ld      a,c
        ; falls through

; Print a character as UTF-8.
; In:  A and DE = its code.  Uses A, BC, DE and HL.
print_code:
        ld      c,a
        ld      a,e
        and     80h
        or      d
        or      c
        ld      a,e
        jr      z,print_byte
        ex      de,hl
        ld      b,0                     ; how many bytes wait on the stack
        ld      d,0C0h                  ; the bits that the first byte has no room for
print_split_code:
        ld      a,l
        and     3Fh
        or      80h
        push    af
        inc     b
        ld      e,6
print_shift_code:
        srl     c
        rr      h
        rr      l
        dec     e
        jr      nz,print_shift_code
        sra     d
        ld      a,l
        and     d
        or      h
        or      c
        jr      nz,print_split_code
        ld      a,d
        add     a,a
        or      l
print_next_part:
        call    print_put
        pop     af
        djnz    print_next_part
        ; falls through

; In:  A = the byte. LF is printed as CR LF.  Uses A.
print_byte:
        cp      LF
        jr      nz,print_put
        ld      a,CR
        call    print_put
        ld      a,LF
print_put:
        jp      output_character
print_sink      equ     $-2             ; the prompt can point it at a file

print_to_console:
        ld      hl,output_character
        ld      (print_sink),hl
        ret
