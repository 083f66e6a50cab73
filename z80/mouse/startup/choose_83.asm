; MOUSE runs every dialect: it chooses by the switches, else by zmouse's advice, and else
; by the file's type.

command_file_types:
        db      "MOU"
choose_type_cpm:
        db      "MSE"
choose_type_79:
        db      "M79"
choose_type_2002:
        db      "M02"
choose_type_16:
        db      "M16",0

; Returns only if the dialect is one of this .COM's.  Uses all.
dialect_choose:
        ld      a,(command_asks_cpm)
        or      a
        jr      nz,choose_cpm
        ld      a,(command_asks_reversed)
        or      a
        jr      nz,choose_79
        ld      a,(command_asks_83)
        or      a
        jr      nz,choose_advised
        ld      de,choose_type_cpm
        call    choose_compare_type
        jr      z,choose_cpm
        call    choose_compare_type
        jr      z,choose_79
        call    choose_compare_type
        ld      hl,choose_mouse_2002
        jr      z,choose_other
        call    choose_compare_type
        ld      hl,choose_mouse_16
        jr      z,choose_other
choose_83:
        if      !WIDE_CELLS
        ld      a,(command_asks_wide)
        or      a
        ld      hl,choose_mouse_wide
        jp      nz,hand_over
        endif
        ret

; In:  A = command_asks_83
choose_advised:
        cp      ADVICE_CPM
        jr      z,choose_cpm
        cp      ADVICE_79
        jr      z,choose_79
        cp      ADVICE_2002
        ld      hl,choose_mouse_2002
        jr      z,choose_other
        cp      ADVICE_16
        ld      hl,choose_mouse_16
        jr      z,choose_other
        jr      choose_83

choose_79:
        ld      a,(command_asks_wide)
        or      a
        ld      hl,choose_mouse_79
        jp      z,hand_over
        ld      hl,choose_mouse_79_wide
        jp      hand_over

choose_other:
        call    choose_refuse_wide
        jp      hand_over

; The prompt then saves and loads .MSE files.
choose_cpm:
        call    choose_refuse_wide
        inc     a
        ld      (dialect_is_variant),a
        ld      hl,choose_type_cpm
        ld      de,dialect_file_types
        ld      bc,TYPE_LENGTH
        ldir
        ld      hl,command_file_types
        ld      c,TYPE_LENGTH
        ldir
        ret

; Out: A = 0.
choose_refuse_wide:
        ld      a,(command_asks_wide)
        or      a
        ret     z
        jp      error_never_wide

; In:  DE -> a type
; Out: Z if it is source_fcb's; DE -> past it.  Uses A, BC and HL.
choose_compare_type:
        ld      hl,source_fcb+FCB_TYPE
        ld      bc,TYPE_LENGTH*256
choose_compare_next:
        ld      a,(de)
        xor     (hl)
        or      c
        ld      c,a
        inc     de
        inc     hl
        djnz    choose_compare_next
        and     7Fh                     ; bit 7 is a file attribute
        ret

choose_mouse_wide:
        db      "MOUSE32 "
choose_mouse_79:
        db      "MOUSE79 "
choose_mouse_79_wide:
        db      "MOUSE79W"
choose_mouse_2002:
        db      "MOUSE02 "
choose_mouse_16:
        db      "MOUSE16 "
