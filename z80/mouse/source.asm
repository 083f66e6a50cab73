; Reading a source file, a character at a time.

; Open the file that the command names. If it gave no type, try each of the dialect's.
; Uses all.
source_open_argument:
        ld      hl,DEFAULT_FCB
        ld      de,source_fcb
        ld      bc,FCB_EXTENT
        ldir
        call    source_open
        ret     nz
        ld      a,(source_fcb+FCB_TYPE)
        cp      ' '
        jp      nz,error_no_file
        ld      hl,dialect_file_types
source_try_type:
        ld      de,source_fcb+FCB_TYPE
        ld      bc,TYPE_LENGTH
        ldir
        push    hl
        call    source_open
        pop     hl
        ret     nz
        ld      a,(hl)
        or      a
        jr      nz,source_try_type
        jp      error_no_file

; Open source_fcb.
; Out: Z if there is no such file.  Uses A and HL.
source_open:
        xor     a
        ld      (source_fcb+FCB_EXTENT),a
        ld      (source_fcb+FCB_RECORD),a
        ld      a,F_OPEN
        call    source_call_bdos
        inc     a
        ret     z
        ld      hl,source_fcb+FCB_NAME
        push    bc
        push    de
        ld      de,source_name
        ld      bc,NAME_LENGTH
        ldir
        pop     de
        pop     bc
        call    source_read_record
        ld      hl,(DEFAULT_DMA)
        ld      a,l
        cp      0EFh                    ; a Windows editor's byte-order mark
        jr      nz,source_check_shebang
        ld      a,low (DEFAULT_DMA+3)
        ld      (source_next),a
source_check_shebang:
        xor     '#'
        ld      l,a
        ld      a,h
        xor     '!'
        or      l
        ret     nz
        or      COMMENT_MARK
        ld      (DEFAULT_DMA),a
        ret

; Out: A = the next character, with CR for any kind of line end; Z at the end of the source.
;      Keeps HL.
source_read:
        call    source_call_routine
        push    hl
        ld      hl,source_previous
        cp      LF
        jr      nz,source_note
        ld      a,(hl)
        ld      (hl),LF
        pop     hl
        cp      CR
        jr      z,source_read
        ld      a,CR
        or      a
        ret
source_note:
        ld      (hl),a
        pop     hl
        cp      CTRL_Z
        ret

source_call_routine:
        jp      source_read_file
source_routine  equ     $-2

; Out: A = the next byte, or ^Z at the end.  Keeps HL.
source_read_file:
        push    hl
        ld      a,(source_next)
        or      a                       ; the buffer ends with page zero
        call    z,source_read_record
        ld      hl,(source_next)
        ld      a,l
        inc     a
        ld      (source_next),a
        ld      a,(hl)
        pop     hl
        ret

; Uses A and HL.
source_read_record:
        ld      a,F_READ
        call    source_call_bdos
        ld      hl,DEFAULT_DMA
        ld      (source_next),hl
        or      a
        ret     z
        ld      (hl),CTRL_Z
        ret

; In:  A = function
source_call_bdos:
        ld      hl,source_fcb
        jp      system_call

source_next:
        dw      0
source_previous:
        db      0
source_name:                            ; of the file last opened
        ds      NAME_LENGTH
source_fcb:
        ds      FCB_SIZE
