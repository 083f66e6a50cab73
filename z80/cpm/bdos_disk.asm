; The BDOS's drive and file functions. The host adapter does their work.

; In:  C = function, 13 or more; DE = argument
; Out: HL = result.
bdos_disk_function:
        ld      hl,bdos_disk_parameters
        cp      DRV_DPB
        ret     z
        ld      hl,bdos_allocation
        cp      DRV_ALLOCVEC
        ret     z
        ld      hl,0
        cp      HOST_START              ; the adapter's own functions are no part of CP/M
        ret     nc
        cp      P_CODE
        jr      nz,bdos_call_host
        ld      a,d
        inc     a                       ; a code from FF00h up is a failure,
        jr      nz,bdos_call_host
        ld      a,e
        inc     a                       ; but FFFFh only asks for the code
        jr      z,bdos_call_host
        ld      a,MARK_FAILURE
        out     (PORT_MARK),a
        ; falls through

bdos_call_host:
        ld      a,e
        out     (PORT_HOST_LOW),a
        ld      a,d
        out     (PORT_HOST_HIGH),a
        ld      a,c
        out     (PORT_HOST_CALL),a
        in      a,(PORT_HOST_LOW)
        ld      l,a
        in      a,(PORT_HOST_HIGH)
        ld      h,a
        ret

; A folder has no geometry, so every drive claims to be an empty 4 MB disk
; whose directory entries hold one extent each.
DISK_BLOCKS     equ     2048
DISK_BLOCK_SHIFT equ    4
DISK_BLOCK_RECORDS equ  1 shl DISK_BLOCK_SHIFT

bdos_disk_parameters:
        dw      64                      ; records a track
        db      DISK_BLOCK_SHIFT,DISK_BLOCK_RECORDS-1
        db      0                       ; extent mask
        dw      DISK_BLOCKS-1
        dw      1023                    ; last directory entry
        db      0FFh,0FFh               ; directory blocks
        dw      0                       ; the disk is never changed
        dw      0                       ; no system tracks

bdos_allocation:
        db      0FFh,0FFh
        ds      DISK_BLOCKS/8 - 2
