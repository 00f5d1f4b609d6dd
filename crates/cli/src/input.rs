//! Scripts, line by line: UTF-8 or UTF-16, with the line ends of any system.

use std::fs::File;
use std::io::{self, BufRead, BufReader, Cursor, Read};
use std::path::Path;
use std::sync::Arc;

use language::Line;

use crate::failure::{Failure, Kind, Result};

/// The most bytes in a line, which keeps a statement well inside 4 GiB.
const LINE_BYTES: usize = 128 << 20;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Encoding {
    Utf8,
    Utf16Little,
    Utf16Big,
}

pub struct Script {
    name: Arc<str>,
    source: Box<dyn BufRead>,
    encoding: Encoding,
    /// How many lines have been read.
    lines: usize,
    after_return: bool,
}

impl Script {
    /// Opens a file, or standard input for `-`.
    pub fn open(path: &Path) -> Result<Self> {
        let is_stdin = path == Path::new("-");
        let name: Arc<str> =
            if is_stdin { "<stdin>".into() } else { path.to_string_lossy().into() };
        let unreadable = |error| unreadable(&name, &error);
        let mut source: Box<dyn BufRead> = match is_stdin {
            true => Box::new(io::stdin().lock()),
            false => Box::new(BufReader::new(File::open(path).map_err(unreadable)?)),
        };
        // Two bytes are enough, and to wait for more might hold up a program that awaits an answer.
        let mut first = Vec::new();
        source.by_ref().take(2).read_to_end(&mut first).map_err(unreadable)?;
        let encoding = match first[..] {
            [0xff, 0xfe] | [1..=0xff, 0] => Encoding::Utf16Little,
            [0xfe, 0xff] | [0, 1..=0xff] => Encoding::Utf16Big,
            _ => Encoding::Utf8,
        };
        let source: Box<dyn BufRead> = Box::new(Cursor::new(first).chain(source));
        Ok(Self { name, source, encoding, lines: 0, after_return: false })
    }

    /// The next line, joined to those after it while it ends in a backslash.
    pub fn next_line(&mut self) -> Result<Option<Line>> {
        let number = self.lines + 1;
        let Some(first) = self.physical_line(LINE_BYTES)? else { return Ok(None) };
        let text = first.strip_prefix('\u{feff}').map(str::to_owned).unwrap_or(first);
        let mut line = Line::new(text, number).in_file(Arc::clone(&self.name));
        while line.goes_on() {
            // Each join takes room too.
            let room = LINE_BYTES.saturating_sub(line.text().len() + 8 * (self.lines - number));
            line.join(&self.physical_line(room)?.unwrap_or_default());
        }
        // Bytes that cannot be read do no harm in a comment.
        match line.text().match_indices(['\u{fffd}', '#']).next() {
            Some((start, found)) if found != "#" => {
                let place = line.place(start..start + found.len());
                Err(place.into_iter().fold(self.undecodable(), Failure::at))
            }
            _ => Ok(Some(line)),
        }
    }

    fn physical_line(&mut self, room: usize) -> Result<Option<String>> {
        let (mut narrow, mut wide) = (Vec::new(), Vec::new());
        loop {
            let unit = self.unit()?;
            let after_return = std::mem::replace(&mut self.after_return, unit == Some(0x0d));
            match unit {
                None if narrow.is_empty() && wide.is_empty() => return Ok(None),
                Some(0x0a) if after_return => {}
                None | Some(0x0a | 0x0d) => break,
                Some(0) => return Err(self.not_text()),
                Some(_) if narrow.len() + wide.len() >= room => return Err(self.too_long()),
                Some(unit) if self.encoding == Encoding::Utf8 => {
                    narrow.push(unit as u8);
                    self.take_run(&mut narrow, room);
                }
                Some(unit) => wide.push(unit),
            }
        }
        self.lines += 1;
        Ok(Some(match self.encoding {
            Encoding::Utf8 => String::from_utf8_lossy(&narrow).into_owned(),
            _ => String::from_utf16_lossy(&wide),
        }))
    }

    /// Adds the next bytes at once, up to a line's end or a zero. An error is left for the next read.
    fn take_run(&mut self, line: &mut Vec<u8>, room: usize) {
        let buffer = self.source.fill_buf().unwrap_or_default();
        let buffer = &buffer[..buffer.len().min(room - line.len())];
        let run = buffer.iter().position(|byte| matches!(byte, 0 | b'\n' | b'\r'));
        let run = run.unwrap_or(buffer.len());
        line.extend_from_slice(&buffer[..run]);
        self.source.consume(run);
    }

    /// The next code unit. Half of one gives the replacement character.
    fn unit(&mut self) -> Result<Option<u16>> {
        let mut byte = || {
            self.source
                .by_ref()
                .bytes()
                .next()
                .transpose()
                .map_err(|error| unreadable(&self.name, &error))
        };
        let Some(first) = byte()? else { return Ok(None) };
        let join = match self.encoding {
            Encoding::Utf8 => return Ok(Some(first.into())),
            Encoding::Utf16Little => u16::from_le_bytes,
            Encoding::Utf16Big => u16::from_be_bytes,
        };
        Ok(Some(byte()?.map_or(0xfffd, |second| join([first, second]))))
    }

    fn undecodable(&self) -> Failure {
        self.unreadable_encoding(match self.encoding {
            Encoding::Utf8 => {
                "is not UTF-8, but perhaps Windows-1252, Latin-1 or another code page"
            }
            _ => "is broken UTF-16",
        })
    }

    fn not_text(&self) -> Failure {
        self.unreadable_encoding(
            "has zero bytes: it is UTF-32, unmarked UTF-16, or not text at all",
        )
    }

    fn unreadable_encoding(&self, fault: &str) -> Failure {
        Failure::new(
            Kind::Input,
            format!("cannot read the encoding of {}, which {fault}", self.name),
        )
        .help("save it as UTF-8")
    }

    fn too_long(&self) -> Failure {
        let (line, most) = (self.lines + 1, LINE_BYTES >> 20);
        Failure::new(
            Kind::TooLarge,
            format!("too large: line {line} of {} is over {most} MiB", self.name),
        )
    }
}

fn unreadable(name: &str, error: &io::Error) -> Failure {
    Failure::new(Kind::Input, format!("cannot read {name}: {error}"))
}
