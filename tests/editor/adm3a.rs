//! A plain ADM-3A, which fails the test at any code that it does not have.

use zmouse::testing::{Mark, Screen};

const BLANK_ROW: [u8; 80] = [b' '; 80];

pub struct Adm3a {
    rows: [[u8; 80]; 24],
    pub cursor: (usize, usize),
    /// The bytes so far of ESC = row column.
    address: Vec<u8>,
    pub bytes_received: usize,
}

impl Default for Adm3a {
    fn default() -> Self {
        Self { rows: [BLANK_ROW; 24], cursor: (0, 0), address: Vec::new(), bytes_received: 0 }
    }
}

impl Adm3a {
    pub fn row(&self, row: usize) -> String {
        String::from_utf8_lossy(self.rows[row].trim_ascii_end()).into()
    }

    fn feed_line(&mut self) {
        if self.cursor.0 < 23 {
            self.cursor.0 += 1;
        } else {
            self.rows.rotate_left(1);
            self.rows[23] = BLANK_ROW;
        }
    }
}

impl Screen for Adm3a {
    fn put(&mut self, byte: u8, _: Mark) {
        self.bytes_received += 1;
        match (&self.address[..], byte) {
            ([], 0x1B) | ([_], b'=') | ([_, _], b' '..=b'7') => self.address.push(byte),
            (&[_, _, row], b' '..=b'o') => {
                self.cursor = ((row - b' ').into(), (byte - b' ').into());
                self.address.clear();
            }
            ([], 0x08) => self.cursor.1 = self.cursor.1.saturating_sub(1),
            ([], b'\r') => self.cursor.1 = 0,
            ([], b'\n') => self.feed_line(),
            ([], 0x1A) => (self.rows, self.cursor) = ([BLANK_ROW; 24], (0, 0)),
            ([], b' '..=b'~') => {
                self.rows[self.cursor.0][self.cursor.1] = byte;
                self.cursor.1 = (self.cursor.1 + 1) % 80;
                if self.cursor.1 == 0 {
                    self.feed_line();
                }
            }
            (address, _) => panic!("an ADM-3A has no {byte:02X}h after {address:?}"),
        }
    }
}
