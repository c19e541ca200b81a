//! The layout of the built-in trie, shared with the build script that writes it.
//!
//! The trie is one hash table of edges, keyed by parent and character. A node is named by the index
//! of the edge that leads to it. First characters are not hashed: each has the slot of its own code.

const FIRST_CHARACTERS: usize = 1 << 16;

/// About 60% full.
pub const HASHED: usize = 800_000;

pub const COUNT: usize = FIRST_CHARACTERS + HASHED;
pub const ROOT: usize = COUNT;

const KEY_BITS: u32 = 36;
const FREQUENCY_BITS: u32 = 20;
const TAG_BITS: u32 = 7;
const HAS_CHILDREN: u64 = 1 << 63;

const _: () = assert!(ROOT < 1 << (KEY_BITS - u16::BITS), "a key has no room for so many slots");

/// From the lowest bit: the key, the frequency (0 if no word ends here), the tag, and a flag.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Slot(u64);

impl Slot {
    pub const EMPTY: Self = Self(0);

    #[inline]
    pub fn from_bytes(bytes: [u8; 8]) -> Self {
        Self(u64::from_le_bytes(bytes))
    }

    #[inline]
    pub fn frequency(self) -> u32 {
        self.field(KEY_BITS, FREQUENCY_BITS) as u32
    }

    #[inline]
    pub fn tag(self) -> usize {
        self.field(KEY_BITS + FREQUENCY_BITS, TAG_BITS) as usize
    }

    #[inline]
    pub fn has_children(self) -> bool {
        self.0 & HAS_CHILDREN != 0
    }

    #[inline]
    fn field(self, shift: u32, bits: u32) -> u64 {
        (self.0 >> shift) & ((1 << bits) - 1)
    }
}

#[allow(dead_code, reason = "only the build script writes")]
impl Slot {
    pub fn new(parent: usize, unit: u16) -> Self {
        Self(key(parent, unit))
    }

    /// A word that is listed twice keeps its first entry.
    pub fn with_word(self, frequency: u32, tag: usize) -> Self {
        assert!(frequency < 1 << FREQUENCY_BITS && tag < 1 << TAG_BITS);
        let word = (tag as u64) << FREQUENCY_BITS | u64::from(frequency);
        if self.frequency() == 0 { Self(self.0 | word << KEY_BITS) } else { self }
    }

    pub fn with_children(self) -> Self {
        Self(self.0 | HAS_CHILDREN)
    }

    pub fn to_bytes(self) -> [u8; 8] {
        self.0.to_le_bytes()
    }
}

#[inline]
fn key(parent: usize, unit: u16) -> u64 {
    (parent as u64) << 16 | u64::from(unit)
}

/// The index of the edge from `parent` by `unit`, or of the empty slot where it belongs.
#[inline]
pub fn probe(parent: usize, unit: u16, slot_at: impl Fn(usize) -> Slot) -> usize {
    if parent == ROOT {
        return usize::from(unit);
    }
    let key = key(parent, unit);
    let hash = key.wrapping_mul(0x9E37_79B9_7F4A_7C15) >> 32;
    let mut index = FIRST_CHARACTERS + ((hash * HASHED as u64) >> 32) as usize;
    loop {
        let slot = slot_at(index);
        if slot == Slot::EMPTY || slot.field(0, KEY_BITS) == key {
            return index;
        }
        index = if index + 1 == COUNT { FIRST_CHARACTERS } else { index + 1 };
    }
}
