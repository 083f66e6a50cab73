; What cells of 32 bits add to integer/.

        include "mouse/wide/registers.asm"
        include "mouse/wide/stack.asm"
        include "mouse/wide/arithmetic.asm"
        include "mouse/wide/divide.asm"
        include "mouse/wide/numbers.asm"
