; Reading the file into the text. This code is overwritten once editing begins.
;
; While it is read, HL -> the next byte of the record and DE -> the gap.

LOAD_MARK_SIZE  equ     3

; Load the file that the command names. A name with no type is given one of Mouse's,
; unless there is a file of exactly that name.
; In:  name_wanted; carry if it has no type
load_open:
        push    af
        ld      hl,load_stopped
        ld      (disk_handler),hl
        call    name_use_wanted
        pop     af
        jp      nc,load_file
        call    load_exists
        jp      nz,load_file
        ld      hl,name_mouse_types
load_try_type:
        call    load_set_type
        push    hl
        call    load_exists
        pop     hl
        jp      nz,load_file
        ld      a,(hl)
        or      a
        jr      nz,load_try_type
        ld      hl,name_mouse_types
        call    load_set_type
        jp      load_file

; In:  HL -> a type
; Out: HL -> past it.
load_set_type:
        ld      de,name_file+FCB_TYPE
        ld      bc,TYPE_LENGTH
        ldir
        ret

; Out: NZ if it does, and then it is open.
load_exists:
        ld      hl,name_file
        jp      disk_open

; Point out a rescue file that an earlier session may have left for this one.
load_mention_rescue:
        ld      hl,name_file+FCB_TYPE
        ld      de,load_rescue_type
        ld      b,TYPE_LENGTH
        call    name_compare
        ret     z
        COPY    load_rescue_type,name_wanted+FCB_TYPE,TYPE_LENGTH
        ld      hl,name_wanted
        call    disk_open
        ret     z
        ld      hl,rescue_words
        ld      (status_message),hl
        ret

; Load name_file into an empty text, or end the program.
load_file:
        ld      hl,load_stopped
        ld      (disk_handler),hl
        ld      de,name_file
        ld      c,F_STAMP
        call    disk_call_ours
        ld      (load_stamp_result),a
        call    load_exists
        push    af
        call    disk_is_read_only
        ld      (file_is_read_only),a
        pop     af
        ld      hl,file_new_words
        ld      (status_message),hl
        ret     z
        ld      hl,0
        ld      (status_message),hl
        xor     a
        ld      (file_is_new),a
        call    load_bytes
        ex      de,hl
        call    text_set_gap
        call    load_hide_mark
        call    load_choose_line_end
        jp      move_text_start

; Out: DE -> past the last.
load_bytes:
        ld      de,(text_gap)
        ld      b,0                     ; the byte before
load_next_record:
        call    load_record
        ret     nz
load_next_byte:
        ld      a,(hl)
        cp      LAST_LINE_END+1
        jr      c,load_control
load_store:
        ld      b,a
        ld      (de),a
        inc     de
        ld      a,(text_end+1)
        cp      d
        call    z,load_check_room
load_byte_done:
        inc     l
        jp      nz,load_next_byte
        jr      load_next_record
load_control:
        or      a
        jp      z,load_zero
        cp      CTRL_Z
        jp      z,load_end_of_text
        cp      CR
        jr      z,load_count_line
        cp      LF
        jr      nz,load_store
        ld      a,b
        cp      CR
        ld      a,LF
        jr      nz,load_count_line
        ld      b,CR_LF
        ld      a,b
        dec     de
        ld      (de),a
        inc     de
        jr      load_byte_done
load_count_line:
        push    hl
        ld      hl,(text_line)
        inc     hl
        ld      (text_line),hl
        pop     hl
        jr      load_store

load_check_room:
        ld      a,(text_end)
        cp      e
        ret     nz
        call    status_finish
        db      THE_FILE," is too large for this machine's memory",0

; Zeros at the end of a file are padding. Anywhere else they show that it is not text.
load_zero:
        call    load_is_padding
        ret     z
        call    status_finish
        db      THE_FILE," is not text: it is binary, or UTF-16",0

; After a ^Z the rest of its record is padding, unless zmouse knows better.
; Anything more would be lost by saving, so then the file is read-only.
load_end_of_text:
        ld      a,(load_stamp_result)
        or      a
        call    z,load_more_padding
        ret     z
        ld      a,0FFh
        ld      (file_is_read_only),a
        ld      hl,file_more_words
        ld      (status_message),hl
        ret

; Out: Z if the file has only zeros and ^Zs from here on.  Keeps DE.
load_is_padding:
        ld      a,(hl)
        cp      CTRL_Z
        jr      z,load_padding_next
        or      a
        ret     nz
load_padding_next:
        inc     l
        jr      nz,load_is_padding
load_more_padding:
        call    load_record
        jr      z,load_is_padding
        xor     a
        ret

; Out: HL -> the record; NZ if there is none.  Keeps BC and DE.
load_record:
        push    bc
        push    de
        ld      c,F_READ
        call    disk_call_on_file
        pop     de
        pop     bc
        ld      hl,DEFAULT_DMA
        ret

; A byte-order mark stays in front of the text, where nothing can be typed before it.
load_hide_mark:
        ld      hl,(text_start)
        ld      de,file_mark
        ld      b,LOAD_MARK_SIZE
        call    name_compare
        ret     nz
        ld      de,file_mark
        ld      (text_mark),de
        dec     hl
        jp      text_begin_after

; Have Enter insert the same line end as the first line has.
load_choose_line_end:
        ld      hl,(text_start)
        call    line_find_end
        or      a
        ret     z
        ld      (file_line_end),a
        ret

load_stopped:
        call    status_finish
        db      THE_FILE," cannot be read: ",THE_DETAIL,0

load_rescue_type:
        db      "SAV"
load_stamp_result:
        db      0
