//! The layout of the built-in trie, shared with the build script that writes it.
//!
//! The trie is a double array. Each character has a code, from 1 for the commonest, and a node's
//! child is at the node's base plus that code, if the slot there names the node as its parent.
//! So a step takes one look, whether or not it finds a child.

const INDEX_BITS: u32 = 20;
const RANK_BITS: u32 = 17;
const TAG_BITS: u32 = 7;

/// The parent of first characters. It has no slot, and its base is 0.
pub const ROOT: usize = (1 << INDEX_BITS) - 2;

/// From the lowest bit: the parent, the base, the rank and the tag.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Slot(u64);

impl Slot {
    #[inline]
    pub fn from_bytes(bytes: [u8; 8]) -> Self {
        Self(u64::from_le_bytes(bytes))
    }

    #[inline]
    pub fn parent(self) -> usize {
        self.field(0, INDEX_BITS)
    }

    #[inline]
    pub fn base(self) -> usize {
        self.field(INDEX_BITS, INDEX_BITS)
    }

    /// The place of the word's frequency among all frequencies, from 1. It is 0 if no word ends here.
    #[inline]
    pub fn rank(self) -> usize {
        self.field(2 * INDEX_BITS, RANK_BITS)
    }

    #[inline]
    pub fn tag(self) -> usize {
        self.field(2 * INDEX_BITS + RANK_BITS, TAG_BITS)
    }

    #[inline]
    fn field(self, shift: u32, bits: u32) -> usize {
        ((self.0 >> shift) & ((1 << bits) - 1)) as usize
    }
}

#[allow(dead_code, reason = "only the build script writes")]
impl Slot {
    /// Its parent is no node.
    pub const EMPTY: Self = Self(ROOT as u64 + 1);

    /// `None` if a field has no room for its number.
    pub fn new(parent: usize, base: usize, rank: usize, tag: usize) -> Option<Self> {
        let fields = [(tag, TAG_BITS), (rank, RANK_BITS), (base, INDEX_BITS), (parent, INDEX_BITS)];
        let append = |packed: u64, (value, bits): (usize, u32)| {
            (value < 1 << bits).then_some(packed << bits | value as u64)
        };
        fields.into_iter().try_fold(0, append).map(Self)
    }

    pub fn to_bytes(self) -> [u8; 8] {
        self.0.to_le_bytes()
    }
}

/// How the router scores a word. The build script works it out for each built-in frequency.
pub fn log_probability(frequency: u32, total: u32) -> f32 {
    (frequency as f32 / total as f32).ln()
}
