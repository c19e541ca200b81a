//! Words such as 卡尔·马克思 and 5G手机. A text is broken at marks, digits and other scripts before
//! the dictionary is read, so these have to be found first.

use std::ops::Range;

use super::is_han;
use super::trie::Trie;

pub fn is_verbatim(word: &str) -> bool {
    !word.chars().all(is_han)
}

/// The leftmost of `words` in `text`, and the longest of those that start there.
pub fn find(words: &Trie, text: &str) -> Option<Range<usize>> {
    if words.is_empty() {
        return None;
    }
    let starts = text.char_indices().map(|(start, _)| start);
    starts.filter(|&start| !is_inside_word(text, start)).find_map(|start| {
        let ends = words.prefixes(&text[start..]).map(|(length, _)| start + length);
        Some(start..ends.filter(|&end| !is_inside_word(text, end)).last()?)
    })
}

/// Whether `at` lies between two letters or two digits, where no word starts or ends.
fn is_inside_word(text: &str, at: usize) -> bool {
    let (before, after) = text.as_bytes().split_at(at);
    let (Some(before), Some(after)) = (before.last(), after.first()) else { return false };
    [u8::is_ascii_alphabetic, u8::is_ascii_digit].iter().any(|test| test(before) && test(after))
}
