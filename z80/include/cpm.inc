; What every CP/M 2.2 offers to a program.

; Page zero. On a board with no CP/M it is elsewhere: see board/board.inc.
        if      !(defined PAGE_ZERO)
PAGE_ZERO       equ     0
        endif
WARM_BOOT       equ     PAGE_ZERO
IOBYTE          equ     0003h
DRIVE_AND_USER  equ     0004h           ; user in the high half, drive in the low
BDOS            equ     PAGE_ZERO+5
MEMORY_TOP      equ     PAGE_ZERO+6     ; word: the first address that a program may not use
DEFAULT_FCB     equ     005Ch
SECOND_FCB      equ     006Ch
DEFAULT_DMA     equ     0080h           ; holds the command tail on entry
TPA             equ     PAGE_ZERO+100h

; File control block
FCB_DRIVE       equ     0               ; 0 for the current drive, 1 for A
FCB_NAME        equ     1
FCB_TYPE        equ     9
FCB_EXTENT      equ     12
FCB_MODULE      equ     14
FCB_RECORDS     equ     15              ; how many the extent holds
FCB_NEW_NAME    equ     16              ; for a rename: drive, name and type again
FCB_RECORD      equ     32
FCB_RANDOM      equ     33
FCB_SIZE        equ     36
NAME_LENGTH     equ     8
TYPE_LENGTH     equ     3
RECORD_SIZE     equ     128

; BDOS functions: the number goes in C, the argument in DE
C_READ          equ     1
C_WRITE         equ     2
C_WRITESTR      equ     9
C_READSTR       equ     10
C_STAT          equ     11
DRV_ALLRESET    equ     13
DRV_SET         equ     14
F_OPEN          equ     15
F_CLOSE         equ     16
F_SFIRST        equ     17
F_SNEXT         equ     18
F_DELETE        equ     19
F_READ          equ     20
F_WRITE         equ     21
F_MAKE          equ     22
F_RENAME        equ     23
DRV_LOGINVEC    equ     24
DRV_GET         equ     25
F_DMAOFF        equ     26
DRV_ALLOCVEC    equ     27
DRV_SETRO       equ     28
DRV_ROVEC       equ     29
F_ATTRIB        equ     30
DRV_DPB         equ     31
F_USERNUM       equ     32
F_READRAND      equ     33
F_WRITERAND     equ     34
F_SIZE          equ     35
F_RANDREC       equ     36
DRV_RESET       equ     37
F_WRITEZF       equ     40

; Four functions of CP/M 3. A plain 2.2 ignores them.
F_ERRMODE       equ     45
ERRORS_RETURNED equ     0FFh            ; a failure gives its code, and not Bdos Err
T_GET           equ     105
P_CODE          equ     108
CODE_SUCCEEDED  equ     0
CODE_WARNING    equ     0FE57h          ; zmouse's own; to CP/M 3, just another success
CODE_FAILED     equ     0FF01h
CODE_INTERRUPTED equ    0FFFEh
C_MODE          equ     109
MODE_ONLY_CTRL_C equ    01h             ; C_STAT reports no other key
MODE_KEEP_CTRL_C equ    08h             ; C_READSTR gives ^C to the program
MODE_RECALL     equ     80h             ; our own: in C_READSTR, Up and Down recall earlier lines

; zmouse's own: how to read the Mouse source that an FCB names. The result is 0 for
; no advice, or an ADVICE_ number, and then the DMA buffer has lines to show, ended by 0.
F_ADVISE        equ     0E0h
ADVICE_83       equ     1
ADVICE_CPM      equ     2
ADVICE_79       equ     3
ADVICE_2002     equ     4
ADVICE_16       equ     5
ADVICE_DIALECT  equ     07h             ; the bits that hold those
ADVICE_REVERSED equ     20h             ; added if the file's first line asks for 79r
ADVICE_WIDE     equ     40h             ; added if it asks for 32-bit cells
ADVICE_DOCUMENT equ     80h             ; added for a WordStar document

; zmouse's own: gives 1 if a host file has the FCB's name, but is hidden because its type is too
; long.
F_LONG_TYPE     equ     0E1h

; zmouse's own, for saving a text. A "stamped name" is an FCB's drive, name and type, followed by
; a stamp: a checksum of the file as it was last seen.
FCB_STAMP       equ     12
STAMP_SIZE      equ     8
F_STAMP         equ     0E2h            ; DE -> a stamped name, whose stamp it fills in
STAMP_MORE_TEXT equ     1               ; its result if text was added after the file's ^Z
F_DRAFT         equ     0E3h            ; DE -> FCB. Starts a draft; gives 1 if the drive has F_REPLACE
F_DRAFT_WRITE   equ     0E4h            ; adds the DMA buffer to the draft
F_REPLACE       equ     0E5h            ; DE -> a stamped name. The draft becomes that file, in one step
REPLACE_CHANGED equ     1               ; its result if the stamp was out of date. Only the stamp is updated

; zmouse's own: keep a copy of unsaved text in a rescue file, or with DE = 0 erase that file.
; DE -> four addresses: an FCB with the text's name, and its three parts, each ended by 0.
; In them ^Z stands for CR LF.
F_RESCUE        equ     0E6h
