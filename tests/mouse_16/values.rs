//! The model's values, and its operators on two of them.

use std::cmp::Ordering;
use std::rc::Rc;

use num_bigint::BigInt;
use num_integer::Integer as _;
use num_traits::{Signed, ToPrimitive, Zero};

pub const TOO_LARGE: &str = "number too large";
pub const NO_MEMORY: &str = "out of memory";
const MOST_BITS: u64 = 255 * 8;

#[derive(Clone, Debug)]
pub struct Text {
    pub characters: Rc<[char]>,
    pub has_line_comments: bool,
}

#[derive(Clone, Debug)]
pub enum Value {
    Integer(BigInt),
    Double(f64),
    Str(String),
    Quotation(Text),
    BuiltIn(&'static str),
}
use Value::{BuiltIn, Double, Integer, Quotation, Str};

/// What an operator pushes; `None` for the wrong types.
pub type Results = Result<Option<Vec<Value>>, &'static str>;

impl Value {
    pub fn is_number(&self) -> bool {
        matches!(self, Integer(_) | Double(_))
    }

    pub fn is_true(&self) -> bool {
        match self {
            Str(text) => !text.is_empty(),
            _ => self.double() != Some(0.0),
        }
    }

    /// The value of a number or of a numeric string.
    pub fn double(&self) -> Option<f64> {
        match self {
            Integer(value) => value.to_string().parse().ok(),
            Double(value) => Some(*value),
            Str(text) if text.contains(['n', 'N']) => None,
            Str(text) => text.trim_matches([' ', '\t', '\r', '\n']).parse().ok(),
            _ => None,
        }
    }

    fn count(&self) -> i32 {
        self.double().unwrap() as i32
    }

    /// An upper bound on the bytes that it takes on the heap.
    pub fn bytes(&self) -> usize {
        match self {
            Integer(value) => 6 + value.bits() as usize / 8,
            Double(_) => 12,
            _ => 8 + self.shown().len(),
        }
    }

    pub fn shown(&self) -> String {
        match self {
            Integer(value) => value.to_string(),
            Double(value) => shortest(*value),
            Str(text) => text.clone(),
            Quotation(text) => format!("{{{}}}", String::from_iter(&*text.characters)),
            BuiltIn(name) => format!("{{{name}}}"),
        }
    }

    pub fn revealed(&self) -> String {
        let Str(text) = self else { return self.shown() };
        let quote = if text.contains('\'') && !text.contains('"') { '"' } else { '\'' };
        let escaped = |c: char| match c {
            '\\' | '\n' | '\r' | '\t' => c.escape_default().to_string(),
            '\0'..' ' | '\x7F'..='\u{A0}' | '\u{AD}' => format!("\\x{:02x}", u32::from(c)),
            _ if c == quote => format!("\\{c}"),
            _ => c.to_string(),
        };
        format!("{quote}{}{quote}", text.chars().map(escaped).collect::<String>())
    }
}

/// As Python prints a double.
pub fn shortest(value: f64) -> String {
    if !value.is_finite() {
        return value.to_string().to_lowercase();
    }
    // Where two decimals are equally short and equally near, Rust takes the higher one and
    // Python the even one.
    let any = format!("{value:e}");
    let digits = any.split('e').next().unwrap().chars().filter(char::is_ascii_digit).count();
    let nearest = format!("{value:.*e}", digits - 1);
    let form = if nearest.parse() == Ok(value) { nearest } else { any };
    let (mantissa, exponent) = form.split_once('e').unwrap();
    match exponent.parse::<i32>().unwrap() {
        exponent @ -4..16 if exponent + 1 < digits as i32 => {
            let (sign, figures) = mantissa.split_at(usize::from(value < 0.0));
            let figures = "0".repeat(-exponent.min(0) as usize) + &figures.replace('.', "");
            let (whole, fraction) = figures.split_at(exponent.max(0) as usize + 1);
            format!("{sign}{whole}.{fraction}")
        }
        -4..16 => format!("{value:.1}"),
        exponent => format!("{mantissa}e{exponent:+03}"),
    }
}

pub fn integer(value: BigInt) -> Result<Value, &'static str> {
    if value.bits() > MOST_BITS { Err(TOO_LARGE) } else { Ok(Integer(value)) }
}

fn one(value: Value) -> Results {
    Ok(Some(vec![value]))
}

fn answer(operator: &str, order: Option<Ordering>) -> Results {
    let wanted = match operator {
        "lss" => Ordering::Less,
        "gtr" => Ordering::Greater,
        _ => Ordering::Equal,
    };
    one(Integer(u8::from(order == Some(wanted)).into()))
}

