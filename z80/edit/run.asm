; Saving the program and running it.
;
; MOUSE.COM is loaded over the editor, and chooses the dialect as it does at A>.
; One page stays behind, to bring the editor back: see resident.asm.

RUN_STACK_SIZE  equ     40h

run_program:
        call    run_check_type
        ld      a,(file_is_new)
        ld      hl,text_is_changed
        or      (hl)
        call    nz,file_save
        call    run_check_type          ; saving may have given it another name
        ld      hl,run_stopped
        ld      (disk_handler),hl
        call    run_find_editor
        call    run_find_interpreter
        call    run_write_command
        call    screen_clear
        call    resident_install
        ; falls through

; The loader and its FCB go to the top of memory, out of the interpreter's way.
run_start:
        ld      hl,(MEMORY_TOP)
        ld      l,0
        ld      sp,hl
        ld      de,WARM_BOOT
        push    de
        ld      de,TPA
        push    de
        dec     h
        push    hl
        ex      de,hl
        ld      hl,reload_records
        ld      bc,RELOAD_SIZE
        ldir
        push    de
        ld      hl,disk_fcb
        ld      c,FCB_SIZE
        ldir
        pop     de
        ld      hl,TPA
        ret
        NOT_ABOVE RELOAD_SIZE+FCB_SIZE+RUN_STACK_SIZE,100h

; End the command unless the file is a Mouse program.
run_check_type:
        ld      hl,name_mouse_types
run_try_type:
        push    hl
        ld      de,name_file+FCB_TYPE
        ld      b,TYPE_LENGTH
        call    name_compare
        pop     hl
        ret     z
        ld      de,TYPE_LENGTH
        add     hl,de
        ld      a,(hl)
        or      a
        jr      nz,run_try_type
        FINISH  "Only a file of type MOU, MSE, M79, M02 or M16 can be run"

; Find the drive that has this EDIT.COM. CP/M does not tell a program where it came from, and
; another editor may have the same name, so the first record is compared.
run_find_editor:
        ld      hl,resident_editor
        ld      de,run_is_editor
        call    run_search
        ret     z
        FINISH  "To come back from a run, this EDIT.COM must be on A: or a drive in use"
run_is_editor:
        ld      c,F_READ
        call    disk_call_on_file
        ret     nz
        ld      hl,DEFAULT_DMA
        ld      de,TPA
        ld      b,RECORD_SIZE
        jp      name_compare

; Out: disk_fcb = MOUSE.COM, open.
run_find_interpreter:
        ld      hl,run_interpreter
        ld      de,run_fits
        call    run_search
        ret     z
        FINISH  "To run it, MOUSE.COM must be on A: or a drive in use, and fit in memory"
run_fits:
        ld      c,F_SIZE
        call    disk_call_on_file
        ld      hl,(disk_fcb+FCB_RANDOM)
        dec     hl
        srl     h
        rr      l                       ; the last page that it fills, from 0
        ld      a,h
        or      a
        ret     nz
        ld      a,(MEMORY_TOP+1)
        sub     (high TPA)+3            ; and the resident page, and the loader's
        cp      l
        sbc     a,a
        ret     nz
        ld      hl,run_interpreter
        call    disk_open
        sub     1
        sbc     a,a
        ret

; Look on the current drive, and then on each that is logged in, as A always is.
; In:  HL -> a name, whose drive is filled in; DE -> a routine that gives Z if the open file is right
; Out: Z if such a file was found.
run_search:
        ld      (run_test+1),de
        push    hl
        ld      c,DRV_GET
        call    BDOS
        pop     hl
        inc     a
        ld      (hl),a
        call    run_try_drive
        ret     z
        ld      (hl),0
run_next_drive:
        inc     (hl)
        call    run_try_drive
        ret     z
        ld      a,(hl)
        cp      DISK_DRIVES
        jr      c,run_next_drive
        or      a
        ret

; Keeps HL.
run_try_drive:
        push    hl
        call    disk_prepare
        ld      c,DRV_LOGINVEC
        call    disk_test_drive
        pop     hl
        push    hl
        call    nz,disk_open
        pop     hl
        jr      z,run_not_here
        push    hl
run_test:
        call    0
        pop     hl
        ret
run_not_here:
        or      0FFh
        ret

; Set up the command tail and the default FCB, as the CCP would.
run_write_command:
        ld      hl,run_switches
        ld      (row_detail),hl
        ld      hl,run_command_words
        call    row_compose
        xor     a
        ld      (de),a
        ld      a,e
        sub     low row_cells
        ld      (DEFAULT_DMA),a
        COPY    row_cells,DEFAULT_DMA+1,COLUMNS
        COPY    name_file,DEFAULT_FCB,NAME_SIZE
        ld      b,FCB_SIZE-NAME_SIZE
        xor     a
        jp      disk_prepare_next

run_stopped:
        call    status_finish
        db      "It cannot be run: ",THE_DETAIL,0

run_command_words:
        db      " ",THE_FILE," ",THE_DETAIL,0
run_interpreter:
        db      0,"MOUSE   COM"
run_switches:                           ; ended by 0
        ds      SWITCHES_SIZE
