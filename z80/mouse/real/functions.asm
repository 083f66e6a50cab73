; &NAME: finding a function and calling it.
;
; A function's routine is entered as after ENTER_FLOAT, with its values known to
; be there. It may use every register but IX and AF'.

FUNCTION_VERSION equ    20              ; of Simpson's interpreter, whose functions these are
FUNCTION_LONGEST_SHOWN equ 16
FUNCTION_MESSAGE_SIZE equ 48

; &
op_function:
        ENTER_FLOAT
        SKIP_OR function_find
function_call:                          ; BC -> the length of the name, in its entry
        ld      a,(bc)
        ld      e,a
        ld      d,0
        ld      hl,(stack_text)
        add     hl,de
        ld      (function_end),hl
        ld      h,b
        ld      l,c
        add     hl,de
        inc     hl
        ld      e,(hl)                  ; the bytes of the values that it needs
        inc     hl
        ex      de,hl
        ld      bc,STACK_EMPTY-1
        add     hl,bc
        push    ix
        pop     bc
        sbc     hl,bc
        ld      bc,(stack_text)
        jp      nc,error_underflow
        ex      de,hl
        call    function_enter
        ld      hl,(function_end)
        jp      literal_leave

; In:  HL -> the routine and its argument
function_enter:
        ld      e,(hl)
        inc     hl
        ld      d,(hl)
        inc     hl
        push    de
        ld      a,(hl)
        inc     hl
        ld      h,(hl)
        ld      l,a
        ret

; Search the table of functions. The result is cached for this place in the text.
function_find:
        call    names_skip
        ld      (function_end),bc
        call    function_name
        inc     b
        djnz    function_unknown
        ld      hl,function_table
function_try_entry:
        ld      a,(hl)
        or      a
        jr      z,function_unknown
        cp      c
        call    z,function_matches
        jr      z,function_found
        ld      a,(hl)
        add     a,1+FUNCTION_ENTRY_SIZE
        ld      e,a
        ld      d,0
        add     hl,de
        jr      function_try_entry
function_found:
        call    literal_remember
        ld      b,h
        ld      c,l
        jr      function_call

; Out: HL -> the name in the text, BC = its length
function_name:
        ld      hl,(function_end)
        ld      bc,(stack_text)
        or      a
        sbc     hl,bc
        push    bc
        ex      (sp),hl
        pop     bc
        ret

; In:  HL -> an entry whose name is C long
; Out: Z if that is the name in the text.  Uses A, B and DE.
function_matches:
        push    hl
        ld      de,(stack_text)
        ld      b,c
function_match_letter:
        inc     hl
        ld      a,(de)
        call    scan_letter
        ld      a,(de)
        jr      nc,function_compare
        and     not LOWER_CASE_BIT
function_compare:
        inc     de
        cp      (hl)
        jr      nz,function_match_done
        djnz    function_match_letter
function_match_done:
        pop     hl
        ret

; Call a routine of the library that may refuse its argument.
; In:  HL = the routine
function_checked:
        call    float_call_hl
        ; falls through

; Stop if the carry is set.
function_check:
        ret     nc
        ; falls through

function_bad_argument:
        call    function_fail
        db      "bad argument for &",0

function_unknown:
        call    function_fail
        db      "unknown function &",0

; Stop with the message that follows the call, and then the function's name.
function_fail:
        pop     hl
        ld      de,function_message
        call    function_append
        call    function_name
        ld      a,FUNCTION_LONGEST_SHOWN
function_copy_name:
        dec     bc
        bit     7,b
        jr      nz,function_report
        ldi
        inc     bc
        dec     a
        jr      nz,function_copy_name
        ; falls through

; Stop with the message that has been put together.
; In:  DE -> its end
function_report:
        xor     a
        ld      (de),a
        ld      hl,function_message
        push    hl
        ld      bc,(stack_text)
        jp      error_report

; In:  HL -> text, ended by 0; DE -> the end of the message so far
; Out: DE -> its new end.  Uses A, BC and HL.
function_append:
        ld      a,(hl)
        or      a
        ret     z
        ldi
        jr      function_append

; &CONT does what the loop's ) would.
function_continue:
        pop     hl
        ld      bc,(stack_text)
        push    ix
        TICK
        pop     ix
        pop     af
        push    af
        cp      RECORD_LOOP
        jr      nz,function_no_loop
        pop     af
        pop     hl
        push    hl
        push    af
        jp      literal_leave
function_no_loop:
        FAIL    "&CONT is outside a loop"

function_end:                           ; -> past the name
        dw      0
