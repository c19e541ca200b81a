use std::cmp::Ordering;

use crate::{Key, Time};

/// Breaks ties of deadline: the inverted priority, above a 56-bit count of insertions.
type Rank = u64;

const VACANT: Rank = 0;

/// A timer as a bucket holds it. Packing saves four bytes of padding in 24.
#[derive(Clone, Copy, PartialEq, Eq)]
#[repr(C, packed(4))]
pub struct Entry {
    deadline: Time,
    rank: Rank,
    pub key: Key,
}

impl Entry {
    pub fn deadline(self) -> Time {
        self.deadline
    }

    /// One wide integer compares without branches, which is what sorting spends its time on.
    fn order(self) -> u128 {
        u128::from(self.deadline.sort_bits()) << 64 | u128::from(self.rank)
    }
}

impl Ord for Entry {
    fn cmp(&self, other: &Self) -> Ordering {
        self.order().cmp(&other.order())
    }
}

impl PartialOrd for Entry {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

/// Knows which entries still count. No two entries share a rank, so an entry left behind by a
/// cancelled timer is never taken for a later timer with its key.
#[derive(Default)]
pub struct Pending {
    ranks: Vec<Rank>,
    insertions: u64,
    count: usize,
}

impl Pending {
    pub fn count(&self) -> usize {
        self.count
    }

    pub fn insert(&mut self, key: Key, deadline: Time, priority: u8) -> Entry {
        let index = key as usize;
        if index >= self.ranks.len() {
            self.ranks.resize(index + 1, VACANT);
        }
        self.insertions += 1;
        let rank = u64::from(!priority) << 56 | self.insertions;
        self.count += usize::from(self.ranks[index] == VACANT);
        self.ranks[index] = rank;
        Entry { deadline, rank, key }
    }

    pub fn remove(&mut self, key: Key) -> bool {
        let Some(rank) = self.ranks.get_mut(key as usize) else { return false };
        let was_pending = std::mem::replace(rank, VACANT) != VACANT;
        self.count -= usize::from(was_pending);
        was_pending
    }

    pub fn holds(&self, entry: Entry) -> bool {
        self.ranks[entry.key as usize] == entry.rank
    }
}
