; Source in a ROM's interpreter. It is always a text in memory that ends with ^Z.

; Go back to the start of the program's source, or past a first line that begins with #!.
; Uses A and HL.
source_rewind:
        ld      hl,1
        ld      (source_line),hl
        dec     hl
        ld      (source_column),hl
        ld      hl,(program_source)
        ld      a,(hl)
        cp      '#'
        jr      nz,source_rewound
        inc     hl
        ld      a,(hl)
        dec     hl
        cp      '!'
        jr      nz,source_rewound
source_pass_shebang:
        inc     hl
        ld      a,(hl)
        cp      CTRL_Z
        jr      z,source_rewound
        cp      CR
        jr      nz,source_pass_shebang
source_rewound:
        ld      (source_next),hl
        ret

        include "mouse/source_lines.asm"

; Out: A = the next byte; HL -> past it.
source_take:
        ld      hl,(source_next)
        ld      a,(hl)
        inc     hl
        ld      (source_next),hl
        ret

source_next:
        dw      0
source_line:                            ; of the character last read
        dw      0
source_column:
        dw      0
