use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::mem::{replace, take};

use crate::Time;
use crate::pending::{Entry, Pending};

/// A bucket grows by chunks of this many entries, so little is copied and little lies idle.
const CHUNK: usize = 128;

/// The entries of one span of time. Adding one only appends it; they are put in order when the
/// earliest is asked for, which for most buckets is never.
#[derive(Default)]
pub struct Bucket {
    open_chunk: Vec<Entry>,
    full_chunks: Vec<Vec<Entry>>,
    ordered: BinaryHeap<Reverse<Entry>>,
}

impl Bucket {
    pub fn len(&self) -> usize {
        self.open_chunk.len() + self.full_chunks.len() * CHUNK + self.ordered.len()
    }

    pub fn push(&mut self, entry: Entry) {
        if self.open_chunk.len() == CHUNK {
            self.full_chunks.push(replace(&mut self.open_chunk, Vec::with_capacity(CHUNK)));
        }
        self.open_chunk.push(entry);
    }

    pub fn into_entries(mut self) -> impl Iterator<Item = Entry> {
        self.take_unordered().chain(self.ordered.into_iter().map(|Reverse(entry)| entry))
    }

    /// The earliest entry that still counts. Cancelled ones ahead of it are dropped.
    pub fn earliest_pending(&mut self, pending: &Pending) -> Option<Entry> {
        let unordered = self.take_unordered();
        self.ordered.extend(unordered.map(Reverse));
        while !pending.holds(self.peek()?) {
            self.ordered.pop();
        }
        self.peek()
    }

    /// Takes out the entries due by `now`, in no particular order.
    pub fn take_due(&mut self, now: Time) -> Vec<Entry> {
        let is_due = |entry: &Entry| entry.deadline() <= now;
        let (mut due, later): (Vec<_>, Vec<_>) = self.take_unordered().partition(is_due);
        self.ordered.extend(later.into_iter().map(Reverse));
        while let Some(entry) = self.peek().filter(is_due) {
            due.push(entry);
            self.ordered.pop();
        }
        due
    }

    pub fn drop_cancelled(&mut self, pending: &Pending) {
        let kept = take(self).into_entries().filter(|&entry| pending.holds(entry));
        kept.for_each(|entry| self.push(entry));
    }

    fn peek(&self) -> Option<Entry> {
        self.ordered.peek().map(|&Reverse(entry)| entry)
    }

    fn take_unordered(&mut self) -> impl Iterator<Item = Entry> + use<> {
        take(&mut self.full_chunks).into_iter().flatten().chain(take(&mut self.open_chunk))
    }
}
