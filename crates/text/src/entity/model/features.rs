//! What the model sees of each character. Training and recognition share it.

use super::gazetteer::Gazetteer;
use super::hash::{hash_text, mix};
use super::label::{self, Class, OUTSIDE};
use crate::entity::people;
use crate::{Dictionary, Token};

/// How many rows of weights the features are hashed into.
pub const ROWS: usize = 240_000;

/// The rows of one character's features.
pub type Features = [u32; 30];

/// How many characters a feature may look to either side.
const REACH: usize = 3;

/// The blank one stands beyond the ends of the text.
#[derive(Clone, Copy, Default)]
struct Word {
    spelling: u64,
    /// The dictionary's tag, which unlike the tagger's does not change when that is retrained.
    tag: u64,
    /// Its tag, length and class in the gazetteer, and how common it is.
    profile: u64,
}

#[derive(Clone, Copy, Default)]
struct Character {
    code: u64,
    /// Whether it is a surname, usual in given names, and so on.
    kind: u64,
    /// The index of its word.
    word: usize,
    /// Whether it starts its word, and whether it ends it.
    position: u64,
    /// Its label in the longest name of the gazetteer that holds it, and that name's length.
    listed: u64,
}

pub struct Observations {
    words: Vec<Word>,
    characters: Vec<Character>,
}

impl Observations {
    pub fn new(
        dictionary: &Dictionary,
        gazetteer: Gazetteer,
        text: &str,
        tokens: &[Token],
    ) -> Self {
        let mut words = vec![Word::default()];
        let mut characters = vec![Character::default(); REACH];
        for token in tokens {
            let spelling = token.word(text);
            characters.extend(spelling.char_indices().map(|(at, character)| Character {
                code: if character.is_ascii_digit() { '0' } else { character }.into(),
                kind: people::character_kind(character).into(),
                word: words.len(),
                position: u64::from(at == 0)
                    + 2 * u64::from(at + character.len_utf8() == spelling.len()),
                listed: 0,
            }));
            words.push(describe(dictionary, gazetteer, spelling));
        }
        mark_listed(gazetteer, text, &mut characters[REACH..]);
        words.push(Word::default());
        characters.extend([Character::default(); REACH]);
        Self { words, characters }
    }

    pub fn features(&self) -> impl Iterator<Item = Features> {
        self.characters.windows(2 * REACH + 1).map(|window| {
            let [left3, left2, left, this, right, right2, right3] =
                std::array::from_fn(|index| window[index]);
            let [before, word, after] =
                std::array::from_fn(|index| self.words[this.word + index - 1]);
            let position = this.position;
            let templates: [&[u64]; _] = [
                &[this.code],
                &[left.code],
                &[right.code],
                &[left2.code],
                &[right2.code],
                &[left.code, this.code],
                &[this.code, right.code],
                &[left2.code, left.code],
                &[right.code, right2.code],
                &[this.code, position],
                &[this.code, this.listed],
                &[left.kind, this.kind, right.kind, position],
                &[left2.kind, left.kind, this.kind, left.position, position],
                &[this.kind, right.kind, right2.kind, position, right.position],
                &[left3.kind, left2.kind, left2.position, left.position, position],
                &[right3.kind, right2.kind, right2.position, right.position, position],
                &[word.spelling, position],
                &[before.spelling, position],
                &[after.spelling, position],
                &[word.profile, position],
                &[before.profile, position],
                &[after.profile, position],
                &[before.tag, word.tag, position],
                &[word.tag, after.tag, position],
                &[word.profile, this.kind, position],
                &[word.profile, left.kind, left.position, position],
                &[word.profile, right.kind, right.position, position],
                &[this.listed, position],
                &[left.listed, this.listed],
                &[this.listed, right.listed],
            ];
            std::array::from_fn(|index| {
                let hash = templates[index].iter().copied().fold(mix(0, index as u64), mix);
                ((hash >> 32) % ROWS as u64) as u32
            })
        })
    }
}

fn describe(dictionary: &Dictionary, gazetteer: Gazetteer, spelling: &str) -> Word {
    let listed = dictionary.get(spelling);
    let tag = listed.map_or(1, |it| hash_text(it.tag.name()));
    let magnitude = listed.and_then(|it| it.frequency.checked_ilog10()).unwrap_or(0).min(4);
    let class = gazetteer.class_of(spelling).map_or(0, |class| class as u64 + 1);
    let length = spelling.chars().take(4).count() as u64;
    let profile = [class, length, magnitude.into()].into_iter().fold(tag, mix);
    Word { spelling: hash_text(spelling), tag, profile }
}

/// Finds the gazetteer's names, which may be several words or cross them.
fn mark_listed(gazetteer: Gazetteer, text: &str, characters: &mut [Character]) {
    let letters: Vec<char> = text.chars().collect();
    let mut names: Vec<(usize, usize, Class)> = (0..letters.len())
        .filter_map(|start| {
            let (length, class) = gazetteer.longest(&letters[start..])?;
            Some((length, start, class))
        })
        .collect();
    // Longer names overwrite shorter ones.
    names.sort_by_key(|&(length, ..)| length);
    for (length, start, class) in names {
        let held = &mut characters[start..start + length];
        let is_whole = held[0].position & 1 != 0 && held[length - 1].position & 2 != 0;
        let mut labels = vec![OUTSIDE; length];
        label::mark(&mut labels, class);
        for (character, label) in held.iter_mut().zip(labels) {
            character.listed = [label, length.min(4), is_whole.into()]
                .into_iter()
                .fold(0, |hash, it| mix(hash, it as u64));
        }
    }
}
