//! The model-labelled class of each dictionary word that may be a name.
//!
//! It is a hash table that is read in place. A slot is a little-endian `u32`: a word's hash, with
//! its class in the lowest bits. An empty slot is zero.

use super::hash::{hash_text, mix};
use super::label::Class;

const SLOTS: usize = 1 << 17;
const CLASS_BITS: u32 = 0b11;
const LONGEST_NAME: usize = 8;

#[derive(Clone, Copy)]
pub struct Gazetteer<'b>(pub &'b [u8]);

impl Gazetteer<'_> {
    /// The bytes of a table of `names`, or `None` if there are too many.
    pub fn compile(names: &[(&str, Class)]) -> Option<Vec<u8>> {
        if names.len() > SLOTS * 3 / 4 {
            return None;
        }
        let mut slots = vec![0; SLOTS];
        for &(name, class) in names {
            let hash = hash_text(name);
            let free = probes(hash).find(|&index| slots[index] == 0)?;
            slots[free] = hash as u32 & !CLASS_BITS | (class as u32 + 1);
        }
        Some(slots.into_iter().flat_map(u32::to_le_bytes).collect())
    }

    pub fn class_of(self, word: &str) -> Option<Class> {
        self.get(hash_text(word))
    }

    /// The length and class of the longest name that `characters` start with.
    pub fn longest(self, characters: &[char]) -> Option<(usize, Class)> {
        let mut hash = 0;
        let prefixes = characters.iter().take(LONGEST_NAME).map(|&character| {
            hash = mix(hash, character.into());
            hash
        });
        prefixes
            .zip(1..)
            .skip(1)
            .filter_map(|(hash, length)| Some((length, self.get(hash)?)))
            .last()
    }

    fn get(self, hash: u64) -> Option<Class> {
        let (slots, _) = self.0.as_chunks();
        let slot = probes(hash)
            .map(|index| u32::from_le_bytes(slots[index]))
            .take_while(|&slot| slot != 0)
            .find(|slot| (slot ^ hash as u32) & !CLASS_BITS == 0)?;
        Some(Class::ALL[(slot & CLASS_BITS) as usize - 1])
    }
}

fn probes(hash: u64) -> impl Iterator<Item = usize> {
    ((hash >> 40) as usize..).map(|index| index % SLOTS)
}
