; The built-ins by name, for the operator U+1F42D (a mouse's face) and for negated quotations.

BUILT_IN macro  name,routine
        dw      routine
        db      name,0
        endm

built_in_table:
        BUILT_IN "add",operator_add
        BUILT_IN "sub",operator_subtract
        BUILT_IN "mlt",operator_multiply
        BUILT_IN "dmd",operator_divide
        BUILT_IN "flr",operator_floor
        BUILT_IN "pow",operator_power
        BUILT_IN "lss",operator_less
        BUILT_IN "gtr",operator_greater
        BUILT_IN "equ",operator_equal
        BUILT_IN "neg",operator_negate
        BUILT_IN "dup",stack_dup
        BUILT_IN "drop",stack_pop
        BUILT_IN "swap",stack_swap
        BUILT_IN "over",stack_over
        BUILT_IN "nip",stack_nip
        BUILT_IN "tuck",stack_tuck
        BUILT_IN "rot",stack_rot
        BUILT_IN "urot",stack_urot
        BUILT_IN "roll",stack_roll
        BUILT_IN "uroll",stack_uroll
        BUILT_IN "put",print_or_run
        BUILT_IN "emit",print_character
        BUILT_IN "get",line_get
        BUILT_IN "reveal",reveal_stack
        dw      0

; What _ makes of a quotation that holds just one of these symbols.
built_in_opposites:
        SYMBOL  '$',stack_pop
        SYMBOL  '%',stack_rot
        SYMBOL  '^',stack_nip
        SYMBOL  '@',stack_urot
        SYMBOL  '&',stack_uroll
        dw      0

; In:  IX -> an entry of built_in_table
; Out: DE = its routine, the span of its name, IX -> the next; Z at the end instead
built_in_entry:
        ld      e,(ix+0)
        ld      d,(ix+1)
        ld      a,d
        or      a
        ret     z
        inc     ix
        inc     ix
        push    ix
        pop     hl
        ld      bc,-1
built_in_measure:
        ld      a,(ix+0)
        inc     ix
        inc     bc
        or      a
        jr      nz,built_in_measure
        or      d
        ret

; In:  DE = the routine of a built-in
; Out: the span of its name
built_in_name:
        ld      ix,built_in_table
built_in_name_next:
        push    de
        call    built_in_entry
        ex      (sp),hl
        sbc     hl,de
        add     hl,de
        ex      de,hl
        pop     hl
        jr      nz,built_in_name_next
        ret

; U+1F42D: replace a string by the built-in of that name.
built_in_find:
        call    stack_peek
        cp      TAG_STRING
        jp      nz,operand_wrong_one
        ld      ix,built_in_table
built_in_find_next:
        call    built_in_entry
        jr      z,error_no_built_in
        push    de
        ex      de,hl
        call    built_in_is_named
        pop     de
        jr      nz,built_in_find_next
built_in_found:
        ld      a,TAG_BUILT_IN
        jp      stack_replace

error_no_built_in:
        FAIL    "no such built-in, and Python modules cannot be loaded"

; In:  DE -> a name, ended by 0
; Out: Z if the string X is that, in any case
built_in_is_named:
        call    span_of_x
built_in_next_letter:
        call    span_take
        jr      c,built_in_name_ended
        or      LOWER_CASE_BIT
        ex      de,hl
        cp      (hl)
        ex      de,hl
        inc     de
        jr      z,built_in_next_letter
        ret
built_in_name_ended:
        ld      a,(de)
        or      a
        ret

; _ for a quotation.
built_in_opposite:
        call    stack_peek
        cp      TAG_BUILT_IN
        jr      z,built_in_no_opposite
        call    span_of
        call    built_in_take_symbol
        jr      c,built_in_no_opposite
        ld      e,a
        call    built_in_take_symbol
        jr      nc,built_in_no_opposite
        ld      c,e
        ld      hl,built_in_opposites
built_in_next_opposite:
        call    symbols_read
        jr      z,built_in_no_opposite
        cp      c
        jr      nz,built_in_next_opposite
        jr      built_in_found
built_in_no_opposite:
        jp      operand_wrong_one

; As span_take, but passing over blanks.
built_in_take_symbol:
        call    span_take
        ret     c
        call    run_is_blank
        jr      z,built_in_take_symbol
        or      a
        ret
