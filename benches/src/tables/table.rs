//! Markdown tables, printed a row at a time.

pub fn heading(title: &str, columns: &[impl AsRef<str>]) {
    println!("\n### {title}\n");
    row(columns);
    println!("|---|{}", "--:|".repeat(columns.len() - 1));
}

pub fn row(cells: &[impl AsRef<str>]) {
    println!("| {} |", cells.iter().map(AsRef::as_ref).collect::<Vec<_>>().join(" | "));
}

/// A time, to three significant digits.
pub fn time(seconds: f64) -> String {
    let (value, unit) = match seconds {
        ..0.000_999_5 => (seconds * 1e6, "µs"),
        ..0.999_5 => (seconds * 1e3, "ms"),
        _ => (seconds, "s"),
    };
    let places = usize::from(value < 99.95) + usize::from(value < 9.995);
    format!("{value:.places$} {unit}")
}

pub fn ratio(ours: f64, theirs: f64) -> String {
    let ratio = ours / theirs;
    format!("{ratio:.*}", if ratio < 0.01 { 3 } else { 2 })
}

pub fn power_of_ten(n: usize) -> String {
    format!("10^{}", n.ilog10())
}

pub fn geometric_mean(values: impl ExactSizeIterator<Item = f64>) -> f64 {
    let count = values.len() as f64;
    (values.map(f64::ln).sum::<f64>() / count).exp()
}
