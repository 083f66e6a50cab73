; The codes of Windows-1252's bytes 80h to 9Fh.
decode_windows:
        dw      20ACh,0081h,201Ah,0192h,201Eh,2026h,2020h,2021h
        dw      02C6h,2030h,0160h,2039h,0152h,008Dh,017Dh,008Fh
        dw      0090h,2018h,2019h,201Ch,201Dh,2022h,2013h,2014h
        dw      02DCh,2122h,0161h,203Ah,0153h,009Dh,017Eh,0178h
