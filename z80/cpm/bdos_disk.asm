; The BDOS's drive and file functions, whose work the host adapter does, and their errors.

; In:  C = function, 13 or more; DE = argument
; Out: HL = result.
bdos_disk_function:
        ld      hl,bdos_disk_parameters
        cp      DRV_DPB
        jr      z,bdos_fill_table
        ld      hl,bdos_allocation
        cp      DRV_ALLOCVEC
        jr      z,bdos_fill_table
        cp      C_MODE
        jp      z,bdos_console_mode
        ld      hl,0
        cp      HOST_START              ; the adapter's own functions are no part of CP/M
        ret     nc
        cp      P_CODE
        jr      z,bdos_return_code
        call    bdos_call_host
        ret     z
        push    hl
        ld      c,HOST_ERROR
        call    bdos_call_host
        ld      c,a
        ld      b,0
        ld      e,h
        ld      hl,bdos_error_vectors-2
        call    nz,bdos_jump_by_table
        pop     hl
        ret

; In:  HL -> a table for the host adapter to fill.  Keeps HL.
bdos_fill_table:
        push    hl
        ex      de,hl
        call    bdos_call_host
        pop     hl
        ret

; Function 108, of CP/M 3.
bdos_return_code:
        ld      a,d
        and     e
        inc     a                       ; FFFFh only asks for the code
        jr      z,bdos_call_host
        ld      a,d
        inc     a                       ; a code from FF00h up is a failure
        ld      a,MARK_FAILURE
        jr      z,bdos_mark_output
        ld      hl,CODE_WARNING
        or      a
        sbc     hl,de
        ld      a,MARK_WARNING
        jr      z,bdos_mark_output
        ld      a,MARK_OUTPUT
bdos_mark_output:
        out     (PORT_MARK),a
        ; falls through

; In:  C = function, DE = argument
; Out: HL = result, A = L, Z if that is 0.
bdos_call_host:
        ld      a,d
        out     (PORT_HOST_HIGH),a
        ld      a,e
        out     (PORT_HOST_LOW),a
        ld      a,c
        out     (PORT_HOST_CALL),a
        in      a,(PORT_HOST_HIGH)
        ld      h,a
        in      a,(PORT_HOST_LOW)
        ld      l,a
        or      a
        ret

; The error vectors lead here.
; In:  C = the drive's letter
bdos_bad_sector:
        call    bdos_stop
        db      "Bad Sector$"
bdos_select:
        call    bdos_stop
        db      "Select$"
bdos_read_only:
        call    bdos_stop
        db      "R/O$"
bdos_file_read_only:
        call    bdos_stop
        db      "File R/O$"

; End the program, and its batch, with the text that follows the call. CP/M waits
; for a key here. We do not, since that would eat a key of piped input.
bdos_stop:
        ld      a,c
        ld      (bdos_error_drive),a
        ld      a,HOST_END_BATCH
        out     (PORT_HOST_CALL),a
        ld      c,P_CODE
        ld      de,CODE_FAILED
        call    bdos_return_code
        call    line_break
        ld      de,bdos_error_heading
        call    bdos_write_string
        pop     de
        call    bdos_write_string
        call    line_break
        rst     WARM_BOOT

bdos_error_heading:
        db      "Bdos Err On "
bdos_error_drive:
        db      "A: $"
