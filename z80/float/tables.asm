; Constants and polynomials, as wide numbers.  Written by tables.py.

table_one:
        db      000h,000h,000h,000h,000h,000h,000h,010h,000h,000h,000h ; 1.0
table_ten:
        db      000h,000h,000h,000h,000h,000h,000h,014h,000h,003h,000h ; 10.0
table_half_pi:
        db      047h,018h,02Dh,044h,054h,0FBh,021h,019h,000h,000h,000h ; 1.570796327
table_ln_2:
        db      035h,0EFh,039h,0FAh,0FEh,042h,02Eh,016h,000h,0FFh,0FFh ; 0.6931471806
table_ln_2_high:
        db      000h,000h,020h,0FAh,0FEh,042h,02Eh,016h,000h,0FFh,0FFh ; 0.6931471806
table_ln_2_low:
        db      000h,073h,076h,03Ch,079h,035h,0EFh,019h,000h,0D7h,0FFh ; 7.371002565e-13
table_log2_e:
        db      017h,0FEh,082h,02Bh,065h,047h,015h,017h,000h,000h,000h ; 1.442695041
table_log10_e:
        db      033h,00Eh,0E5h,026h,015h,07Bh,0CBh,01Bh,000h,0FEh,0FFh ; 0.4342944819

; (e^X-1)/X, for X from -0.347 to 0.347; error 2.5e-19.
table_exp:
        db      11
        db      0F6h,0C5h,08Ch,085h,0BDh,0F7h,0F7h,011h,000h,0E3h,0FFh ; 2.091823142e-9
        db      0A8h,04Eh,03Fh,045h,0DCh,03Bh,0F6h,01Ah,000h,0E6h,0FFh ; 2.511018039e-8
        db      00Ah,0B4h,0BBh,0BBh,03Eh,04Dh,07Eh,012h,000h,0EAh,0FFh ; 2.755726303e-7
        db      068h,064h,0CDh,0D9h,051h,0DFh,01Dh,017h,000h,0EDh,0FFh ; 2.755724053e-6
        db      0BEh,084h,0AAh,09Fh,01Ah,0A0h,001h,01Ah,000h,0F0h,0FFh ; 2.480158734e-5
        db      0A2h,05Dh,040h,016h,01Bh,0A0h,001h,01Ah,000h,0F3h,0FFh ; 0.0001984126989
        db      054h,03Fh,05Ah,0C1h,016h,06Ch,0C1h,016h,000h,0F6h,0FFh ; 0.001388888889
        db      067h,0D6h,0F1h,010h,011h,011h,011h,011h,000h,0F9h,0FFh ; 0.008333333333
        db      0CEh,056h,055h,055h,055h,055h,055h,015h,000h,0FBh,0FFh ; 0.04166666667
        db      07Eh,05Ah,055h,055h,055h,055h,055h,015h,000h,0FDh,0FFh ; 0.1666666667
        db      000h,000h,000h,000h,000h,000h,000h,010h,000h,0FFh,0FFh ; 0.5
        db      0FFh,0FFh,0FFh,0FFh,0FFh,0FFh,0FFh,01Fh,000h,0FFh,0FFh ; 1.0

; 2 atanh(Z)/Z with X = Z^2, for X from 0.0 to 0.03222; error 3.5e-20.
table_log:
        db      8
        db      033h,08Ah,0E4h,074h,008h,0BDh,02Bh,011h,000h,0FDh,0FFh ; 0.1341472904
        db      07Ch,0C9h,0EFh,0F3h,050h,093h,0EFh,010h,000h,0FDh,0FFh ; 0.1323112626
        db      0E1h,042h,0C5h,0C0h,0CCh,055h,0B2h,013h,000h,0FDh,0FFh ; 0.153879857
        db      0E1h,090h,02Bh,096h,00Ch,0CCh,045h,017h,000h,0FDh,0FFh ; 0.1818175374
        db      0F4h,06Ah,0B0h,0F1h,02Bh,0C7h,071h,01Ch,000h,0FDh,0FFh ; 0.2222222294
        db      0D9h,008h,0AEh,03Ch,092h,024h,049h,012h,000h,0FEh,0FFh ; 0.2857142857
        db      00Bh,0A1h,0A3h,099h,099h,099h,099h,019h,000h,0FEh,0FFh ; 0.4
        db      0C8h,053h,055h,055h,055h,055h,055h,015h,000h,0FFh,0FFh ; 0.6666666667
        db      000h,000h,000h,000h,000h,000h,000h,010h,000h,001h,000h ; 2.0

; sin(Z)/Z with X = Z^2, for X from 0.0 to 0.6169; error 1.8e-21.
table_sin:
        db      7
        db      053h,073h,056h,040h,09Fh,0BCh,0A9h,01Ah,080h,0D7h,0FFh ; -7.578090161e-13
        db      01Fh,031h,043h,0E0h,0CCh,007h,012h,016h,000h,0DFh,0FFh ; 1.605835243e-10
        db      014h,039h,0EEh,0FDh,026h,045h,0E6h,01Ah,080h,0E6h,0FFh ; -2.505210478e-8
        db      0E3h,010h,039h,031h,0A5h,0E3h,01Dh,017h,000h,0EDh,0FFh ; 2.755731921e-6
        db      01Ch,085h,088h,001h,01Ah,0A0h,001h,01Ah,080h,0F3h,0FFh ; -0.0001984126984
        db      0CBh,009h,011h,011h,011h,011h,011h,011h,000h,0F9h,0FFh ; 0.008333333333
        db      052h,055h,055h,055h,055h,055h,055h,015h,080h,0FDh,0FFh ; -0.1666666667
        db      000h,000h,000h,000h,000h,000h,000h,010h,000h,000h,000h ; 1.0

