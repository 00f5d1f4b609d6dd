//! Our time over Arb's, against the number of places, as an SVG picture.

/// One curve: places and ratios.
pub struct Line {
    pub label: &'static str,
    pub points: Vec<(usize, f64)>,
}

const COLOURS: [&str; 2] = ["#0b62a4", "#c4500b"];

fn x(places: usize) -> f64 {
    80.0 + 115.0 * ((places as f64).log10() - 2.0)
}

fn y(ratio: f64) -> f64 {
    175.0 - 42.0 * ratio.log2()
}

pub fn svg(lines: &[Line]) -> String {
    let text = |x: f64, y: f64, anchor: &str, colour: &str, text: &str| {
        format!(
            r#"<text x="{x:.0}" y="{y:.0}" text-anchor="{anchor}" fill="{colour}">{text}</text>"#
        )
    };
    let mut parts = vec![
        r#"<svg xmlns="http://www.w3.org/2000/svg" width="620" height="380" font-family="sans-serif" font-size="13">"#.to_owned(),
        r#"<rect width="620" height="380" fill="white"/>"#.to_owned(),
        text(310.0, 24.0, "middle", "black", "Time over Arb's: geometric mean of eleven problems, one thread"),
        text(310.0, 368.0, "middle", "black", "decimal places"),
    ];
    for ratio in [0.125, 0.25, 0.5, 1.0, 2.0, 4.0, 8.0] {
        let colour = if ratio == 1.0 { "black" } else { "#ddd" };
        parts.push(format!(r#"<path d="M65 {:.0}H555" stroke="{colour}"/>"#, y(ratio)));
        parts.push(text(58.0, y(ratio) + 4.0, "end", "black", &ratio.to_string()));
    }
    for (line, colour) in lines.iter().zip(COLOURS) {
        let points: Vec<String> = line
            .points
            .iter()
            .map(|&(places, ratio)| format!("{:.0},{:.1}", x(places), y(ratio)))
            .collect();
        parts.push(format!(
            r#"<polyline points="{}" fill="none" stroke="{colour}" stroke-width="2.5"/>"#,
            points.join(" ")
        ));
        parts.extend(line.points.last().map(|&(places, ratio)| {
            text(x(places) + 20.0, y(ratio) + 4.0, "start", colour, line.label)
        }));
    }
    let places = lines.iter().take(1).flat_map(|line| &line.points);
    parts.extend(
        places.map(|&(places, _)| text(x(places), 345.0, "middle", "black", &places.to_string())),
    );
    parts.join("\n") + "\n</svg>\n"
}
