//! A trie of the user's words.

use rustc_hash::FxHashMap;

use super::Word;

const ROOT: usize = 0;

#[derive(Clone, Default)]
pub struct Trie {
    /// From a parent and a character to the child, and the word that ends there.
    edges: FxHashMap<(usize, char), (usize, Option<Word>)>,
}

impl Trie {
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.edges.is_empty()
    }

    pub fn set(&mut self, spelling: &str, word: Option<Word>) {
        let mut node = ROOT;
        let mut characters = spelling.chars().peekable();
        while let Some(character) = characters.next() {
            let unused = self.edges.len() + 1;
            let edge = self.edges.entry((node, character)).or_insert((unused, None));
            node = edge.0;
            if characters.peek().is_none() {
                edge.1 = word;
            }
        }
    }

    #[inline]
    pub fn get(&self, spelling: &str) -> Option<Word> {
        if self.is_empty() {
            return None;
        }
        self.prefixes(spelling).find(|&(length, _)| length == spelling.len()).map(|(_, word)| word)
    }

    /// Each word that `text` starts with, shortest first, with its length in bytes.
    #[inline]
    pub fn prefixes(&self, text: &str) -> impl Iterator<Item = (usize, Word)> {
        let path = text.char_indices().scan(ROOT, |node, (start, character)| {
            let &(child, word) = self.edges.get(&(*node, character))?;
            *node = child;
            Some(word.map(|word| (start + character.len_utf8(), word)))
        });
        path.flatten()
    }
}
