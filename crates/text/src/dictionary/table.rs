//! Writes the built-in trie, for the build script. The library compiles this only to test it.

use std::error::Error;

use super::slot::{self, Slot};

/// A search ends only at an empty slot, and slows sharply as those grow rare.
const MAX_HASHED_EDGES: usize = slot::HASHED / 10 * 9;

pub struct Table {
    slots: Vec<Slot>,
    hashed_edges: usize,
}

impl Table {
    pub fn new() -> Self {
        Self { slots: vec![Slot::EMPTY; slot::COUNT], hashed_edges: 0 }
    }

    pub fn insert(&mut self, word: &str, frequency: u32, tag: usize) -> Result<(), Box<dyn Error>> {
        let mut node = slot::ROOT;
        for character in word.chars() {
            let unit = u16::try_from(character)
                .map_err(|_| format!("{word:?} has a character beyond U+FFFF"))?;
            node = self.child(node, unit).ok_or_else(|| {
                format!(
                    "the dictionary's table is full at {word:?}, with {MAX_HASHED_EDGES} edges: \
                     raise HASHED in src/dictionary/slot.rs"
                )
            })?;
        }
        self.slots[node] = self.slots[node].with_word(frequency, tag);
        Ok(())
    }

    pub fn to_bytes(&self) -> Vec<u8> {
        self.slots.iter().flat_map(|slot| slot.to_bytes()).collect()
    }

    /// The node that `unit` leads to, which is added if it is new. `None` if there is no room.
    fn child(&mut self, parent: usize, unit: u16) -> Option<usize> {
        let node = slot::probe(parent, unit, |index| self.slots[index]);
        if self.slots[node] != Slot::EMPTY {
            return Some(node);
        }
        if parent != slot::ROOT {
            if self.hashed_edges == MAX_HASHED_EDGES {
                return None;
            }
            self.hashed_edges += 1;
            self.slots[parent] = self.slots[parent].with_children();
        }
        self.slots[node] = Slot::new(parent, unit);
        Some(node)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_full_table_refuses_a_word_and_names_the_remedy() {
        let letters = || ('一'..).take(1000);
        let pairs = letters().flat_map(|a| letters().map(move |b| String::from_iter([a, b])));
        let mut table = Table::new();
        for word in pairs.take(MAX_HASHED_EDGES) {
            table.insert(&word, 1, 0).unwrap();
        }

        assert_eq!(
            table.insert("大学", 1, 0).unwrap_err().to_string(),
            "the dictionary's table is full at \"大学\", with 720000 edges: \
             raise HASHED in src/dictionary/slot.rs"
        );
        // A word whose edges are all there needs no room.
        table.insert("一一", 1, 0).unwrap();
        assert_eq!(table.to_bytes().len(), slot::COUNT * 8);
    }

    #[test]
    fn a_character_that_no_slot_can_hold_is_refused() {
        let error = Table::new().insert("𠮷", 1, 0).unwrap_err();
        assert_eq!(error.to_string(), "\"𠮷\" has a character beyond U+FFFF");
    }
}