; cos Z with X = Z^2, for X from 0.0 to 0.6169; error 3.0e-20.
table_cos:
        db      7
        db      0B4h,0DFh,061h,01Eh,071h,062h,0F7h,018h,080h,0DBh,0FFh ; -1.135337964e-11
        db      03Ch,050h,026h,019h,0D0h,096h,0EEh,011h,000h,0E3h,0FFh ; 2.087558238e-9
        db      016h,0B7h,010h,07Fh,072h,04Fh,07Eh,012h,080h,0EAh,0FFh ; -2.75573131e-7
        db      058h,04Dh,0E2h,0B1h,019h,0A0h,001h,01Ah,000h,0F0h,0FFh ; 2.480158728e-5
        db      0E7h,004h,03Ah,0C1h,016h,06Ch,0C1h,016h,080h,0F6h,0FFh ; -0.001388888889
        db      074h,036h,055h,055h,055h,055h,055h,015h,000h,0FBh,0FFh ; 0.04166666667
        db      0E3h,0FFh,0FFh,0FFh,0FFh,0FFh,0FFh,01Fh,080h,0FEh,0FFh ; -0.5
        db      000h,000h,000h,000h,000h,000h,000h,010h,000h,000h,000h ; 1.0

; atan(Z)/Z with X = Z^2, for X from 0.0 to 0.36; error 1.0e-19.
table_atan:
        db      15
        db      05Ah,07Fh,0A4h,0E9h,069h,0F9h,0DAh,017h,080h,0F7h,0FFh ; -0.002912032257
        db      019h,020h,0C6h,04Bh,077h,01Ch,09Eh,017h,000h,0F9h,0FFh ; 0.01153204192
        db      00Ch,009h,0FDh,087h,060h,000h,0FCh,017h,080h,0FAh,0FFh ; -0.02342224683
        db      063h,0E9h,060h,0FBh,077h,0B7h,064h,011h,000h,0FBh,0FFh ; 0.03397153225
        db      095h,09Fh,0C3h,090h,087h,073h,03Dh,015h,080h,0FBh,0FFh ; -0.04148446112
        db      01Bh,0C8h,0B1h,0BAh,0E5h,0C8h,020h,018h,000h,0FBh,0FFh ; 0.04712512783
        db      08Ah,0A9h,00Eh,065h,01Ah,085h,0E6h,01Ah,080h,0FBh,0FFh ; -0.05253997752
        db      00Dh,005h,0B0h,0D2h,0F2h,075h,01Ch,01Eh,000h,0FBh,0FFh ; 0.05881088819
        db      097h,083h,00Ah,0F5h,091h,0FBh,010h,011h,080h,0FCh,0FFh ; -0.06666538537
        db      058h,02Ah,070h,0EAh,082h,039h,0B1h,013h,000h,0FCh,0FFh ; 0.07692298361
        db      010h,032h,070h,018h,060h,0D1h,045h,017h,080h,0FCh,0FFh ; -0.09090908619
        db      041h,068h,0D9h,0C4h,01Bh,0C7h,071h,01Ch,000h,0FCh,0FFh ; 0.111111111
        db      02Ah,0FFh,064h,047h,092h,024h,049h,012h,080h,0FDh,0FFh ; -0.1428571429
        db      060h,0D5h,094h,099h,099h,099h,099h,019h,000h,0FDh,0FFh ; 0.2
        db      0C2h,052h,055h,055h,055h,055h,055h,015h,080h,0FEh,0FFh ; -0.3333333333
        db      000h,000h,000h,000h,000h,000h,000h,010h,000h,000h,000h ; 1.0

; A very long mantissa of pi/2, low byte first.
        db      0C3h,0B2h,075h,094h,07Bh,0A4h,0ABh,06Ch,0F0h,0EBh,099h,0A4h
        db      01Fh,0F5h,0C7h,022h,04Dh,073h,0BAh,08Ah,0C3h,006h,049h,01Bh
        db      0B3h,0E0h,077h,02Ch,014h,097h,00Fh,040h,0B8h,067h,08Bh,09Ch
        db      03Dh,0CAh,00Ch,025h,0C9h,0FCh,063h,089h,02Fh,082h,0E4h,0D3h
        db      0B5h,0F4h,033h,051h,06Bh,07Fh,00Dh,0C7h,0BDh,0FDh,0D6h,080h
        db      0DEh,096h,0EBh,07Fh,061h,0ADh,0FDh,0C6h,034h,05Dh,088h,089h
        db      0DEh,0D8h,0CFh,04Bh,0CCh,0AEh,0B6h,090h,0BCh,048h,038h,0AAh
        db      0ADh,0ADh,026h,0FCh,0E9h,086h,0E2h,04Bh,0BEh,04Dh,061h,005h
        db      066h,063h,048h,0A7h,079h,036h,0A3h,0F2h,0BDh,09Bh,080h,0C6h
        db      031h,00Fh,041h,029h,04Ah,064h,073h,062h,0C7h,0D4h,077h,041h
        db      080h,08Eh,0F9h,04Ch,011h,0C1h,049h,020h,025h,09Ah,083h,01Bh
        db      070h,051h,0CCh,098h,098h,046h,018h,02Dh,044h,054h,0FBh,021h
table_long_half_pi_top:
        db      019h
