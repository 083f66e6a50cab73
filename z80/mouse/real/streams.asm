; Open files, as streams of bytes over CP/M's records.
;
; A stream always holds the record that its position lies in. IY -> the stream.

STREAMS         equ     10

STREAM_MODE     equ     0               ; 0 if the stream is free
STREAM_NUMBER   equ     1               ; word: the program's number for the file
STREAM_POSITION equ     3               ; in the record
STREAM_FLAGS    equ     4
STREAM_FCB      equ     5
STREAM_RECORD   equ     STREAM_FCB+FCB_SIZE
STREAM_SIZE     equ     STREAM_RECORD+RECORD_SIZE

; Bits of the mode. The first two are those of &FOPEN's.
STREAM_WRITING  equ     0
STREAM_BINARY   equ     1
STREAM_OPEN     equ     7

; Bits of the flags.
STREAM_CHANGED  equ     0               ; the record is yet to be written
STREAM_BEYOND   equ     1               ; the record is past the end of the file
STREAM_ENDED    equ     2               ; a read has met the end

; Call a routine for each stream, until it returns Z.
; In:  HL = the routine, which keeps HL and DE
; Out: Z, and IY -> the stream, if it did.  Uses A and BC.
stream_each:
        ld      iy,streams
        ld      b,STREAMS
stream_each_next:
        push    bc
        call    float_call_hl
        pop     bc
        ret     z
        push    bc
        ld      bc,STREAM_SIZE
        add     iy,bc
        pop     bc
        djnz    stream_each_next
        ret

; Out: Z if the stream is open with the number DE.  Uses A.
stream_has_number:
        ld      a,(iy+STREAM_MODE)
        cpl
        bit     STREAM_OPEN,a
        ret     nz
        ld      a,(iy+STREAM_NUMBER)
        cp      e
        ret     nz
        ld      a,(iy+STREAM_NUMBER+1)
        cp      d
        ret

; Out: Z if the stream is free.
stream_is_free:
        bit     STREAM_OPEN,(iy+STREAM_MODE)
        ret

; Close the stream, if it is open.
; Out: NZ.  Keeps HL and DE.
stream_close:
        push    hl
        push    de
        call    stream_is_free
        call    nz,stream_close_open
        pop     de
        pop     hl
        or      1
        ret
stream_close_open:
        res     STREAM_OPEN,(iy+STREAM_MODE) ; first, so that leaving after a failure does not try again
        bit     STREAM_WRITING,(iy+STREAM_MODE)
        ret     z
        call    stream_flush
        ld      a,F_CLOSE
        call    stream_call
        inc     a
        ret     nz
stream_cannot_write:
        res     STREAM_CHANGED,(iy+STREAM_FLAGS)
        call    file_fail
        db      "cannot write ",0

; Write the record, if it has changed.
stream_flush:
        bit     STREAM_CHANGED,(iy+STREAM_FLAGS)
        ret     z
        res     STREAM_CHANGED,(iy+STREAM_FLAGS)
        ld      a,F_WRITERAND
        call    stream_transfer
        ret     z
        jr      stream_cannot_write

; Go to the start of the file.
stream_rewind:
        call    stream_flush
        ld      hl,0
        jr      stream_load

; Pass over the byte at the position.
stream_advance:
        inc     (iy+STREAM_POSITION)
        ret     p
        call    stream_flush
        ld      l,(iy+STREAM_FCB+FCB_RANDOM)
        ld      h,(iy+STREAM_FCB+FCB_RANDOM+1)
        inc     hl
        ld      a,h
        or      l
        jr      nz,stream_load
        ld      (iy+STREAM_POSITION),a  ; no file is longer than this
        set     STREAM_BEYOND,(iy+STREAM_FLAGS)
        bit     STREAM_WRITING,(iy+STREAM_MODE)
        ret     z
        jr      stream_cannot_write

; Go to the start of a record. One that is not in the file is all ^Z.
; In:  HL = its number
stream_load:
        ld      (iy+STREAM_FCB+FCB_RANDOM),l
        ld      (iy+STREAM_FCB+FCB_RANDOM+1),h
        ld      (iy+STREAM_POSITION),0
        ld      (iy+STREAM_FLAGS),0
        ld      a,F_READRAND
        call    stream_transfer
        ret     z
        set     STREAM_BEYOND,(iy+STREAM_FLAGS)
        call    stream_byte
        ld      b,RECORD_SIZE
stream_pad:
        ld      (hl),CTRL_Z
        inc     hl
        djnz    stream_pad
        ret

; Out: A = the byte at the position; or Z, and A = ^Z, at the end.  Uses DE and HL.
stream_peek:
        call    stream_byte
        ld      a,(hl)
        bit     STREAM_BINARY,(iy+STREAM_MODE)
        jr      z,stream_peek_text
        bit     STREAM_BEYOND,(iy+STREAM_FLAGS)
        jr      nz,stream_peek_text
        inc     h                       ; NZ: no stream lies in the last page
        ret
stream_peek_text:
        cp      CTRL_Z
        ret

; Write a byte.
; In:  A = the byte
stream_put:
        call    stream_byte
        ld      (hl),a
        set     STREAM_CHANGED,(iy+STREAM_FLAGS)
        jr      stream_advance

; Out: HL -> the byte at the position.  Uses DE.
stream_byte:
        ld      de,STREAM_RECORD
        call    stream_field
        ld      e,(iy+STREAM_POSITION)
        add     hl,de
        ret

; Out: HL = IY+DE
stream_field:
        push    iy
        pop     hl
        add     hl,de
        ret

; Read or write the record.
; In:  A = the BDOS function
; Out: Z if it went well.  Uses A, DE and HL.
stream_transfer:
        push    af
        ld      de,STREAM_RECORD
        ld      a,F_DMAOFF
        call    stream_call_with
        pop     af
        ; falls through

; In:  A = a BDOS function that takes the FCB
; Out: A = its result, Z if that is 0.  Uses DE and HL.
stream_call:
        ld      de,STREAM_FCB
stream_call_with:
        call    stream_field
        push    ix
        push    iy
        call    system_call
        pop     iy
        pop     ix
        or      a
        ret

; Mark every stream free.
stream_forget_all:
        ld      hl,stream_forget
        jp      stream_each
stream_forget:
        ld      (iy+STREAM_MODE),0
        or      1
        ret

; Close every stream.
stream_close_all:
        ld      hl,stream_close
        jp      stream_each
