; Reading source, a character at a time: a file, or a text in memory that ends with ^Z.

; Open source_fcb, and get ready to read it.
; Out: Z if there is no such file.  Uses A and HL.
source_open:
        call    source_probe
        ret     z
        push    bc
        push    de
        ld      hl,source_fcb+FCB_NAME
        ld      de,source_name
        ld      bc,NAME_LENGTH+TYPE_LENGTH
        ldir
        pop     de
        pop     bc
        ld      a,0FFh
        ld      (source_mask),a
        ; falls through

; Out: NZ.  Uses A and HL.
source_begin:
        ld      hl,1
        ld      (source_line),hl
        dec     hl
        ld      (source_column),hl
        ld      l,DEFAULT_DMA
        ld      a,F_DMAOFF
        call    system_call
        call    source_read_record
        ld      a,(hl)
        cp      CTRL_Z
        jr      z,source_begun
        ld      hl,(DEFAULT_DMA)
        ld      a,h                     ; UTF-16 begins with a zero, or with FEh and FFh
        and     l
        cp      0FEh
        jr      z,error_utf_16
        inc     h
        dec     h
        jr      z,error_utf_16
        ld      a,l
        or      a
        jr      z,error_utf_16
        cp      0EFh                    ; a Windows editor's byte-order mark
        jr      nz,source_check_shebang
        ld      a,h
        cp      0BBh
        ld      hl,DEFAULT_DMA+3
        jr      nz,source_begun
        ld      (source_next),hl
source_check_shebang:
        ld      hl,(source_next)
        ld      a,(hl)
        cp      '#'
        ret     nz
        inc     hl
        ld      a,(hl)
        cp      '!'
        ret     nz
        dec     hl
        ld      (hl),COMMENT_MARK
source_begun:
        or      0FFh
        ret

error_utf_16:
        call    error_refuse
        db      "this file is UTF-16, or not text; save it as UTF-8",0

; Go back to the start of the file last opened.  Uses all.
source_rewind:
        ld      hl,source_name
        ld      de,source_fcb+FCB_NAME
        ld      bc,NAME_LENGTH+TYPE_LENGTH
        ldir
        call    source_probe
        jp      nz,source_begin
        ld      hl,source_nothing
        ld      (source_next),hl
        ret

; Out: Z if there is no file of source_fcb's name.  Uses A and HL.
source_probe:
        xor     a
        ld      (source_fcb+FCB_EXTENT),a
        ld      (source_fcb+FCB_MODULE),a
        ld      (source_fcb+FCB_RECORD),a
        ld      a,F_OPEN
        call    source_call_bdos
        inc     a
        ret

        include "mouse/source_lines.asm"

; Out: A = the next byte, or ^Z at the end; HL -> past it.
source_take:
        ld      hl,(source_next)
        ld      a,h
        dec     a                       ; the buffer is used up when HL reaches 0100h
        call    z,source_read_record
        ld      a,(hl)
        inc     hl
        ld      (source_next),hl
        and     0FFh
source_mask     equ     $-1             ; 7Fh for a WordStar document
        ret

; Out: HL -> the record.  Uses A.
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

source_nothing:
        db      CTRL_Z
source_next:
        dw      0
source_line:                            ; of the character last read
        dw      0
source_column:
        dw      0
source_name:                            ; and type, of the file last opened; 0 if there is none
        ds      NAME_LENGTH+TYPE_LENGTH
source_fcb:
        ds      FCB_SIZE
