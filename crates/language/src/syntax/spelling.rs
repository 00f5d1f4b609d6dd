//! The characters that word processors, web pages and other keyboards put for plain ones.

/// The usual character for `c`.
pub fn plain(c: char) -> char {
    match c {
        _ if c.is_ascii() => c,
        '−' | '‐'..='—' | '﹣' | '➖' => '-',
        '➕' => '+',
        '×' | '·' | '⋅' | '∙' | '•' | '∗' | '✕' | '✖' | '⨯' => '*',
        '÷' | '⁄' | '∕' | '➗' => '/',
        'ˆ' | '↑' => '^',
        'º' | '˚' => '°',
        '⩽' | '≦' => '≤',
        '⩾' | '≧' => '≥',
        '∣' => '|',
        '𝜋' | '𝛑' | '𝝅' => 'π',
        '𝜏' => 'τ',
        '𝑒' | 'ⅇ' => 'ℯ',
        // Full-width forms are in the order of ASCII.
        '！'..='～' => char::from_u32(c as u32 - '！' as u32 + '!' as u32).unwrap_or(c),
        _ => c,
    }
}

/// A name in its usual characters.
pub fn name(text: &str) -> String {
    match text.chars().map(plain).collect::<String>() {
        name if name == "π" => "pi".to_owned(),
        name if name == "τ" => "tau".to_owned(),
        name => name,
    }
}

/// White space, marks with no width, and the Ctrl-Z that ends some files from Windows.
pub fn is_blank(c: char) -> bool {
    c.is_whitespace()
        || matches!(c, '\u{1a}' | '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}')
        || matches!(c, '\u{2060}'..='\u{2069}' | '\u{fe0f}' | '\u{feff}')
}

/// The constants that are one sign, so that `πr` is a product.
pub fn is_constant(c: char) -> bool {
    matches!(c, 'π' | 'τ' | 'ℯ')
}

pub fn starts_name(c: char) -> bool {
    (c.is_alphabetic() || c == '_') && !is_constant(c)
}

pub fn continues_name(c: char) -> bool {
    starts_name(c) || matches!(c, '0'..='9' | '₀'..='₉')
}

/// A fraction that is one character, such as `½`.
pub fn is_fraction(c: char) -> bool {
    matches!(c, '¼'..='¾' | '⅐'..='⅞')
}

/// The digit or sign that `c` is a raised form of.
pub fn lowered(c: char) -> Option<char> {
    "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻".chars().zip("0123456789+-".chars()).find(|pair| pair.0 == c).map(|pair| pair.1)
}
