//! CP/M's 8.3 file names. [`Name::for_host`] is always safe to use as the name of a host file.

use std::fmt;

const STEM_LENGTH: usize = 8;
pub const LENGTH: usize = 11;
const ATTRIBUTE_BIT: u8 = 0x80;
const WILDCARD: u8 = b'?';
/// Characters that CP/M allows and hosts do not, with the full-width forms that stand for them.
const SUBSTITUTES: [(char, char); 4] = [('/', '／'), ('\\', '＼'), ('|', '｜'), ('"', '＂')];
/// The same for the first letters of Windows's device names, such as `CON` and `AUX.TXT`. There, a
/// file of such a name has one of these in its place.
const DEVICE_SUBSTITUTES: [(char, char); 5] =
    [('A', 'Ａ'), ('C', 'Ｃ'), ('L', 'Ｌ'), ('N', 'Ｎ'), ('P', 'Ｐ')];

/// The stem and the type, each filled with blanks.
///
/// A proper name is in capitals, and has only the characters that CP/M allows. Every name is
/// proper, except perhaps one from [`Name::in_directory`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Name([u8; LENGTH]);

impl Name {
    /// `None` unless the host's name is a valid 8.3 name. Names are never cut short, or two host
    /// files could pass for one.
    pub fn from_host(name: &str) -> Option<Self> {
        if let Some((letter, rest)) = (DEVICE_SUBSTITUTES.iter())
            .find_map(|&(letter, substitute)| Some((letter, name.strip_prefix(substitute)?)))
        {
            return Self::from_host(&format!("{letter}{rest}")).filter(Self::is_windows_device);
        }
        let own = |c: char| SUBSTITUTES.iter().find(|pair| pair.1 == c).map_or(c, |pair| pair.0);
        let is_plain = !name.contains(SUBSTITUTES.map(|(own, _)| own));
        Self::parse(&name.chars().map(own).collect::<String>()).filter(|_| is_plain)
    }

    /// Whatever a directory entry holds, without its attributes.
    pub fn in_directory(bytes: [u8; LENGTH]) -> Self {
        Self(bytes.map(|byte| byte & !ATTRIBUTE_BIT))
    }

    /// The name in capitals, if that makes it proper.
    pub fn proper(&self) -> Option<Self> {
        Pattern::new(self.0).name()
    }

    /// The spelling that [`Self::from_host`] takes back to this name. One that cannot be made
    /// proper gets `_` in front, and in place of each character that is not a letter or a digit.
    pub fn for_host(&self) -> String {
        match self.proper() {
            Some(name) => name.spelling(cfg!(windows)),
            None => format!("_{}", self.dotted(u8::is_ascii_alphanumeric, '_')),
        }
    }

    fn spelling(&self, is_for_windows: bool) -> String {
        let is_device = is_for_windows && self.is_windows_device();
        let safe = |(index, c): (usize, char)| {
            let table =
                if is_device && index == 0 { &DEVICE_SUBSTITUTES[..] } else { &SUBSTITUTES };
            table.iter().find(|pair| pair.0 == c).map_or(c, |pair| pair.1)
        };
        self.to_string().chars().enumerate().map(safe).collect()
    }

    /// Windows takes these stems for devices, with any type and in any folder.
    fn is_windows_device(&self) -> bool {
        matches!(
            self.0[..STEM_LENGTH].trim_ascii_end(),
            b"CON"
                | b"PRN"
                | b"AUX"
                | b"NUL"
                | b"CONIN$"
                | b"CONOUT$"
                | [b'C', b'O', b'M', b'0'..=b'9']
                | [b'L', b'P', b'T', b'0'..=b'9']
        )
    }

    pub fn stem_for_host(&self) -> String {
        self.for_host().split('.').next().unwrap_or_default().to_owned()
    }

    fn parse(name: &str) -> Option<Self> {
        let (stem, file_type) = name.split_once('.').unwrap_or((name, ""));
        let fits = (1..=STEM_LENGTH).contains(&stem.len())
            && file_type.len() <= LENGTH - STEM_LENGTH
            && !name.ends_with('.')
            && stem.bytes().chain(file_type.bytes()).all(is_name_character);
        fits.then(|| {
            let mut bytes = [b' '; LENGTH];
            bytes[..stem.len()].copy_from_slice(stem.as_bytes());
            bytes[STEM_LENGTH..][..file_type.len()].copy_from_slice(file_type.as_bytes());
            bytes.make_ascii_uppercase();
            Self(bytes)
        })
    }

    pub fn bytes(&self) -> &[u8; LENGTH] {
        &self.0
    }

    pub fn file_type(&self) -> &[u8] {
        &self.0[STEM_LENGTH..]
    }

