; The file functions. File number 7 is MOUSE.007, on the current drive.
;
; In a text file a line ends with CR LF, which the program sees as LF alone.

FILE_NUMBERS    equ     1000
FILE_MODES      equ     4

; &FOPEN: number mode --
file_open:
        ld      hl,FILE_MODES
        call    stack_pop_below
        push    hl
        call    file_pop_number
        call    z,stream_close
        ld      hl,stream_is_free
        call    stream_each
        jr      nz,file_too_many
        call    file_set_name
        pop     bc
        ld      (iy+STREAM_MODE),c
        ld      a,F_OPEN
        bit     STREAM_WRITING,c
        jr      z,file_open_with
        ld      a,F_DELETE
        call    stream_call
        ld      a,F_MAKE
file_open_with:
        call    stream_call
        inc     a
        jr      z,file_cannot_open
        set     STREAM_OPEN,(iy+STREAM_MODE)
        ld      hl,0
        jp      stream_load
file_too_many:
        FLOAT_FAIL "too many open files"
file_cannot_open:
        call    file_fail
        db      "cannot open ",0

; Give a free stream its number, and an FCB that names the file.
; In:  DE = the number.  Uses all.
file_set_name:
        ld      (iy+STREAM_NUMBER),e
        ld      (iy+STREAM_NUMBER+1),d
        push    de
        ld      de,STREAM_FCB
        call    stream_field
        ld      b,FCB_SIZE
file_clear_fcb:
        ld      (hl),0
        inc     hl
        djnz    file_clear_fcb
        ld      e,STREAM_FCB+FCB_NAME
        call    stream_field
        ex      de,hl
        ld      hl,file_name
        ld      c,NAME_LENGTH
        ldir
        pop     hl
        ; falls through

; Write a number as three digits.
; In:  HL = the number, DE -> where.  Out: DE -> past them.  Uses A, BC and HL.
file_write_type:
        ld      bc,-100
        call    file_write_digit
        ld      c,-10
        call    file_write_digit
        ld      c,b
file_write_digit:
        ld      a,'0'-1
file_count_digit:
        inc     a
        add     hl,bc
        jr      c,file_count_digit
        sbc     hl,bc
        ld      (de),a
        inc     de
        ret

; &FCLOSE
file_close:
        call    file_pop_stream
        jp      stream_close

; &FREWIND
file_rewind:
        call    file_pop_stream
        jp      stream_rewind

; &FEOF
file_at_end:
        call    file_pop_stream
        bit     STREAM_ENDED,(iy+STREAM_FLAGS)
        jp      arithmetic_push_truth

; &F?' gives -1 at the end of the file.
file_read_character:
        call    file_pop_reader
        call    file_peek
        jr      z,file_push_end
        push    af
        call    stream_advance
        pop     af
        cp      CR
        call    z,file_join_line_end
        ld      l,a
        ld      h,0
        jp      float_push_word
file_push_end:
        ld      hl,constant_one
        call    float_push
        jp      float_negate

; In:  a CR has been read
; Out: A = LF, if one follows in a text file and so is taken too; else CR
file_join_line_end:
        bit     STREAM_BINARY,(iy+STREAM_MODE)
        ret     nz
        call    stream_peek
        cp      LF
        ld      a,CR
        ret     nz
        call    stream_advance
        ld      a,LF
        ret

; &F? gives 0 at the end of the file.
file_read_number:
        call    file_pop_reader
        call    file_peek
file_skip_white_space:
        ld      hl,constant_zero
        bit     STREAM_ENDED,(iy+STREAM_FLAGS)
        jp      nz,float_push
        cp      ' '+1
        jr      nc,file_read_digits
        call    file_next
        jr      file_skip_white_space
file_read_digits:
        ld      hl,file_next
        call    float_read
        ret     nc
        ld      iy,(file_stream)
        call    file_fail
        db      "there is no number here in ",0

; The source that float_read reads.
file_next:
        ld      iy,(file_stream)
        call    stream_advance
        ; falls through

; As stream_peek, but &FEOF will tell of the end.
file_peek:
        call    stream_peek
        ret     nz
        set     STREAM_ENDED,(iy+STREAM_FLAGS)
        ret

; &F!
file_print_number:
        call    file_pop_writer
        ld      hl,file_put
        jp      display_number_to

; &F!'
file_print_character:
        call    file_pop_writer
        call    display_pop_character
        ; falls through

; The sink that is the file.
file_put:
        ld      iy,(file_stream)
        cp      LF
        jp      nz,stream_put
        bit     STREAM_BINARY,(iy+STREAM_MODE)
        ld      a,CR
        call    z,stream_put
        ld      a,LF
        jp      stream_put

; &F" takes the text from the blank after it to the next quote.
file_print_string:
        call    file_pop_writer
        ld      bc,(function_end)
        push    bc
        call    scan_string
        ld      (function_end),bc
        ld      bc,(stack_text)
        jp      nz,error_open_string
        pop     hl
        ld      a,(hl)
        cp      ' '
        jr      nz,file_string_next
file_string_advance:
        inc     hl
file_string_next:
        ld      a,(hl)
        cp      QUOTE
        ret     z
        cp      '!'
        jr      nz,file_string_put
        ld      a,LF
file_string_put:
        push    hl
        call    file_put
        pop     hl
        jr      file_string_advance

; Out: DE = the file number popped; Z, and IY -> its stream, if it is open
file_pop_number:
        ld      hl,FILE_NUMBERS
        call    stack_pop_below
        ex      de,hl
        ld      hl,stream_has_number
        jp      stream_each

; Out: IY and file_stream -> the stream of the file number popped; Z unless it is being written
file_pop_stream:
        call    file_pop_number
        jr      nz,file_not_open
        ld      (file_stream),iy
        bit     STREAM_WRITING,(iy+STREAM_MODE)
        ret
file_not_open:
        call    file_fail_number
        db      "the program has not opened ",0

file_pop_reader:
        call    file_pop_stream
        ret     z
        call    file_fail
        db      "cannot read while writing ",0

file_pop_writer:
        call    file_pop_stream
        ret     nz
        call    file_fail
        db      "cannot write while reading ",0

; Stop with the message that follows the call, and then the name of the stream's file.
file_fail:
        ld      e,(iy+STREAM_NUMBER)
        ld      d,(iy+STREAM_NUMBER+1)
        ; falls through

; The same, for file number DE.
file_fail_number:
        ex      de,hl
        ex      (sp),hl
        ld      de,function_message
        call    function_append
        ld      hl,file_name_shown
        call    function_append
        pop     hl
        call    file_write_type
        jp      function_report

file_name:
        db      "MOUSE   "
file_name_shown:
        db      "MOUSE.",0
file_stream:
        dw      0
