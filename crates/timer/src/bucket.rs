use std::cmp::Reverse;
use std::collections::BinaryHeap;

use crate::Time;
use crate::pending::{Entry, Pending};

/// The entries of one span of time. Adding one only appends it; they are put in order when the
/// earliest is asked for, which for most buckets is never.
#[derive(Default)]
pub struct Bucket {
    unordered: Vec<Reverse<Entry>>,
    ordered: BinaryHeap<Reverse<Entry>>,
}

impl Bucket {
    pub fn len(&self) -> usize {
        self.unordered.len() + self.ordered.len()
    }

    pub fn push(&mut self, entry: Entry) {
        let len = self.unordered.len();
        if len == self.unordered.capacity() {
            // Doubling could leave as much memory idle as in use.
            self.unordered.reserve_exact(len / 4 + 8);
        }
        self.unordered.push(Reverse(entry));
    }

    pub fn into_entries(self) -> impl Iterator<Item = Entry> {
        self.unordered.into_iter().chain(self.ordered).map(|Reverse(entry)| entry)
    }

    pub fn earliest(&mut self) -> Option<Entry> {
        if self.ordered.is_empty() {
            self.ordered = std::mem::take(&mut self.unordered).into();
        } else {
            self.ordered.extend(std::mem::take(&mut self.unordered));
        }
        self.ordered.peek().map(|&Reverse(entry)| entry)
    }

    /// The earliest entry that still counts. Cancelled ones ahead of it are dropped.
    pub fn earliest_pending(&mut self, pending: &Pending) -> Option<Entry> {
        while !pending.holds(self.earliest()?) {
            self.ordered.pop();
        }
        self.earliest()
    }

    /// Takes out the entries due by `now`, in no particular order.
    pub fn take_due(&mut self, now: Time) -> Vec<Entry> {
        let is_due = |entry: Entry| entry.deadline() <= now;
        let unordered = self.unordered.extract_if(.., |entry| is_due(entry.0));
        let mut due: Vec<Entry> = unordered.map(|Reverse(entry)| entry).collect();
        while let Some(entry) = self.earliest().filter(|&entry| is_due(entry)) {
            due.push(entry);
            self.ordered.pop();
        }
        due
    }

    pub fn drop_cancelled(&mut self, pending: &Pending) {
        self.unordered.retain(|entry| pending.holds(entry.0));
        self.unordered.shrink_to_fit();
        self.ordered.retain(|entry| pending.holds(entry.0));
        self.ordered.shrink_to_fit();
    }
}
