//! Telephone numbers of mainland China, and those of other countries that start with `+`.

use super::cues::Words;

const MAX_LENGTH: usize = 24;

const HOTLINES: Words =
    Words("10086 10010 12306 12315 12345 12123 12333 95588 95533 95555 95566 95599 95338");

/// The length of the longest number that `ascii` starts with. Short ones count only if `is_cued`.
pub fn length(ascii: &str, is_cued: impl Fn() -> bool) -> Option<usize> {
    let bytes = ascii.as_bytes();
    let mut digits = String::new();
    let mut longest = None;
    for (at, &byte) in bytes.iter().enumerate().take(MAX_LENGTH) {
        match byte {
            b'0'..=b'9' => digits.push(byte.into()),
            b' ' | b'-' | b'(' | b')' | b'+' => continue,
            _ => break,
        }
        let ends_group = !bytes.get(at + 1).is_some_and(u8::is_ascii_alphanumeric);
        if ends_group && is_number(&ascii[..=at], &digits, &is_cued) {
            longest = Some(at + 1);
        }
    }
    longest
}

fn is_number(written: &str, digits: &str, is_cued: impl Fn() -> bool) -> bool {
    let groups = || written.split(|it: char| !it.is_ascii_digit()).filter(|it| !it.is_empty());
    if written.matches('(').count() != written.matches(')').count() {
        return false;
    }
    let has_plus = written.trim_start_matches('(').starts_with('+');
    if let Some(national) = digits.strip_prefix("0086").or_else(|| digits.strip_prefix("86")) {
        if is_national(national) || has_plus && is_national(&format!("0{national}")) {
            return true;
        }
    } else if has_plus {
        return (10..=13).contains(&digits.len());
    }
    // Dates and lists of figures have shorter groups than any telephone number.
    if has_plus || groups().any(|group| group.len() < 3) {
        return false;
    }
    let is_local = matches!(digits.len(), 7 | 8) && !digits.starts_with(['0', '1']);
    let is_service = matches!(digits.len(), 3 | 5) && digits.starts_with(['1', '9']);
    is_national(digits) || HOTLINES.has(written) || (is_local || is_service) && is_cued()
}

fn is_national(digits: &str) -> bool {
    match digits.as_bytes() {
        [b'1', b'3'..=b'9', rest @ ..] => rest.len() == 9,
        [b'4' | b'8', b'0', b'0', rest @ ..] => rest.len() == 7 && !digits.ends_with("00000"),
        [b'0', b'1', b'0', local @ ..] | [b'0', b'2', _, local @ ..] => local.len() == 8,
        [b'0', b'3'..=b'9', _, _, local @ ..] => matches!(local.len(), 7 | 8),
        _ => false,
    }
}
