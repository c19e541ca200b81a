//! The words whose possible tags are known better here than in jieba's dictionary.

mod reading;

use rustc_hash::FxHashMap;

pub use self::reading::{Readings, Role, split_cost};

const LISTED: [&str; 2] =
    [include_str!("lexicon/function-words.txt"), include_str!("lexicon/content-words.txt")];
const LEARNED: &str = include_str!("lexicon/learned-words.txt");

/// A word's key has room for this many UTF-16 units.
const LONGEST_WORD: usize = 4;

pub struct Lexicon {
    /// The readings on each row of the tables, which its words share.
    readings: Vec<Readings>,
    row_by_key: FxHashMap<u64, u16>,
}

impl Lexicon {
    pub fn built_in() -> Self {
        let mut lexicon = Self { readings: Vec::new(), row_by_key: FxHashMap::default() };
        lexicon.row_by_key.reserve(LEARNED.len() / "词语 ".len());
        // The learned table comes last, as it weighs some of the listed words afresh.
        for (readings, words) in LISTED.into_iter().chain([LEARNED]).flat_map(rows) {
            lexicon.add(readings, words).expect("the built-in words are well formed");
        }
        lexicon
    }

    #[inline]
    pub fn get(&self, word: &str) -> Option<Readings> {
        self.row_by_key.get(&key(word)?).map(|&row| self.readings[usize::from(row)])
    }

    fn add(&mut self, readings: &str, words: &str) -> Option<()> {
        let row = u16::try_from(self.readings.len()).ok()?;
        self.readings.push(Readings::parse(readings)?);
        for word in words.split(' ') {
            self.row_by_key.insert(key(word)?, row);
        }
        Some(())
    }
}

/// A short word packed into a number, so that a lookup compares no strings.
#[inline]
fn key(word: &str) -> Option<u64> {
    word.chars().enumerate().try_fold(0, |key, (index, character)| {
        let unit = u16::try_from(character).ok().filter(|&it| it != 0 && index < LONGEST_WORD)?;
        Some(key << u16::BITS | u64::from(unit))
    })
}

/// The `head: body` lines of a built-in table.
pub fn rows(source: &str) -> impl Iterator<Item = (&str, &str)> {
    source.lines().filter(|line| !line.starts_with('#')).filter_map(|line| line.split_once(": "))
}

#[cfg(test)]
mod tests {
    use rustc_hash::FxHashSet;

    use super::*;

    #[test]
    fn a_word_is_not_found_by_its_ending() {
        let lexicon = Lexicon::built_in();
        assert!(lexicon.get("平方公里").is_some());
        assert!(lexicon.get("一平方公里").is_none());
        assert!(lexicon.get("\0的").is_none());
    }

    #[test]
    fn no_word_is_listed_twice() {
        let mut seen = FxHashSet::default();
        let words = LISTED.into_iter().flat_map(rows).flat_map(|(_, words)| words.split(' '));
        assert_eq!(words.filter(|word| !seen.insert(*word)).collect::<Vec<_>>(), [""; 0]);
    }
}
