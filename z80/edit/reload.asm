; Loading a program. This is in the file's first record, which is all that resident.asm reads.

; In:  HL -> the resident page; DEFAULT_FCB = EDIT.COM, open at its second record
reload_editor:
        push    hl
        ld      hl,report_resume
        push    hl
        ld      hl,TPA+RECORD_SIZE
        ld      de,DEFAULT_FCB
        ; falls through

; Read the rest of a file. This code is position-independent.
; In:  DE -> FCB, HL -> where its next record goes
reload_records:
        push    hl
        push    de
        ex      de,hl
        ld      c,F_DMAOFF
        call    BDOS
        pop     de
        push    de
        ld      c,F_READ
        call    BDOS
        pop     de
        pop     hl
        ld      bc,RECORD_SIZE
        add     hl,bc
        or      a
        jr      z,reload_records
        ld      de,DEFAULT_DMA
        ld      c,F_DMAOFF
        jp      BDOS
RELOAD_SIZE     equ     $-reload_records
