//! Words such as 卡尔·马克思 and 5G手机. A text is broken at marks, digits and other scripts before
//! the dictionary is read, so these have to be found first.

use std::ops::Range;

use rustc_hash::FxHashMap;

#[derive(Clone, Default)]
pub struct VerbatimWords {
    by_initial: FxHashMap<char, Vec<Box<str>>>,
}

pub fn is_verbatim(word: &str) -> bool {
    !word.chars().all(is_han)
}

#[inline]
pub fn is_han(character: char) -> bool {
    matches!(
        character,
        '\u{3400}'..='\u{4DBF}' | '\u{4E00}'..='\u{9FFF}' | '\u{F900}'..='\u{FAFF}' | '\u{20000}'..='\u{323AF}'
    )
}

/// Whether `at` lies between two letters or two digits, where no word starts or ends.
fn is_inside_word(text: &str, at: usize) -> bool {
    let (Some(before), Some(after)) = (text.as_bytes()[..at].last(), text.as_bytes().get(at))
    else {
        return false;
    };
    [u8::is_ascii_alphabetic, u8::is_ascii_digit].iter().any(|test| test(before) && test(after))
}

impl VerbatimWords {
    pub fn set(&mut self, word: &str, is_present: bool) {
        let Some(initial) = word.chars().next() else { return };
        let words = self.by_initial.entry(initial).or_default();
        words.retain(|known| **known != *word);
        if is_present {
            words.push(word.into());
        }
    }

    /// The leftmost word in `text`, and the longest of those that start there.
    pub fn find(&self, text: &str) -> Option<Range<usize>> {
        if self.by_initial.is_empty() {
            return None;
        }
        text.char_indices().find_map(|(start, initial)| {
            let words = self.by_initial.get(&initial)?.iter();
            let matches = words.filter(|word| text[start..].starts_with(&***word));
            let ends = matches.map(|word| start + word.len());
            let end = ends.filter(|&end| !is_inside_word(text, end)).max()?;
            (!is_inside_word(text, start)).then_some(start..end)
        })
    }
}
