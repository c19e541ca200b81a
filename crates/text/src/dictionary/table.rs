//! Writes the built-in trie, for the build script. The library compiles this only to test it.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::error::Error;

use super::slot::{self, Slot};

type Result<T> = std::result::Result<T, Box<dyn Error>>;

/// The characters that can have a code.
const UNITS: usize = 1 << 16;

pub struct Listing<'w> {
    pub word: &'w str,
    pub rank: usize,
    pub tag: usize,
}

pub struct Table {
    /// Two bytes for each character up to U+FFFF.
    pub codes: Vec<u8>,
    pub slots: Vec<u8>,
}

#[derive(Default)]
struct Node {
    /// From a code to the child's place in the list of nodes, which starts with the root.
    children: BTreeMap<usize, usize>,
    rank: usize,
    tag: usize,
}

impl Table {
    /// Words that are near in `listings` lie near in memory. One listed twice keeps its first entry.
    pub fn new(listings: &[Listing]) -> Result<Self> {
        let codes = codes(listings)?;
        let code_count = usize::from(*codes.iter().max().unwrap_or(&0)) + 1;
        let nodes = nodes(listings, &codes);
        let bases = bases(&nodes, code_count);

        let length = bases.iter().max().unwrap_or(&0) + code_count;
        let too_large = "the dictionary is too large for the fields of src/dictionary/slot.rs";
        if length > slot::ROOT {
            return Err(too_large.into());
        }
        let mut slots = vec![Slot::EMPTY; length];
        // A node comes after its parent, so its index is known by the time it is reached.
        let mut indices = vec![slot::ROOT; nodes.len()];
        for (parent, node) in nodes.iter().enumerate() {
            for (code, &child) in &node.children {
                let Node { rank, tag, .. } = nodes[child];
                indices[child] = bases[parent] + code;
                slots[indices[child]] =
                    Slot::new(indices[parent], bases[child], rank, tag).ok_or(too_large)?;
            }
        }
        Ok(Self {
            codes: codes.into_iter().flat_map(u16::to_le_bytes).collect(),
            slots: slots.into_iter().flat_map(Slot::to_bytes).collect(),
        })
    }
}

/// Numbers the characters by how many words have them, which keeps a node's children close.
fn codes(listings: &[Listing]) -> Result<Vec<u16>> {
    let mut counts = vec![0_u32; UNITS];
    for Listing { word, .. } in listings {
        for character in word.chars() {
            *counts
                .get_mut(character as usize)
                .ok_or_else(|| format!("{word:?} has a character beyond U+FFFF"))? += 1;
        }
    }
    let mut used: Vec<_> = (0..UNITS).filter(|&unit| counts[unit] > 0).collect();
    used.sort_by_key(|&unit| Reverse(counts[unit]));
    let mut codes = vec![0; UNITS];
    used.into_iter().zip(1..).for_each(|(unit, code)| codes[unit] = code);
    Ok(codes)
}

fn nodes(listings: &[Listing], codes: &[u16]) -> Vec<Node> {
    let mut nodes = vec![Node::default()];
    for &Listing { word, rank, tag } in listings {
        let mut node = 0;
        for character in word.chars() {
            let unused = nodes.len();
            node = *nodes[node].children.entry(codes[character as usize].into()).or_insert(unused);
            if node == unused {
                nodes.push(Node::default());
            }
        }
        if nodes[node].rank == 0 {
            (nodes[node].rank, nodes[node].tag) = (rank, tag);
        }
    }
    nodes
}

/// A base for each node at which its children meet no others. The root's, and a leaf's, is 0.
fn bases(nodes: &[Node], code_count: usize) -> Vec<usize> {
    let size = |node: usize| nodes[node].children.len();
    let mut parents: Vec<_> = (1..nodes.len()).filter(|&node| size(node) > 0).collect();
    // Large families go first, and small ones fill their gaps.
    parents.sort_by_key(|&node| Reverse(size(node)));

    let mut bases = vec![0; nodes.len()];
    let mut taken = Taken::default();
    for same_size in parents.chunk_by(|&left, &right| size(left) == size(right)) {
        // The slots before this are the root's, or had no room for a family of this size.
        let mut from = code_count;
        for &node in same_size {
            let codes: Vec<_> = nodes[node].children.keys().copied().collect();
            bases[node] = taken.claim(from - codes[0], &codes);
            from = bases[node] + codes[0];
        }
    }
    bases
}

/// One bit for each slot.
#[derive(Default)]
struct Taken(Vec<u64>);

impl Taken {
    /// Takes the slots of `codes` at the first base, from `base` on, where all are free.
    fn claim(&mut self, mut base: usize, codes: &[usize]) -> usize {
        loop {
            // Tries 64 bases at once.
            let fitting = codes.iter().try_fold(u64::MAX, |fitting, code| {
                Some(fitting & !self.window(base + code)).filter(|&it| it != 0)
            });
            if let Some(fitting) = fitting {
                base += fitting.trailing_zeros() as usize;
                break;
            }
            base += 64;
        }
        for index in codes.iter().map(|code| base + code) {
            self.0.resize(self.0.len().max(index / 64 + 1), 0);
            self.0[index / 64] |= 1 << (index % 64);
        }
        base
    }

    /// The bits of the 64 slots from `index`.
    fn window(&self, index: usize) -> u64 {
        let block = |at: usize| u128::from(self.0.get(at).copied().unwrap_or(0));
        ((block(index / 64 + 1) << 64 | block(index / 64)) >> (index % 64)) as u64
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn refusal(word: &str, tag: usize) -> Option<String> {
        Table::new(&[Listing { word, rank: 1, tag }]).err().map(|error| error.to_string())
    }

    #[test]
    fn a_table_has_a_code_for_each_character_and_room_for_any_step() {
        let table = Table::new(&[Listing { word: "大", rank: 1, tag: 0 }]).unwrap();
        assert_eq!((table.codes.len(), table.slots.len()), (2 * UNITS, 2 * 8));
    }

    #[test]
    fn what_no_slot_can_hold_is_refused() {
        assert_eq!(refusal("𠮷", 0).unwrap(), "\"𠮷\" has a character beyond U+FFFF");
        assert_eq!(refusal("大学", 127), None);
        assert!(refusal("大学", 128).unwrap().contains("too large"));
    }
}
