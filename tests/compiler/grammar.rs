//! Small, dense random programs, written from the grammars in `grammars/`.
//!
//! Each grammar tests what one part of the compiler assumes. It adds to the rules of
//! `common.txt`, or replaces them. A rule is `name = choice || choice`, and may go on in lines that
//! start with `||`. In a choice, `{name}` stands for a random choice of that rule, and every
//! `{name:1}` with the same digit for the same text. A rule's first choice must lead to an end,
//! because it is the one taken once a program is large enough.

use std::collections::HashMap;

use fastrand::Rng;
use zmouse::Dialect;

macro_rules! grammars {
    ($($name:literal),* $(,)?) => {
        &[$(($name, include_str!(concat!("grammars/", $name, ".txt")))),*]
    };
}

const COMMON: &str = include_str!("grammars/common.txt");
const GRAMMARS: &[(&str, &str)] = grammars![
    "allocation",
    "arrays",
    "brackets",
    "conditions",
    "dialect_79",
    "frames",
    "guards",
    "inlining",
    "invariants",
    "loops",
    "mixed",
    "parameters",
    "ranges",
    "recursion",
    "registers",
    "stack",
];

const DIALECTS: [Dialect; 4] =
    [Dialect::Mouse83, Dialect::Cpm, Dialect::Mouse79, Dialect::Mouse79Reversed];

/// How many rules deep the random choices go, and how long a piece of a program may grow by them.
const DEEPEST: usize = 7;
const LONGEST_PIECE: usize = 70;

pub struct Grammar {
    pub name: &'static str,
    rules: HashMap<&'static str, Vec<&'static str>>,
}

pub struct Sample {
    pub source: String,
    pub dialect: Dialect,
    pub input: String,
}

pub fn all() -> Vec<Grammar> {
    GRAMMARS.iter().map(|&(name, text)| Grammar::parse(name, text)).collect()
}

impl Grammar {
    fn parse(name: &'static str, text: &'static str) -> Self {
        let (mut rules, mut rule) = (HashMap::new(), "");
        let lines = COMMON.lines().chain(text.lines()).map(str::trim);
        for line in lines.filter(|line| !line.is_empty() && !line.starts_with('~')) {
            let choices = line.strip_prefix("||").unwrap_or_else(|| {
                let choices;
                (rule, choices) = line.split_once(" = ").expect(line);
                rules.insert(rule, Vec::new());
                choices
            });
            rules.get_mut(rule).unwrap().extend(choices.split("||").map(str::trim));
        }
        Self { name, rules }
    }

    pub fn sample(&self, seed: u64) -> Sample {
        let mut random = Rng::with_seed(seed);
        let [source, dialect, input] =
            ["program", "dialect", "input"].map(|rule| self.expand(rule, 0, 0, &mut random));
        let dialect = DIALECTS.into_iter().find(|each| each.to_string() == dialect).unwrap();
        Sample { source, dialect, input: input + "\n" }
    }

    /// `written` is the length so far of the piece, which is what one name in `program` stands for.
    fn expand(&self, rule: &str, depth: usize, written: usize, random: &mut Rng) -> String {
        let choices = self.rules.get(rule).expect(rule);
        let mut choice = choices[random.usize(..choices.len())];
        if (depth > DEEPEST || written > LONGEST_PIECE) && choice.contains('{') {
            choice = choices[0];
        }
        let (mut text, mut repeated) = (String::new(), HashMap::new());
        while let Some((before, rest)) = choice.split_once('{') {
            let (name, after) = rest.split_once('}').unwrap();
            text += before;
            let written = if depth == 0 { 0 } else { written + text.len() };
            let mut expand = |rule| self.expand(rule, depth + 1, written, random);
            match name.split_once(':') {
                Some((rule, _)) => {
                    text.push_str(repeated.entry(name).or_insert_with(|| expand(rule)))
                }
                None => text += &expand(name),
            }
            choice = after;
        }
        text + choice
    }
}
