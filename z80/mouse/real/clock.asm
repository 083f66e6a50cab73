; The date and time, from BDOS 105. It counts days from 1, on 1 January 1978.

CLOCK_FIRST_YEAR equ    1978
CLOCK_DAYS_BEFORE equ   2921            ; from 1 January 1970 to day 0

; &YEAR, &MONTH, &DOM, &DOW, &DOY, &HOUR, &MIN and &SEC
; In:  HL -> the field
clock_field:
        push    hl
        call    clock_read
        call    clock_find_date
        pop     hl
        ; falls through

; In:  HL -> a word to push
clock_push:
        ld      a,(hl)
        inc     hl
        ld      h,(hl)
        ld      l,a
        jp      float_push_word

; &TIME is the seconds since 1970 began, by the same clock.
clock_time:
        call    clock_read
        ld      hl,clock_days
        call    clock_push
        ld      hl,CLOCK_DAYS_BEFORE
        call    float_push_word
        call    float_add
        ld      hl,24
        ld      de,clock_hour
        call    clock_add_smaller
        ld      hl,60
        ld      de,clock_minute
        call    clock_add_smaller
        ld      hl,60
        ld      de,clock_second
        ; falls through

; X -- X*HL + the word at DE
clock_add_smaller:
        push    de
        call    math_times_word
        pop     hl
        call    clock_push
        jp      float_add

; Set the count of days, and the hour, minute and second.
clock_read:
        ld      hl,0
        ld      (clock_days),hl
        ld      hl,clock_days
        ld      a,T_GET
        push    ix
clock_call_bdos:
        call    system_call
        pop     ix
        call    clock_from_decimal
        ld      (clock_second),hl
        ld      a,(clock_days+3)
        call    clock_from_decimal
        ld      (clock_minute),hl
        ld      a,(clock_days+2)
        call    clock_from_decimal
        ld      (clock_hour),hl
        ld      hl,(clock_days)
        ld      a,h
        or      l
        ret     nz
        call    function_fail
        db      "this CP/M has no clock for &",0

; Out: HL = the value of the two decimal digits in A.  Uses A.
clock_from_decimal:
        ld      l,a
        and     0F0h
        rrca
        rrca
        ld      h,a                     ; four times the tens
        rrca
        add     a,h
        ld      h,a
        ld      a,l
        sub     h
        ld      l,a
        ld      h,0
        ret

; Work out the fields of the date from the count of days.
clock_find_date:
        ld      hl,(clock_days)
        dec     hl
        push    hl
        ld      de,-7
clock_pass_week:
        add     hl,de
        jr      c,clock_pass_week
        ld      de,7+1                  ; day 1 was a Sunday
        add     hl,de
        ld      (clock_day_of_week),hl
        pop     hl
        ld      bc,CLOCK_FIRST_YEAR-1
clock_pass_year:
        inc     bc
        ld      de,365
        ld      a,c
        and     3
        jr      nz,clock_try_year
        ld      a,c
        cp      low 2100                ; the only multiple of 4 in range that is no leap year
        jr      z,clock_try_year
        inc     de
clock_try_year:
        or      a
        sbc     hl,de
        jr      nc,clock_pass_year
        add     hl,de
        ld      (clock_year),bc
        ld      a,e
        sub     low (365-28)
        ld      (clock_month_lengths+1),a
        inc     hl
        ld      (clock_day_of_year),hl
        dec     hl
        ld      iy,clock_month_lengths-1
        ld      bc,0
        ld      d,b
clock_pass_month:
        inc     c
        inc     iy
        ld      e,(iy+0)
        or      a
        sbc     hl,de
        jr      nc,clock_pass_month
        adc     hl,de                   ; and one more, for the borrow
        ld      (clock_day_of_month),hl
        ld      (clock_month),bc
        ret

clock_month_lengths:
        db      31,28,31,30,31,30,31,31,30,31,30,31

clock_days:                             ; as the BDOS fills it: days, hour, minute
        ds      4
clock_year:
        dw      0
clock_month:
        dw      0
clock_day_of_month:
        dw      0
clock_day_of_week:
        dw      0
clock_day_of_year:
        dw      0
clock_hour:
        dw      0
clock_minute:
        dw      0
clock_second:
        dw      0
