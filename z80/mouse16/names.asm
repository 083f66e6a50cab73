; Names. Any character but those of the syntax is one, and an operator is only
; a name that starts out bound to a built-in.
;
; names has a cell for each ASCII character, padded to NAME_SIZE. names_wide is
; a list of cells, each followed by the code point of its character.

NAME_SIZE       equ     4
WIDE_NAME_SIZE  equ     CELL_SIZE+3

op_name:
        nop                             ; gives this op_ label an address of its own
; In:  A = the character
names_ascii:
        add     a,a
        ld      l,a
        ld      h,(high names)/2
        add     hl,hl
        ; falls through

; In:  HL -> the name's cell
names_use_or_bind:
        FIND_COLON
        jr      z,names_bind
        ld      a,(hl)
        inc     hl
        ld      e,(hl)
        inc     hl
        ld      d,(hl)
        bit     3,a                     ; KIND_QUOTATION
        jr      nz,names_run
        cp      TAG_UNBOUND
        jr      z,names_unbound
        ; falls through

; In:  A, DE = a value
names_push:
        inc     (iy-3)
        jp      z,run_overflow
        ld      (iy-3),a
        ld      (iy-2),e
        ld      (iy-1),d
        ld      de,-CELL_SIZE
        add     iy,de
        NEXT

names_run:
        call    run_as_subroutine
        cp      TAG_BUILT_IN
        jp      nz,frames_run
        ex      de,hl
        jp      (hl)

; In:  HL -> the name's cell
names_bind:
        ld      a,(iy+X_TAG)
        or      a
        jp      z,run_underflow
        ld      (hl),a
        inc     hl
        ld      a,(iy+X_WORD)
        ld      (hl),a
        inc     hl
        ld      a,(iy+X_WORD+1)
        ld      (hl),a
        ld      de,CELL_SIZE
        add     iy,de
names_pass_colon:
        ld      a,(bc)
        inc     bc
        cp      ':'
        jr      nz,names_pass_colon
        NEXT

; A letter directly before ! prints its address.
names_unbound:
        call    run_as_subroutine
        ld      a,(bc)
        cp      '!'
        jp      nz,run_undefined
        dec     bc
        ld      a,(bc)
        call    names_is_letter
        jp      nc,run_undefined
        inc     bc
        inc     bc
        ld      (text_position),bc
        ld      h,high long_y
        ld      d,0
        sub     'a'
        ld      e,a
        jr      nc,names_small_letter
        add     a,'a'-'A'
        ld      e,a
        call    long_power_of_two
        jr      names_print_address
names_small_letter:
        call    long_set
names_print_address:
        xor     a
        call    show_long
        jp      print_span

; In:  A = an ASCII character
; Out: HL -> its cell.  Keeps A.
names_cell:
        ld      l,a
        sla     l
        ld      h,(high names)/2
        add     hl,hl
        ret

; Out: carry set if A is an ASCII letter.  Keeps all.
names_is_letter:
        push    bc
        ld      b,a
        or      LOWER_CASE_BIT
        sub     'a'
        cp      'z'-'a'+1
        ld      a,b
        pop     bc
        ret

; A character beyond ASCII.
op_wide_name:
        ld      (text_position),bc
        call    text_rest
        dec     hl
        inc     bc
        call    span_character
        push    hl
        call    names_find_wide
        pop     bc
        jp      z,names_use_or_bind
        FIND_COLON
        jr      nz,names_unbound
        ex      de,hl
        ld      hl,-names_wide_last
        add     hl,de
        ex      de,hl
        jp      nc,names_bind
        call    run_as_subroutine
        FAIL    "too many names"

; In:  A and DE = a code point
; Out: Z and HL -> its cell; or HL -> the end of the list, which is made ready for it
names_find_wide:
        ld      ix,names_wide-WIDE_NAME_SIZE
        ld      bc,WIDE_NAME_SIZE
names_next_wide:
        add     ix,bc
        inc     (ix+0)
        dec     (ix+0)
        jr      z,names_new_wide
        cp      (ix+CELL_SIZE+2)
        jr      nz,names_next_wide
        ld      l,(ix+CELL_SIZE)
        ld      h,(ix+CELL_SIZE+1)
        sbc     hl,de
        jr      nz,names_next_wide
        jr      names_wide_cell
names_new_wide:
        ld      (ix+CELL_SIZE),e
        ld      (ix+CELL_SIZE+1),d
        ld      (ix+CELL_SIZE+2),a
        inc     c
names_wide_cell:
        push    ix
        pop     hl
        ret

; # prints the symbols that have a meaning.
names_list:
        ld      c,'!'
names_list_next:
        ld      a,c
        call    names_has_meaning
        ld      a,c
        call    nz,output_character
        inc     c
        jp      p,names_list_next
        ld      de,PILCROW
        xor     a
        ld      hl,names_wide
names_list_wide:
        push    hl
        call    print_code
        pop     hl
        call    stack_read
        or      a
        ret     z
        call    names_read_code
        jr      names_list_wide

; In:  HL -> just past the cell of a wide name
; Out: A and DE = its code point, HL -> the next name
names_read_code:
        ld      e,(hl)
        inc     hl
        ld      d,(hl)
        inc     hl
        ld      a,(hl)
        inc     hl
        ret

; Out: NZ if the ASCII character in A is bound, or is syntax.  Uses A, DE and HL.
names_has_meaning:
        ld      l,a
        ld      h,high run_table
        ld      e,(hl)
        inc     h
        ld      d,(hl)
        ld      hl,op_name
        or      a
        sbc     hl,de
        ret     nz
        call    names_cell
        ld      a,(hl)
        cp      TAG_UNBOUND
        ret
