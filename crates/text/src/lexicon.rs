//! The words whose possible tags are known better here than in jieba's dictionary.

mod reading;

use rustc_hash::FxHashMap;

pub use self::reading::{Readings, Role, split_cost};

const SOURCES: [&str; 2] =
    [include_str!("lexicon/function-words.txt"), include_str!("lexicon/content-words.txt")];

pub struct Lexicon(FxHashMap<&'static str, Readings>);

impl Lexicon {
    pub fn built_in() -> Self {
        Self(entries().collect())
    }

    #[inline]
    pub fn get(&self, word: &str) -> Option<Readings> {
        self.0.get(word).copied()
    }
}

fn entries() -> impl Iterator<Item = (&'static str, Readings)> {
    SOURCES.into_iter().flat_map(rows).flat_map(|(readings, words)| {
        let readings = Readings::parse(readings).expect("the built-in readings are well formed");
        words.split(' ').map(move |word| (word, readings))
    })
}

/// The `head: body` lines of a built-in table.
pub fn rows(source: &str) -> impl Iterator<Item = (&str, &str)> {
    source.lines().filter(|line| !line.starts_with('#')).filter_map(|line| line.split_once(": "))
}

#[cfg(test)]
mod tests {
    use rustc_hash::FxHashSet;

    #[test]
    fn no_word_is_listed_twice() {
        let mut seen = FxHashSet::default();
        let words = super::entries().map(|(word, _)| word);
        assert_eq!(words.filter(|word| !seen.insert(*word)).collect::<Vec<_>>(), [""; 0]);
    }
}
