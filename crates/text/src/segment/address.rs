//! URLs and e-mail addresses, which are one token whatever words they contain.

use std::ops::Range;

const URL_PREFIXES: [&str; 7] =
    ["https://", "http://", "ftp://", "file://", "wss://", "ws://", "www."];

/// The limits of RFC 5321. They also keep a failed match from scanning far ahead.
const MAX_MAILBOX_LENGTH: usize = 64;
const MAX_DOMAIN_LENGTH: usize = 255;

/// The first address in `text`.
pub fn find(text: &str) -> Option<Range<usize>> {
    let bytes = text.as_bytes();
    let mut start = 0;
    loop {
        start += bytes[start..].iter().position(u8::is_ascii_alphanumeric)?;
        let rest = &text[start..];
        if let Some(length) = url(rest).or_else(|| email(rest)) {
            return Some(start..start + length);
        }
        start += bytes[start..].iter().position(|it| !it.is_ascii_alphanumeric())?;
    }
}

fn url(text: &str) -> Option<usize> {
    let starts = |it: &str| text.get(..it.len()).is_some_and(|head| head.eq_ignore_ascii_case(it));
    let prefix = URL_PREFIXES.into_iter().find(|it| starts(it))?;
    // A bracket belongs to the address only if it was opened there.
    let mut depth = 0_usize;
    let ends_address = |character: char| {
        match character {
            '(' | '[' => depth += 1,
            ')' | ']' if depth > 0 => depth -= 1,
            ')' | ']' | '"' | '<' | '>' => return true,
            _ => {}
        }
        !character.is_ascii_graphic()
    };
    let address = &text[..text.find(ends_address).unwrap_or(text.len())];
    let length = address.trim_end_matches(['.', ',', ';', ':', '!', '?', '\'', '(', '[']).len();
    (length > prefix.len()).then_some(length)
}

fn email(text: &str) -> Option<usize> {
    let run = |text: &str, marks: &[u8], limit| {
        let bytes = text.bytes().take(limit);
        bytes.take_while(|it| it.is_ascii_alphanumeric() || marks.contains(it)).count()
    };
    let mailbox = run(text, b"._%+-", MAX_MAILBOX_LENGTH);
    let rest = text[mailbox..].strip_prefix('@')?;
    let domain = rest[..run(rest, b".-", MAX_DOMAIN_LENGTH)].trim_end_matches(['.', '-']);
    domain.contains('.').then_some(mailbox + 1 + domain.len())
}
