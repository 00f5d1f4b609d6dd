//! A picture in Braille patterns, each of which is two dots wide and four high.

use super::axis::ticks;
use super::picture::Picture;
use crate::interval::Interval;

/// The bit of each dot in a pattern, by its column and row.
const DOT_BITS: [[u32; 4]; 2] = [[0x01, 0x02, 0x04, 0x40], [0x08, 0x10, 0x20, 0x80]];
const BLANK_PATTERN: u32 = 0x2800;
const FAINT: char = '┊';
const UNBOUNDED: char = '!';
/// The escapes that turn the curve's colour on and off.
const BLUE: [&str; 2] = ["\x1b[94m", "\x1b[0m"];

/// The characters inside the axes.
#[derive(Clone, Copy)]
pub struct Size {
    columns: usize,
    rows: usize,
}

impl Size {
    pub fn of_screen(width: usize, height: usize) -> Self {
        Self { columns: width.clamp(32, 132) - 12, rows: height.clamp(12, 36) - 6 }
    }

    pub fn dots(self) -> (usize, usize) {
        (2 * self.columns, 4 * self.rows)
    }
}

/// Which of `count` equal parts a share falls in.
fn part(share: f64, count: usize) -> usize {
    ((share * count as f64) as usize).min(count - 1)
}

pub fn draw(picture: &Picture, size: Size, colour: bool) -> String {
    let y_ticks = ticks(picture.y, size.rows / 2);
    let margin = y_ticks.iter().map(|tick| tick.label.len()).max().unwrap_or(0);
    let [blue, plain] = if colour { BLUE } else { [""; 2] };
    let mut text = format!("{:margin$}  {}\n", "", picture.title);
    let cells = cells(picture, size);
    for (row, cells) in cells.iter().enumerate() {
        let tick = y_ticks.iter().find(|tick| part(1.0 - tick.share, size.rows) == row);
        let (label, edge) = tick.map_or(("", '│'), |tick| (&tick.label, '┤'));
        let cells = String::from_iter(cells);
        text += &format!("{label:>margin$} {edge}{blue}{}{plain}\n", cells.trim_end());
    }
    text += &x_axis(picture, size, margin);
    let has_faint = cells.iter().flatten().any(|&cell| cell == FAINT);
    let has_unbounded = picture.columns.iter().any(|marks| marks.is_unbounded);
    let key = [
        has_faint.then(|| format!("{FAINT} a jump, or values not ruled out")),
        has_unbounded.then(|| format!("{UNBOUNDED} a pole or a gap")),
    ];
    if has_faint || has_unbounded {
        text +=
            &format!("{:margin$}  {}\n", "", Vec::from_iter(key.into_iter().flatten()).join("   "));
    }
    text
}

fn cells(picture: &Picture, size: Size) -> Vec<Vec<char>> {
    let rows_of = |interval: Interval, count| {
        let [top, bottom] = [interval.high, interval.low].map(|y| 1.0 - picture.y.share(y));
        part(top, count)..=part(bottom, count)
    };
    // The dots of each cell, and whether anything faint is in it.
    let mut cells = vec![vec![(0, false); size.columns]; size.rows];
    for (x, marks) in picture.columns.iter().enumerate() {
        for y in marks.solid.iter().flat_map(|&solid| rows_of(solid, 4 * size.rows)) {
            cells[y / 4][x / 2].0 |= DOT_BITS[x % 2][y % 4];
        }
        for row in marks.faint.into_iter().flat_map(|faint| rows_of(faint, size.rows)) {
            cells[row][x / 2].1 = true;
        }
    }
    let character = |cell| match cell {
        (0, false) => ' ',
        (0, true) => FAINT,
        (dots, _) => char::from_u32(BLANK_PATTERN + dots).unwrap_or(FAINT),
    };
    cells.into_iter().map(|row| row.into_iter().map(character).collect()).collect()
}

fn x_axis(picture: &Picture, size: Size, margin: usize) -> String {
    let (mut rule, mut labels) = (vec!['─'; size.columns], String::new());
    for tick in ticks(picture.x, size.columns / 8) {
        let column = part(tick.share, size.columns);
        rule[column] = '┬';
        let start = (margin + 2 + column).saturating_sub(tick.label.len() / 2);
        if labels.is_empty() || start > labels.len() {
            labels = format!("{labels:start$}{}", tick.label);
        }
    }
    for (x, _) in picture.columns.iter().enumerate().filter(|(_, marks)| marks.is_unbounded) {
        rule[x / 2] = UNBOUNDED;
    }
    format!("{:margin$} └{}\n{labels}\n", "", String::from_iter(rule))
}
