# Assembles roms/ with pasmo. `make OUT=folder` builds somewhere else.

OUT ?= ../roms
INCLUDES := $(wildcard include/*)
MOUSE := $(INCLUDES) $(wildcard mouse/*.* mouse/*/*)
COMPILED := $(MOUSE) $(wildcard compiled/*.* compiled/*/*)

ASSEMBLE = pasmo -I . --bin $< $@ $(basename $@).SYM

all: $(addprefix $(OUT)/,BOOT.ROM RUNTIME.BIN FLOPPY.ROM MOUSE.COM MOUSE32.COM MOUSE79.COM MOUSE79W.COM MOUSE02.COM MOUSE16.COM)
all: $(addprefix $(OUT)/,EDIT.COM BOARD.BIN BOARD.MOV RUNTIME.MOV RUNTIME32.BIN RUNTIME32.MOV)
all: $(addprefix $(OUT)/,RUNTIME_SMALL.BIN RUNTIME_SMALL.MOV)

$(OUT)/BOOT.ROM: cpm/boot.asm $(INCLUDES) $(wildcard cpm/*)
	$(ASSEMBLE)

$(OUT)/FLOPPY.ROM: floppy/boot.asm floppy/tarbell.inc cpm/hardware.inc
	$(ASSEMBLE)

$(OUT)/RUNTIME.BIN: compiled/runtime.asm $(COMPILED)
	$(ASSEMBLE)

$(OUT)/RUNTIME32.BIN: compiled/runtime32.asm $(COMPILED)
	$(ASSEMBLE)

$(OUT)/RUNTIME_SMALL.BIN: compiled/runtime_small.asm $(COMPILED)
	$(ASSEMBLE)

$(OUT)/MOUSE.COM: mouse/mouse.asm $(MOUSE)
	$(ASSEMBLE)

$(OUT)/MOUSE32.COM: mouse/mouse32.asm $(MOUSE)
	$(ASSEMBLE)

$(OUT)/MOUSE79W.COM: mouse/mouse79w.asm $(MOUSE)
	$(ASSEMBLE)

$(OUT)/MOUSE79.COM: mouse/mouse79.asm $(MOUSE)
	$(ASSEMBLE)

$(OUT)/MOUSE02.COM: mouse/mouse02.asm $(MOUSE) $(wildcard float/*.asm)
	$(ASSEMBLE)

$(OUT)/EDIT.COM: edit/edit.asm $(INCLUDES) $(wildcard edit/*)
	$(ASSEMBLE)

$(OUT)/MOUSE16.COM: mouse16/mouse16.asm $(MOUSE) $(wildcard mouse16/* float/*.asm)
	$(ASSEMBLE)

$(OUT)/BOARD.BIN: mouse/mouse_rom.asm $(MOUSE) $(wildcard board/*)
	$(ASSEMBLE)

# The same code at other addresses, from which `zmouse rom` finds out how to move it.
$(OUT)/BOARD.MOV: mouse/mouse_rom.asm $(MOUSE) $(wildcard board/*)
	pasmo -I . --equ MOVED=1 --bin $< $@

$(OUT)/RUNTIME.MOV: compiled/runtime.asm $(COMPILED)
	pasmo -I . --equ PAGE_ZERO=512 --bin $< $@

$(OUT)/RUNTIME32.MOV: compiled/runtime32.asm $(COMPILED)
	pasmo -I . --equ PAGE_ZERO=512 --bin $< $@

$(OUT)/RUNTIME_SMALL.MOV: compiled/runtime_small.asm $(COMPILED)
	pasmo -I . --equ PAGE_ZERO=512 --bin $< $@

.PHONY: all
.DELETE_ON_ERROR:
