; Constants.

constant_zero:      DOUBLE  0000h,0000h,0000h,0000h     ; 0
constant_one:       DOUBLE  3FF0h,0000h,0000h,0000h     ; 1
constant_pi:        DOUBLE  4009h,21FBh,5444h,2D18h
constant_half_pi:   DOUBLE  3FF9h,21FBh,5444h,2D18h
constant_two_pi:    DOUBLE  4019h,21FBh,5444h,2D18h
constant_degree:    DOUBLE  3F91h,0DF46h,0A252h,9D39h   ; pi/180
constant_grad:      DOUBLE  3F90h,15BFh,9217h,271Ah     ; pi/200
constant_modulus:   DOUBLE  41DFh,0FFFFh,0FFC0h,0000h   ; 2^31-1

; Units
constant_inch:      DOUBLE  4004h,51EBh,851Eh,0B852h    ; 2.54 cm
constant_pound:     DOUBLE  3FDDh,07A8h,4AB7h,5E51h     ; 0.45359237 kg
constant_gallon:    DOUBLE  400Eh,4885h,0FB57h,23D3h    ; 3.7854118 l

; Physics, in SI units, at the values that Mouse-2002 has always had
constant_c:         DOUBLE  41B1h,0DE78h,4A00h,0000h    ; 299792458
constant_e:         DOUBLE  3C07h,0A4DAh,0F4Ch,4DD9h    ; 1.60217653E-19
constant_g:         DOUBLE  3DD2h,588Ch,0FC3Dh,0EBE5h   ; 6.6742E-11
constant_g0:        DOUBLE  4023h,9D01h,3A92h,0A305h    ; 9.80665
constant_h:         DOUBLE  390Bh,860Bh,0A2C5h,0AF58h   ; 6.6260693E-34
constant_hbar:      DOUBLE  38E1h,85A6h,0DF1Dh,0A703h   ; 1.05457168E-34
constant_mu0:       DOUBLE  3EB5h,1537h,0F99h,0F6CBh    ; 4E-7 pi
constant_eps0:      DOUBLE  3DA3h,7876h,0F14Dh,0ED30h   ; 1/(mu0 c^2)
constant_me:        DOUBLE  39B2h,79DCh,0A33Bh,4CD7h    ; 9.1093826E-31
constant_mp:        DOUBLE  3A60h,9099h,8E69h,44B9h     ; 1.67262171E-27
constant_mn:        DOUBLE  3A60h,9671h,0F4EFh,5B2Fh    ; 1.67492728E-27
constant_na:        DOUBLE  44DFh,0E186h,0C11h,6C00h    ; 6.0221415E+23
constant_kb:        DOUBLE  3B30h,0B0E8h,059Ah,0D86Ch   ; 1.3806505E-23
constant_au:        DOUBLE  4241h,6A5Dh,2BD8h,0000h     ; 1.4959787E+11
constant_gm_earth:  DOUBLE  42F6h,0A864h,0E634h,0800h   ; 3.9860005E+14
constant_gm_sun:    DOUBLE  441Ch,0C705h,2CE1h,0A836h   ; 1.32712438E+20
constant_r_earth:   DOUBLE  4158h,54A7h,0000h,0000h     ; 6378140