/// Every binary operator except `-` on two strings, which takes a third operand.
pub fn apply(operator: &str, y: &Value, x: &Value) -> Results {
    match (y, x) {
        (Quotation(_) | BuiltIn(_), _) | (_, Quotation(_) | BuiltIn(_)) => Ok(None),
        (Integer(y), Integer(x)) => of_integers(operator, y, x),
        (Str(y), Str(x)) => of_strings(operator, y, x),
        (Str(text), number) | (number, Str(text)) => mixed(operator, (y, x), text, number),
        _ => of_doubles(operator, y.double().unwrap(), x.double().unwrap()),
    }
}

fn of_integers(operator: &str, y: &BigInt, x: &BigInt) -> Results {
    let double = |value: &BigInt| Integer(value.clone()).double().unwrap();
    one(integer(match operator {
        "add" => y + x,
        "sub" => y - x,
        "mlt" => y * x,
        "dmd" | "flr" if x.is_zero() => return Err("division by zero"),
        "dmd" => {
            let ((top, up), (bottom, down)) = (scaled(y), scaled(x));
            let half = |part: i32| 2f64.powi(part);
            let scale = up - down;
            let quotient = top / bottom * half(scale / 2) * half(scale - scale / 2);
            return Ok(Some(vec![Integer(y.mod_floor(x)), Double(quotient)]));
        }
        "flr" => y.div_floor(x),
        "pow" if x.is_negative() => return of_doubles(operator, double(y), double(x)),
        "pow" if y.bits() <= 1 => y.pow(u32::from(!x.is_zero()) * 2 - u32::from(x.is_odd())),
        "pow" => y.pow(x.to_u32().filter(|&x| u64::from(x) <= MOST_BITS).ok_or(TOO_LARGE)?),
        _ => return answer(operator, Some(y.cmp(x))),
    })?)
}

/// Rounded to 53 bits, as a double and the power of two to multiply it by.
fn scaled(value: &BigInt) -> (f64, i32) {
    let dropped = value.bits().saturating_sub(900);
    let top = value.abs() >> dropped;
    let is_inexact = top.clone() << dropped != value.abs();
    let size = Integer(top | BigInt::from(u8::from(is_inexact))).double().unwrap();
    (if value.is_negative() { -size } else { size }, dropped as i32)
}

fn of_doubles(operator: &str, y: f64, x: f64) -> Results {
    let rest = y % x;
    let goes_once_more = rest != 0.0 && (rest < 0.0) != (x < 0.0);
    one(Double(match operator {
        "add" => y + x,
        "sub" => y - x,
        "mlt" => y * x,
        "dmd" | "flr" if x == 0.0 => return Err("division by zero"),
        "dmd" => {
            let rest = if goes_once_more { rest + x } else { rest };
            return Ok(Some(vec![Double(rest.copysign(x)), Double(y / x)]));
        }
        "flr" => match (y - rest) / x - f64::from(u8::from(goes_once_more)) {
            0.0 => 0f64.copysign(y / x),
            near => near.floor() + f64::from(u8::from(near - near.floor() > 0.5)),
        },
        "pow" => return Err(super::model::BEYOND_THE_MODEL),
        _ => return answer(operator, y.partial_cmp(&x)),
    }))
}

fn sum(text: &str) -> BigInt {
    text.chars().map(u64::from).sum::<u64>().into()
}

fn of_strings(operator: &str, y: &str, x: &str) -> Results {
    match operator {
        "add" => one(Str([y, x].concat())),
        "mlt" => one(Str(y.chars().zip(x.chars()).flat_map(<[char; 2]>::from).collect())),
        "lss" | "gtr" => answer(operator, Some(y.cmp(x))),
        "equ" => answer(operator, Some(sum(y).cmp(&sum(x)))),
        _ => Ok(None),
    }
}

fn mixed(operator: &str, (y, x): (&Value, &Value), text: &str, number: &Value) -> Results {
    let count = number.count();
    match (operator, Str(text.to_owned()).double()) {
        ("add" | "sub" | "equ", Some(value)) => {
            of_doubles(operator, value, number.double().unwrap())
        }
        ("add", None) => one(Str(y.shown() + &x.shown())),
        ("sub", None) => {
            let (size, length) = (count.unsigned_abs() as usize, text.chars().count());
            let kept = if count > 0 { length.saturating_sub(size) } else { size };
            one(Str(text.chars().take(kept).collect()))
        }
        ("mlt", _) if text.len() * count.max(0) as usize > 0xFFFF => Err(NO_MEMORY),
        ("mlt", _) => one(Str(text.repeat(count.max(0) as usize))),
        ("equ", None) if x.is_number() => apply(operator, &Integer(sum(text)), x),
        ("equ", None) => answer(operator, None),
        _ => Ok(None),
    }
}

pub fn without(y: &str, x: &str, z: Option<Value>) -> Value {
    let most = z.filter(Value::is_number).map(|z| z.count()).filter(|&count| count > 0);
    Str(y.replacen(x, "", most.map_or(usize::MAX, |count| count as usize)))
}
