//! `Display`, `LowerExp` and `Debug`.

use std::fmt;

use ops::AppRationals;

use crate::graph::Op;
use crate::pass::Arithmetic;
use crate::{Digits, Error, Format, Real};

/// The digits shown when no precision is given.
const DEFAULT_DIGITS: usize = 50;

impl<A: AppRationals> fmt::Display for Real<A> {
    /// The value, correctly rounded to the precision given. With none it has 50 places, or fewer
    /// if it is exact in fewer. A value with no digits prints its error in angle brackets; use
    /// [`Real::digits`] to handle that, or to learn whether the rounding is proven.
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write_digits(self.digits(Format::places(f.precision().unwrap_or(DEFAULT_DIGITS))), f)
    }
}

impl<A: AppRationals> fmt::LowerExp for Real<A> {
    /// Like `Display`, with one digit before the point and an exponent.
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write_digits(
            self.digits(Format::significant(
                f.precision().map_or(DEFAULT_DIGITS, |places| places + 1),
            )),
            f,
        )
    }
}

fn write_digits(digits: Result<Digits, Error>, f: &mut fmt::Formatter<'_>) -> fmt::Result {
    match digits {
        Ok(digits) if f.precision().is_some() => fmt::Display::fmt(&digits, f),
        Ok(digits) => fmt::Display::fmt(&digits.trimmed(), f),
        Err(error) => write!(f, "<{error}>"),
    }
}

impl<A: AppRationals> fmt::Debug for Real<A> {
    /// The top few levels of the expression, with `..` for the rest. Nothing is evaluated.
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Outline { value: self, levels: 6 }.fmt(f)
    }
}

struct Outline<'a, A: AppRationals> {
    value: &'a Real<A>,
    levels: u32,
}

impl<A: AppRationals> fmt::Debug for Outline<'_, A> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let operands = self.value.operands();
        let operand = |index: usize| Outline { value: &operands[index], levels: self.levels - 1 };
        let mut infix = |symbol: char| write!(f, "({:?} {symbol} {:?})", operand(0), operand(1));
        match self.value.op() {
            _ if self.levels == 0 && !operands.is_empty() => f.write_str(".."),
            Op::Integer(value) => write!(f, "{value}"),
            Op::Ratio(value) if value.size() <= 512 => write!(f, "{value}"),
            Op::Ratio(_) | Op::Input(_) => f.write_str(".."),
            Op::Variable => f.write_str("variable"),
            Op::Neg => write!(f, "(-{:?})", operand(0)),
            Op::Arithmetic(Arithmetic::Add) => infix('+'),
            Op::Arithmetic(Arithmetic::Sub) => infix('-'),
            Op::Arithmetic(Arithmetic::Mul) => infix('*'),
            Op::Arithmetic(Arithmetic::Div) => infix('/'),
            Op::Select(_) => write!(f, "if(.., {:?}, {:?})", operand(1), operand(2)),
            Op::Part(index) => write!(f, "{:?}[{index}]", operand(0)),
            Op::Apply(function) => match (function.about(), operands.len()) {
                (about, _) if about.habits.own.is_some() => write!(f, "{}(..)", about.name()),
                (about, 0) => f.write_str(about.name()),
                (about, 2) if about.name() == "pow" => infix('^'),
                (about, count) => {
                    write!(f, "{}({:?}", about.name(), operand(0))?;
                    (1..count).try_for_each(|index| write!(f, ", {:?}", operand(index)))?;
                    f.write_str(")")
                }
            },
        }
    }
}
