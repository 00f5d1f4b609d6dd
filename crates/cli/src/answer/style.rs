//! How results are to be written.

use real::{Digits, Format, Rounding};

use crate::options::Options;

#[derive(Clone)]
pub struct Style {
    pub shape: Shape,
    pub amount: Amount,
    pub rounding: Rounding,
    pub base: u32,
    /// The length of a group of digits, and what goes between two.
    pub grouping: Option<(usize, String)>,
    pub json: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Shape {
    Digits,
    Stream,
    Enclosure,
    Fraction,
    ContinuedFraction(usize),
    F64,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Amount {
    /// 50 places, or fewer if the value ends.
    Usual,
    Places(usize),
    Significant(usize),
}

impl Amount {
    pub fn count(self) -> usize {
        match self {
            Self::Usual => 50,
            Self::Places(count) | Self::Significant(count) => count,
        }
    }
}

impl Style {
    pub fn new(options: &Options) -> Self {
        let shape = match options {
            Options { stream: true, .. } => Shape::Stream,
            Options { enclosure: true, .. } => Shape::Enclosure,
            Options { fraction: true, .. } => Shape::Fraction,
            Options { f64: true, .. } => Shape::F64,
            _ => options.continued_fraction.map_or(Shape::Digits, Shape::ContinuedFraction),
        };
        let significant = options.significant.map(Amount::Significant);
        let separator = options.separator.as_deref().unwrap_or("_");
        Self {
            shape,
            amount: options.digits.map(Amount::Places).or(significant).unwrap_or(Amount::Usual),
            rounding: options.round.map(Rounding::from).unwrap_or_default(),
            base: options.base.unwrap_or(10),
            grouping: options.group.map(|length| (length, separator.to_owned())),
            json: options.json,
        }
    }

    pub fn format(&self) -> Format {
        let format = match self.amount {
            Amount::Significant(count) => Format::significant(count),
            places => Format::places(places.count()),
        };
        format.base(self.base).rounding(self.rounding)
    }

    /// The digits, in groups that are counted from the point.
    pub fn write(&self, digits: &Digits) -> String {
        let plain = digits.to_string();
        let Some((length, separator)) = &self.grouping else { return plain };
        let (whole, fraction) = (digits.integer_part(), digits.fraction_part());
        let mut text = String::from(if digits.is_negative() { "-" } else { "" });
        let exponent =
            text.len() + whole.len() + fraction.len() + usize::from(!fraction.is_empty());
        let mut push = |index: usize, digit: char, is_edge: bool| {
            text.push_str(if index > 0 && is_edge { separator } else { "" });
            text.push(digit);
        };
        for (index, digit) in whole.char_indices() {
            push(index, digit, (whole.len() - index) % length == 0);
        }
        if !fraction.is_empty() {
            push(0, '.', false);
        }
        for (index, digit) in fraction.char_indices() {
            push(index, digit, index % length == 0);
        }
        text + &plain[exponent..]
    }
}