    /// As `STEM.TYP`, with `substitute` for each byte that is not kept.
    fn dotted(&self, is_kept: fn(&u8) -> bool, substitute: char) -> String {
        let text = |part: &[u8]| -> String {
            let length = part.iter().rposition(|&byte| byte != b' ').map_or(0, |last| last + 1);
            let character = |byte: &u8| if is_kept(byte) { char::from(*byte) } else { substitute };
            part[..length].iter().map(character).collect()
        };
        let (stem, file_type) = (text(&self.0[..STEM_LENGTH]), text(self.file_type()));
        if file_type.is_empty() { stem } else { format!("{stem}.{file_type}") }
    }
}

/// A control code shows as `?`.
impl fmt::Display for Name {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(&self.dotted(|byte| !byte.is_ascii_control(), '?'))
    }
}

/// The top bit of each byte of a name: read-only is the type's first, and system its second.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Attributes([bool; LENGTH]);

impl Attributes {
    pub fn of(bytes: &[u8; LENGTH]) -> Self {
        Self(bytes.map(|byte| byte & ATTRIBUTE_BIT != 0))
    }

    pub fn read_only_if(is_read_only: bool) -> Self {
        Self(std::array::from_fn(|index| is_read_only && index == STEM_LENGTH))
    }

    pub fn is_read_only(&self) -> bool {
        self.0[STEM_LENGTH]
    }

    /// Whether DIR leaves the file out.
    pub fn is_system(&self) -> bool {
        self.0[STEM_LENGTH + 1]
    }

    /// The name as a directory entry holds it.
    pub fn on(&self, name: &Name) -> [u8; LENGTH] {
        std::array::from_fn(|index| name.0[index] | if self.0[index] { ATTRIBUTE_BIT } else { 0 })
    }
}

/// A name as a guest gives it, which may have wildcards or be no name at all.
#[derive(Clone, Copy, Debug)]
pub struct Pattern([u8; LENGTH]);

impl Pattern {
    pub const ANY: Self = Self([WILDCARD; LENGTH]);

    pub fn new(bytes: [u8; LENGTH]) -> Self {
        Self(bytes.map(|byte| (byte & !ATTRIBUTE_BIT).to_ascii_uppercase()))
    }

    /// The name, if it is valid and has no wildcard.
    pub fn name(&self) -> Option<Name> {
        Name::parse(&Name(self.0).to_string()).filter(|name| name.0 == self.0)
    }

    pub fn matches(&self, name: &Name) -> bool {
        self.0.iter().zip(name.0).all(|(&wanted, byte)| wanted == WILDCARD || wanted == byte)
    }

    pub fn is(&self, name: &Name) -> bool {
        self.0 == name.0
    }

    pub fn has_wildcard(&self) -> bool {
        self.0.contains(&WILDCARD)
    }
}

fn is_name_character(byte: u8) -> bool {
    byte.is_ascii_graphic() && !b"<>.,;:=?*[]".contains(&byte)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn host_names_fit_whole_or_not_at_all() {
        let shown = |name| Name::from_host(name).map(|name| name.to_string());
        assert_eq!(shown("Hello.mou").as_deref(), Some("HELLO.MOU"));
        assert_eq!(shown("Makefile").as_deref(), Some("MAKEFILE"));
        for name in ["ninechars.a", "a.four", ".git", "a.b.c", "a b", "a.", "é", "", ".."] {
            assert_eq!(shown(name), None, "{name}");
        }
    }

    #[test]
    fn a_device_name_is_respelt_only_on_windows_and_both_spellings_open_anywhere() {
        for (plain, respelt) in [("CON", "ＣON"), ("AUX.T/", "ＡUX.T／"), ("LPT1.C", "ＬPT1.C")]
        {
            let name = Name::parse(plain).unwrap();
            assert_eq!(name.spelling(true), respelt);
            assert!(name.spelling(false).starts_with(&plain[..3]));
            assert_eq!(
                [true, false].map(|it| Name::from_host(&name.spelling(it))),
                [Some(name); 2]
            );
        }
        assert_eq!(Name::parse("CONE").unwrap().spelling(true), "CONE");
        assert_eq!(Name::from_host("ＣONE"), None);
    }

    #[test]
    fn guest_names_cannot_spell_a_path() {
        let slashed = Pattern::new(*b"/ETC\\      ").name().unwrap();
        assert_eq!(slashed.for_host(), "／ETC＼");
        assert_eq!(["／etc＼", "/etc\\"].map(Name::from_host), [Some(slashed), None]);
        for bytes in [b"../X       ", b"..         ", b"A.B        ", b"A\0         "] {
            assert_eq!(Pattern::new(*bytes).name(), None);
        }
        assert_eq!(Pattern::new(*b"a       \xC3OM").name(), Name::from_host("A.COM"));
    }
}
