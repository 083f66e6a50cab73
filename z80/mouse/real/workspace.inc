; What Mouse-2002 adds to the memory that follows the .COM file.

        include "float/workspace.asm"
literal_slots:
        RESERVE LITERAL_SLOTS*LITERAL_SLOT_SIZE
function_message:
        RESERVE FUNCTION_MESSAGE_SIZE
streams:
        RESERVE STREAMS*STREAM_SIZE
array:
        RESERVE ARRAY_CELLS*CELL_SIZE
