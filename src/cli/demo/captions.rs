//! The slideshow's caption for each example, and the keys that it types to it.

use crate::examples::Example;

#[derive(Clone, Copy)]
pub struct Caption {
    /// One line that says what to watch for.
    pub text: &'static str,
    /// The program's input, in the format that `scripted_input` describes.
    pub keys: &'static str,
    /// Set for an example that would take over a minute if it were interpreted.
    pub is_compiled: bool,
}

impl Caption {
    /// An example with no entry here is captioned with its summary.
    pub fn of(example: &Example) -> Self {
        let watch = |text| Self { text, keys: "", is_compiled: false };
        match example.name() {
            "hello" => watch("Quoted text is printed. A real ! takes four symbols."),
            "hanoi" => watch("One macro calls itself twice, and fifteen moves come out."),
            "fib" => watch("Each line takes 1.6 times as long as the last."),
            "gcd" => watch("? reads two numbers, and Euclid does the rest.").typing("1071 462\n"),
            "primes" => watch("It slows down as there are more divisors to try."),
            "sieve" => watch("Mouse has no arrays: this one is a thousand plain addresses."),
            "sort" => watch("The same twenty cells, before and after."),
            "byname" => watch("Parameters are pieces of program, so macros can be loops."),
            "calc" => watch("Each rule of the grammar is a macro. * binds tighter than +.")
                .typing("2 + 3 * 4\n(2 + 3) * 4\n1 / (2 - 2)\n\n"),
            "lander" => watch("The pilot falls freely, and then brakes at the last moment.")
                .typing("0000088973"),
            "snake" => watch("Every fourth mouse speeds it up. To play: zmouse demo snake")
                .typing(include_str!("../../../examples/keys/snake.txt").trim_end()),
            "blocks" => watch("Only the cells that change are sent. To play: zmouse demo blocks")
                .typing(include_str!("../../../examples/keys/blocks.txt").trim_end()),
            "life" => watch("The gun fires a glider every 30 generations.").compiled(),
            "towers" => watch("Every other move is the smallest disc's."),
            "mandel" => watch("It slows down inside the set, where z never gets away.").compiled(),
            "pi" => watch("Each digit is final once it is printed, and none needs a fraction."),
            "quine" => watch("What it prints is its own source."),
            "roman" => watch("In this dialect a macro sees the main program's capitals."),
            "pascal" => watch("The first Mouse has no comparisons, and = stores."),
            "wave" => watch("The Z80 works out each sine in double precision."),
            "exact" => watch("An 8-bit CPU gives all 78 digits of 2 to the 256th."),
            "words" => watch("Strings and pieces of program are values, like numbers."),
            _ => watch(example.summary()),
        }
    }

    fn typing(self, keys: &'static str) -> Self {
        Self { keys, ..self }
    }

    fn compiled(self) -> Self {
        Self { is_compiled: true, ..self }
    }
}
