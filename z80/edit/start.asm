; Starting, and leaving.

START_LEAST_TEXT equ 8000h+100h         ; the cut buffer is small if a large one would leave less
START_LARGE_CUT equ     1000h
START_SMALL_CUT equ     100h

start:
        ld      sp,editor_stack
        call    start_prepare
        call    start_read_tail
        jr      z,start_editing
        call    load_open
        call    load_mention_rescue
        ; falls through

start_editing:
        ld      a,0FFh
        ld      (start_has_screen),a
        call    view_clear
        jp      keys_next

; Share out the memory, and find the BIOS.
start_prepare:
        call    screen_connect
        ld      hl,(MEMORY_TOP)
        ld      l,0
        ld      (change_cut_limit),hl
        ld      de,-START_LARGE_CUT
        ld      a,h
        cp      high (text_area+START_LEAST_TEXT+START_LARGE_CUT)+1
        jr      nc,start_place_cut
        ld      de,-START_SMALL_CUT
start_place_cut:
        add     hl,de
        ld      (change_cut_start),hl
        ld      (change_cut_end),hl
        dec     hl
        ld      a,high text_area
        cp      h
        jp      c,text_reset
        FINISH  "There is not enough memory"

; The command is a name or none, and then any switches for MOUSE.
; Out: NZ if there is a name, which is in name_wanted; carry if it has no type.
start_read_tail:
        ld      hl,DEFAULT_DMA
        ld      a,(hl)
        cp      RECORD_SIZE-1
        jr      nc,start_usage
        inc     hl
        ld      e,a
        ld      d,0
        ex      de,hl
        add     hl,de
        ld      (hl),0
        ex      de,hl
        call    name_skip_blanks
        ret     z
        cp      '/'
        jr      z,start_usage
        call    name_parse
        push    af
        call    name_skip_blanks
        jr      z,start_have_tail
        cp      '/'
        jr      nz,start_usage
        ld      de,run_switches
        ld      bc,SWITCHES_SIZE
start_copy_switches:
        ld      a,(hl)
        or      a
        jr      z,start_have_tail
        ldi
        jp      pe,start_copy_switches
start_usage:
        FINISH  "Use EDIT FILE, with any switches for MOUSE after it"
start_have_tail:
        pop     af
        ld      a,0
        inc     a
        ret

; Print a message and leave, for a failure before the screen is first drawn.
; In:  HL -> message
start_refuse:
        call    row_compose
        ld      hl,row_cells
start_refuse_next:
        push    de
        push    hl
        ld      e,(hl)
        call    start_write
        pop     hl
        pop     de
        inc     l
        ld      a,l
        cp      e
        jr      c,start_refuse_next
        call    start_new_line
        ld      de,CODE_FAILED
        ld      c,P_CODE
        call    start_call_ours
        rst     WARM_BOOT

start_leave:
        call    rescue_erase
        call    screen_clear
        rst     WARM_BOOT

; This goes through the BDOS, which counts columns for the next program.
start_new_line:
        ld      e,CR
        call    start_write
        ld      e,LF
start_write:
        ld      c,C_WRITE
        jp      BDOS

; Clear the return code and the modes that a failure or an interpreter has set. The CCP would
; do this, but has not run.
start_reset_modes:
        ld      c,P_CODE
        call    start_reset_mode
        ld      c,C_MODE
        call    start_reset_mode
        ld      c,F_ERRMODE
start_reset_mode:
        ld      de,0
        ; falls through

; Other emulators complain of a function that they do not have, so only zmouse is asked.
; In:  C = function, DE = argument
start_call_ours:
        call    start_is_ours
        jp      z,BDOS
        ret

; Out: Z if the BDOS's serial number begins "zm".  Uses A and HL.
start_is_ours:
        ld      hl,(MEMORY_TOP)
        ld      l,1
        ld      a,'m'
        cp      (hl)
        ret     nz
        dec     l
        ld      a,'z'
        cp      (hl)
        ret

start_has_screen:                       ; not 0 once the screen has been drawn
        db      0
