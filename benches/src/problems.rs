//! The paper's problems, in a postfix form that the peers read too.

use ops::Reals;

/// A problem of the Many Digits competition.
#[derive(Clone, Copy, Debug)]
pub struct Problem {
    /// Its number there.
    pub name: &'static str,
    /// The expression in postfix.
    pub postfix: &'static str,
    /// The places in the paper's Table 1.
    pub table_1: usize,
    /// The places in the last columns of its Table 2, if it is there.
    pub table_2: Option<usize>,
}

const fn problem(
    name: &'static str,
    postfix: &'static str,
    table_1: usize,
    table_2: Option<usize>,
) -> Problem {
    Problem { name, postfix, table_1, table_2 }
}

/// The eleven problems of the paper.
pub const PAPER: [Problem; 11] = [
    problem("P01", "1 sin sin sin", 5000, Some(500)),
    problem("P02", "pi sqrt", 5000, Some(500)),
    problem("P03", "e sin", 5000, Some(500)),
    problem("P04", "pi 163 sqrt * exp", 5000, Some(500)),
    problem("P05", "e exp exp", 5000, Some(500)),
    problem("P06", "1 1 1 1 pi + ln + ln + ln + ln", 500, None),
    problem("P07", "1000 exp", 20000, Some(2000)),
    problem("P08", "10 50 ^ cos", 20000, Some(2000)),
    problem("P09", "3 640320 ln * 163 sqrt / sin", 5000, None),
    problem("P11", "e tan e atan + e tanh + 1 e / atanh +", 500, None),
    problem("P12", "1 e / asin e cosh + e asinh +", 500, None),
];

/// One word of an expression.
#[derive(Debug)]
pub enum Word<R> {
    /// Pushes an integer.
    Integer(i64),
    /// Pushes a constant.
    Constant(fn() -> R),
    /// Replaces the top of the stack.
    Function(fn(&R) -> R),
    /// Replaces the top two.
    Operator(fn(R, R) -> R),
    /// Raises the top of the stack to a power.
    Power(i64),
}

/// Reads an expression, or gives the first word that is not known.
pub fn parse<R: Reals>(postfix: &str) -> Result<Vec<Word<R>>, &str> {
    let mut words = Vec::new();
    for text in postfix.split_whitespace() {
        let word = match text {
            "pi" => Word::Constant(R::pi),
            "e" => Word::Constant(R::e),
            "+" => Word::Operator(|x, y| x + y),
            "*" => Word::Operator(|x, y| x * y),
            "/" => Word::Operator(|x, y| x / y),
            "^" => match words.pop() {
                Some(Word::Integer(n)) => Word::Power(n),
                _ => return Err(text),
            },
            "sqrt" => Word::Function(R::sqrt),
            "exp" => Word::Function(R::exp),
            "ln" => Word::Function(R::ln),
            "sin" => Word::Function(R::sin),
            "cos" => Word::Function(R::cos),
            "tan" => Word::Function(R::tan),
            "asin" => Word::Function(R::asin),
            "atan" => Word::Function(R::atan),
            "cosh" => Word::Function(R::cosh),
            "tanh" => Word::Function(R::tanh),
            "asinh" => Word::Function(R::asinh),
            "atanh" => Word::Function(R::atanh),
            _ => Word::Integer(text.parse().map_err(|_| text)?),
        };
        words.push(word);
    }
    Ok(words)
}

/// Builds an expression anew, so that nothing but constants is known of it.
/// It is `None` if the stack runs out.
pub fn evaluate<R: Reals>(words: &[Word<R>]) -> Option<R> {
    let mut stack: Vec<R> = Vec::with_capacity(8);
    for word in words {
        let value = match word {
            Word::Integer(n) => R::from(*n),
            Word::Constant(constant) => constant(),
            Word::Function(function) => function(&stack.pop()?),
            Word::Power(n) => stack.pop()?.int_pow(*n),
            Word::Operator(operator) => {
                let right = stack.pop()?;
                operator(stack.pop()?, right)
            }
        };
        stack.push(value);
    }
    stack.pop()
}
