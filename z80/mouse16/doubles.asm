; Doubles as values. They are worked on by z80/float, on a stack of its own that
; IX points to. Each operator here takes Y and X.

; Pop from the stack of doubles onto the stack of values.
double_push:
        push    ix
        pop     hl
        call    float_drop
        ld      bc,FLOAT_SIZE
        ld      a,TAG_DOUBLE
        call    heap_store
        jp      stack_push

; Move Y and X to an empty stack of doubles.
; Out: carry set, and both left, if one is a string that is not numeric
double_operands:
        ld      ix,double_stack
        call    stack_peek_y
        call    double_of
        ret     c
        call    stack_peek
        call    double_of
        ret     c
        jp      stack_drop_two

; Push a value on the stack of doubles.
; In:  A, DE = a number or a string
; Out: carry set, and nothing pushed, for a string that is not numeric
double_of:
        cp      TAG_SMALL
        jr      z,double_of_small
        call    span_of_bytes
        cp      TAG_STRING
        jp      z,numeric_read
        cp      TAG_LONG
        jr      z,double_of_integer
        call    float_push
        or      a
        ret
double_of_small:
        ex      de,hl
        push    hl
        bit     7,h
        call    nz,float_negate_hl
        call    float_push_word
        pop     af
        jp      float_negate_if
double_of_integer:
        ld      h,high long_z
        call    integer_load
        push    af
        ld      de,0
        call    double_of_long
        pop     af
        jp      float_negate_if

; Push the nearest double to H times 2 to the power DE.
double_of_long:
        ld      c,0
        ; falls through

; The same, for a number that is a little more than H if C is not 0.
;
; Its top eight bytes, shifted twice to suit wide_push_long, have at least 55 bits.
; The last bit is set if any bit below them is, which gives the same rounding.
double_of_inexact:
        ld      l,0
        ld      l,(hl)
        push    hl
        push    de
        ld      de,double_top_bytes+FLOAT_SIZE
        ld      b,FLOAT_SIZE
double_next_top_byte:
        ld      a,l
        or      a
        jr      z,double_store_top_byte
        ld      a,(hl)
        dec     l
double_store_top_byte:
        dec     de
        ld      (de),a
        djnz    double_next_top_byte
        ld      a,c
        inc     l
        jr      double_test_low_bytes
double_next_low_byte:
        or      (hl)
double_test_low_bytes:
        dec     l
        jr      nz,double_next_low_byte
        call    double_halve_top_bytes
        call    double_halve_top_bytes
        or      a
        jr      z,double_scale
        set     0,(hl)
double_scale:
        ld      bc,FLOAT_SIZE
        add     ix,bc
        ld      (wide_result),ix
        call    wide_push_long
        pop     de
        pop     hl
        ld      h,0
        add     hl,hl
        add     hl,hl
        add     hl,hl
        add     hl,de
        ld      de,2-8*FLOAT_SIZE
        add     hl,de
        ld      b,h
        ld      c,l
        call    wide_scale
        jp      wide_leave

; Out: HL -> double_top_bytes; A is not 0 if it was not, or if a one fell out.  Uses B.
double_halve_top_bytes:
        ld      hl,double_top_bytes+FLOAT_SIZE
        ld      b,FLOAT_SIZE
        or      a
double_halve_next:
        dec     hl
        rr      (hl)
        djnz    double_halve_next
        ret     nc
        or      1
        ret

; One operand: 0-X.
double_negate:
        ld      ix,double_stack
        ld      hl,0
        call    float_push_word
        call    stack_pop
        call    double_of
        jr      double_difference

double_subtract:
        call    double_operands
double_difference:
        FLOAT   float_subtract
        jp      double_push

double_add:
        call    double_operands
double_sum:
        FLOAT   float_add
        jp      double_push

double_multiply:
        call    double_operands
        FLOAT   float_multiply
        jp      double_push

double_power:
        call    double_operands
        call    float_kind
        cp      FLOAT_ZERO
        ld      hl,1
        jr      z,double_push_word
        ld      e,a
        call    float_drop
        call    float_kind
        ld      bc,FLOAT_SIZE
        add     ix,bc
        or      e
        cp      FLOAT_NAN
        jr      nc,double_sum
        FLOAT   float_power
        jp      nc,double_push
        FAIL    "no such power"
double_push_word:
        call    float_push_word
        jp      double_push

double_top_bytes:
        ds      FLOAT_SIZE
