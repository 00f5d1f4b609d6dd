//! A picture as SVG.

use super::axis::{Tick, ticks};
use super::picture::{Marks, Picture};
use crate::interval::Interval;

const WIDTH: f64 = 720.0;
const HEIGHT: f64 = 440.0;
const TOP: f64 = 44.0;
const CHARACTER: f64 = 8.0;
/// Two dots to a pixel keep the curve smooth.
pub const DOTS: (usize, usize) = (2 * WIDTH as usize, 2 * HEIGHT as usize);

const CURVE: &str = "#1f5fbf";
const FAINT: &str = "#b9cdee";
const UNBOUNDED: &str = "#d0553f";

pub fn draw(picture: &Picture) -> String {
    let y_ticks = ticks(picture.y, 10);
    let label_width = widest(&ticks(picture.x, 10));
    let x_ticks = ticks(picture.x, ((WIDTH / (label_width + 24.0)) as usize).min(10));
    let (left, right) = (24.0 + widest(&y_ticks).max(label_width / 2.0), 24.0 + label_width / 2.0);
    let (width, height, title) =
        (left + WIDTH + right, TOP + HEIGHT + 56.0, escaped(picture.title));
    let (mut grid, mut axes, mut labels) = (String::new(), String::new(), String::new());
    let mut rule =
        |label: &str, path: String| *(if label == "0" { &mut axes } else { &mut grid }) += &path;

    for tick in x_ticks {
        let x = tick.share * WIDTH;
        rule(&tick.label, format!("M{x:.1} 0V{HEIGHT}"));
        labels += &text(x, HEIGHT + 20.0, "middle", &tick.label);
    }
    for tick in y_ticks {
        let y = (1.0 - tick.share) * HEIGHT;
        rule(&tick.label, format!("M0 {y:.1}H{WIDTH}"));
        labels += &text(-8.0, y + 4.0, "end", &tick.label);
    }
    let solid = strokes(picture, |marks| marks.solid.clone());
    let faint = strokes(picture, |marks| marks.faint.into_iter().collect());
    let unbounded =
        strokes(picture, |marks| Vec::from_iter(marks.is_unbounded.then_some(picture.y)));
    let key = [
        (&faint, "Pale: a jump, or values not ruled out."),
        (&unbounded, "Dashed: a pole or a gap, where no bound was found."),
    ];
    let key: Vec<&str> = key.iter().filter(|(path, _)| !path.is_empty()).map(|row| row.1).collect();
    labels += &text(0.0, HEIGHT + 44.0, "start", &key.join(" "));
    format!(
        r##"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}" font-family="sans-serif" font-size="13" role="img">
<title>{title}</title>
<rect width="{width}" height="{height}" fill="#fff"/>
<g transform="translate({left} {TOP})">
<g fill="none">
<path stroke="#e6e6e6" d="{grid}"/>
<path stroke="#999" d="{axes}M0 0H{WIDTH}V{HEIGHT}H0Z"/>
<path class="faint" stroke="{FAINT}" d="{faint}"/>
<path class="unbounded" stroke="{UNBOUNDED}" stroke-dasharray="3 6" d="{unbounded}"/>
<path class="curve" stroke="{CURVE}" stroke-width="1.6" stroke-linecap="round" d="{solid}"/>
</g>
<g fill="#333">
<text y="-16" font-size="16">{title}</text>
{labels}</g>
</g>
</svg>
"##
    )
}

/// The room that the longest label needs.
fn widest(ticks: &[Tick]) -> f64 {
    CHARACTER * ticks.iter().map(|tick| tick.label.len()).max().unwrap_or(0) as f64
}

/// A path with an upright stroke for each interval that `pick` gives a column.
fn strokes(picture: &Picture, pick: impl Fn(&Marks) -> Vec<Interval>) -> String {
    let mut path = String::new();
    for (index, marks) in picture.columns.iter().enumerate() {
        let x = (index as f64 + 0.5) / picture.columns.len() as f64 * WIDTH;
        for interval in pick(marks) {
            let [top, bottom] =
                [interval.high, interval.low].map(|y| (1.0 - picture.y.share(y)) * HEIGHT);
            // Some viewers draw nothing for a stroke of no length.
            path += &format!("M{x:.2} {top:.2}v{:.2}", (bottom - top).max(0.05));
        }
    }
    path
}

fn text(x: f64, y: f64, anchor: &str, content: &str) -> String {
    format!("<text x=\"{x:.1}\" y=\"{y:.1}\" text-anchor=\"{anchor}\">{content}</text>\n")
}

fn escaped(text: &str) -> String {
    let text = text.replace(|c: char| c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}'), " ");
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}
