//! Guesses at what an unknown name was meant to be.

/// Longer names get no suggestion.
pub const LONGEST_NAME: usize = 40;

/// The candidate that `name` is most likely a slip for.
pub fn nearest<'a>(name: &str, candidates: impl Iterator<Item = &'a str>) -> Option<&'a str> {
    if name.len() > LONGEST_NAME {
        return None;
    }
    let name = name.to_lowercase();
    let allowed = (name.chars().count() / 3).min(2);
    let ranked = candidates.filter(|other| other.len() <= LONGEST_NAME).filter_map(|other| {
        let lower = other.to_lowercase();
        let distance = strsim::osa_distance(&name, &lower);
        let begins = lower.len() > 2
            && name.len() > 2
            && (name.starts_with(&lower) || lower.starts_with(&name));
        (distance <= allowed || begins).then_some((distance, !begins, other))
    });
    ranked.min().map(|(.., other)| other)
}
