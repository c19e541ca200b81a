//! Words such as 卡尔·马克思. jieba breaks a text at marks, spaces and other scripts before it reads
//! its dictionary, so these have to be found first.

use std::ops::Range;

use rustc_hash::FxHashMap;

use crate::tagging::is_han;

#[derive(Clone, Default)]
pub struct VerbatimWords {
    by_initial: FxHashMap<char, Vec<Box<str>>>,
}

pub fn is_verbatim(word: &str) -> bool {
    !word.chars().all(|it| is_han(it) || it.is_ascii_alphanumeric() || "+#&._%-".contains(it))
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
            Some(start..start + matches.map(|word| word.len()).max()?)
        })
    }
}
