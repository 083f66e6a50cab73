//! A system small enough for one sector.

/// Prints sector 2. Then it fills one more sector with each key, from sector 3, and prints the
/// write's status plus `0`.
#[rustfmt::skip]
pub const KEY_WRITER: &[u8] = &[
    0x1E, 0x02, 0x7B, 0xD3, 0xFA,       //        ld e,2 / ld a,e / out (SECTOR),a
    0x3E, 0x8C, 0xD3, 0xF8,             //        ld a,READ / out (COMMAND),a
    0xDB, 0xFC, 0x07, 0x30, 0x09,       // read:  in a,(WAIT) / rlca / jr nc,key
    0xDB, 0xFB, 0xB7, 0x28, 0xF6,       //        in a,(DATA) / or a / jr z,read
    0xD3, 0x11, 0x18, 0xF2,             //        out (SERIAL),a / jr read
    0xDB, 0x10, 0x0F, 0x30, 0xFB,       // key:   in a,(SERIAL_STATUS) / rrca / jr nc,key
    0xDB, 0x11, 0x57,                   //        in a,(SERIAL) / ld d,a
    0x1C, 0x7B, 0xD3, 0xFA,             //        inc e / ld a,e / out (SECTOR),a
    0x3E, 0xAC, 0xD3, 0xF8,             //        ld a,WRITE / out (COMMAND),a
    0xDB, 0xFC, 0x07, 0x30, 0x05,       // write: in a,(WAIT) / rlca / jr nc,done
    0x7A, 0xD3, 0xFB, 0x18, 0xF6,       //        ld a,d / out (DATA),a / jr write
    0xDB, 0xF8, 0xC6, 0x30, 0xD3, 0x11, // done:  in a,(STATUS) / add a,'0' / out (SERIAL),a
    0x18, 0xDE,                         //        jr key
];

/// An empty disk that boots into `code`, with a greeting in sector 2.
pub fn disk_with(code: &[u8]) -> Vec<u8> {
    let mut image = vec![0xE5; 256_256];
    image[..256].fill(0);
    image[..code.len()].copy_from_slice(code);
    image[0x7D] = 0xC3; // jp 0
    image[128..][..6].copy_from_slice(b"Ready:");
    image
}
