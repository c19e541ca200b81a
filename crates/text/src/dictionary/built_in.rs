//! jieba's words, read in place from the trie that the build script compiles.

use std::sync::LazyLock;

use super::Word;
use super::slot::{self, Slot};
use crate::Tag;

include!(concat!(env!("OUT_DIR"), "/words.rs"));

static TRIE: &[u8; slot::COUNT * 8] = include_bytes!(concat!(env!("OUT_DIR"), "/words.bin"));

static TAGS: LazyLock<[Tag; TAG_NAMES.len()]> =
    LazyLock::new(|| TAG_NAMES.map(|name| Tag::from_jieba(name).unwrap_or(Tag::Literal)));

#[inline]
fn slot_at(index: usize) -> Slot {
    Slot::from_bytes(TRIE.as_chunks().0[index])
}

/// Visits each word that `text` starts with, shortest first, with its length in bytes.
#[inline]
pub fn prefixes(text: &str, mut visit: impl FnMut(usize, Word)) {
    let tags = &*TAGS;
    let mut node = slot::ROOT;
    for (start, character) in text.char_indices() {
        let Ok(unit) = u16::try_from(character) else { return };
        node = slot::probe(node, unit, slot_at);
        let slot = slot_at(node);
        if slot.frequency() > 0 {
            let word = Word { frequency: slot.frequency(), tag: tags[slot.tag()] };
            visit(start + character.len_utf8(), word);
        }
        if !slot.has_children() {
            return;
        }
    }
}

#[inline]
pub fn get(word: &str) -> Option<Word> {
    let mut found = None;
    prefixes(word, |length, it| found = (length == word.len()).then_some(it));
    found
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn finds_the_words_that_jieba_has() {
        let jieba = jieba_rs::Jieba::new();
        let text = include_str!("../../benches/corpus.txt");
        let starts: Vec<_> = text.char_indices().map(|(start, _)| start).collect();
        for window in (2..8).flat_map(|size| starts.windows(size)) {
            let word = &text[window[0]..window[window.len() - 1]];
            assert_eq!(get(word).is_some(), jieba.has_word(word), "{word}");
        }
    }
}
