//! The text that was typed, and places in it.

use std::rc::Rc;

/// One line of input.
#[derive(Debug)]
pub struct Line {
    pub text: String,
    /// The script that it is from, if any.
    pub file: Option<Rc<str>>,
    pub number: usize,
    /// The offsets at which a backslash joined a further line to it.
    pub joins: Vec<usize>,
}

impl Line {
    /// An argument, or a line at the prompt.
    pub fn typed(text: &str, number: usize) -> Rc<Self> {
        Rc::new(Self { text: text.to_owned(), file: None, number, joins: Vec::new() })
    }

    pub fn slice(&self, span: Span) -> &str {
        &self.text[span.start..span.end]
    }
}

/// A range of bytes in a line.
#[derive(Clone, Copy, Debug)]
pub struct Span {
    pub start: usize,
    pub end: usize,
}

/// A part of a line.
#[derive(Clone, Debug)]
pub struct Place {
    pub line: Rc<Line>,
    pub span: Span,
}

impl Place {
    pub fn text(&self) -> &str {
        self.line.slice(self.span)
    }

    /// The line and the column at which it starts, counted in characters from 1.
    pub fn position(&self) -> (usize, usize) {
        let joined = self.line.joins.partition_point(|&join| join <= self.span.start);
        let start = self.line.joins[..joined].last().copied().unwrap_or(0);
        (self.line.number + joined, self.line.text[start..self.span.start].chars().count() + 1)
    }

    pub fn contains(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.line, &other.line)
            && self.span.start <= other.span.start
            && other.span.end <= self.span.end
    }
}

/// Gives each typed operation a number, by which the library's errors lead back to its text.
#[derive(Default)]
pub struct Tags {
    next: u32,
    statements: Vec<Tagged>,
}

struct Tagged {
    first: u32,
    line: Rc<Line>,
    spans: Vec<Span>,
}

impl Tags {
    /// Starts the tags of a statement.
    pub fn open(&mut self, line: &Rc<Line>) {
        self.statements.push(Tagged { first: self.next, line: Rc::clone(line), spans: Vec::new() });
    }

    /// How many statements have tags.
    pub fn len(&self) -> usize {
        self.statements.len()
    }

    /// Forgets all statements after so many. Their numbers are not used again.
    pub fn truncate(&mut self, len: usize) {
        self.statements.truncate(len);
    }

    /// Tags a part of the open statement.
    pub fn add(&mut self, span: Span) -> u32 {
        let tag = self.next;
        if let (Some(open), Some(next)) = (self.statements.last_mut(), tag.checked_add(1)) {
            open.spans.push(span);
            self.next = next;
        }
        tag
    }

    pub fn place(&self, tag: u32) -> Option<Place> {
        let after = self.statements.partition_point(|statement| statement.first <= tag);
        let statement = self.statements[..after].last()?;
        let span = *statement.spans.get((tag - statement.first) as usize)?;
        Some(Place { line: Rc::clone(&statement.line), span })
    }
}

/// The text, or its two ends if it is too long to quote.
pub fn shortened(text: &str) -> String {
    const END: usize = 24;
    let mut offsets = text.char_indices().map(|(offset, _)| offset);
    match (offsets.nth(END), offsets.nth_back(END - 1), offsets.nth(3)) {
        (Some(head), Some(tail), Some(_)) => format!("{}...{}", &text[..head], &text[tail..]),
        _ => text.to_owned(),
    }
}
