//! Tokens known by their spelling: numbers, words of other scripts and emoji.

use std::ops::Range;

use super::{number, prefix_length};
use crate::dictionary::is_han;
use crate::{Dictionary, Tag};

const JOINER: char = '\u{200D}';

/// The first atom in `text`.
pub fn find(dictionary: &Dictionary, text: &str) -> Option<(Range<usize>, Tag)> {
    let (start, first) = text.char_indices().find(|&(_, it)| starts_atom(it))?;
    let rest = &text[start..];
    if is_emoji(first) {
        return Some((start..start + emoji(rest, first), Tag::Literal));
    }
    if let Some(length) = keycap(rest) {
        return Some((start..start + length, Tag::Literal));
    }
    let length = foreign_word(rest);
    if let Some(number) = number::at(text, start).filter(|(it, _)| it.end >= start + length) {
        return Some(number);
    }
    let span = start..start + length;
    Some(mixed_word(dictionary, text, &span).unwrap_or((span, Tag::Literal)))
}

#[inline]
fn starts_atom(character: char) -> bool {
    match character {
        '\u{4E00}'..='\u{9FFF}' | '，' | '。' | '、' => false,
        _ => is_emoji(character) || is_letter_or_digit(character),
    }
}

fn is_letter_or_digit(character: char) -> bool {
    number::is_digit(character)
        || (!is_han(character) && !"〇々".contains(character) && character.is_alphabetic())
}

fn is_emoji(character: char) -> bool {
    matches!(character, '©' | '®' | '‼' | '⁉' | '™' | '\u{2190}'..='\u{21FF}' | '\u{2300}'..='\u{23FF}'
        | '\u{25A0}'..='\u{27BF}' | '\u{2B00}'..='\u{2BFF}' | '\u{1F000}'..='\u{1FAFF}')
}

/// Accents, variation selectors, skin tones and the tags of regional flags.
fn is_modifier(character: char) -> bool {
    matches!(character, '\u{300}'..='\u{36F}' | '\u{20E3}' | '\u{FE00}'..='\u{FE0F}'
        | '\u{1F3FB}'..='\u{1F3FF}' | '\u{E0020}'..='\u{E007F}')
}

fn emoji(text: &str, first: char) -> usize {
    let is_flag_half = |it| matches!(it, '\u{1F1E6}'..='\u{1F1FF}');
    let mut rest = &text[first.len_utf8()..];
    if is_flag_half(first) {
        rest = rest.strip_prefix(is_flag_half).unwrap_or(rest);
    }
    loop {
        rest = rest.trim_start_matches(is_modifier);
        match rest.strip_prefix(JOINER).and_then(|it| it.strip_prefix(is_emoji)) {
            Some(after) => rest = after,
            None => return text.len() - rest.len(),
        }
    }
}

fn keycap(text: &str) -> Option<usize> {
    let rest = text.strip_prefix(number::is_digit)?.strip_prefix("\u{FE0F}\u{20E3}")?;
    Some(text.len() - rest.len())
}

/// A word such as café, iPhone15, Wi-Fi, don't, v1.2.3 or C++.
fn foreign_word(text: &str) -> usize {
    let mut end = 0;
    let digits = prefix_length(text, number::is_digit);
    loop {
        end += prefix_length(&text[end..], |it| is_letter_or_digit(it) || is_modifier(it));
        let rest = &text[end..];
        let Some(after) = rest.strip_prefix(['.', '_', '-', '&', '\'', '’']) else { break };
        // 3-5 is a range, not a word.
        let is_range = !rest.starts_with('.') && end == digits;
        if !after.starts_with(is_letter_or_digit)
            || (is_range && after.starts_with(number::is_digit))
        {
            break;
        }
        end = text.len() - after.len();
    }
    match &text.as_bytes()[end..] {
        [b'+', b'+', ..] if text[..end].ends_with(char::is_alphabetic) => end + 2,
        [b'#', ..] if matches!(&text[..end], "C" | "c" | "F") => end + 1,
        _ => end,
    }
}

/// Widens a few letters to a dictionary word that contains them, such as T恤 or 卡拉OK.
fn mixed_word(
    dictionary: &Dictionary,
    text: &str,
    letters: &Range<usize>,
) -> Option<(Range<usize>, Tag)> {
    const HAN: usize = '字'.len_utf8();
    if letters.len() > 3 {
        return None;
    }
    [(0, 2), (0, 1), (2, 0), (1, 0)].into_iter().find_map(|(before, after)| {
        let span = letters.start.checked_sub(before * HAN)?..letters.end + after * HAN;
        let tag = dictionary.tag_of(text.get(span.clone())?)?;
        Some((span, tag))
    })
}
