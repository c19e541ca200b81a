use crate::bucket::Bucket;
use crate::levels::{Levels, Place};
use crate::pending::{Entry, Pending};
use crate::{Error, Key, Time};

/// Cancelled entries tolerated beyond one for each pending timer: enough to pay for a visit to
/// every bucket.
const SWEEP_SLACK: usize = 4096;

/// Timers named by keys. Scheduling and cancelling take amortised constant time.
pub struct Wheel {
    /// The latest tick reached. It stays put when time goes back.
    cursor: u64,
    levels: Levels,
    /// Entries before the cursor: overdue, or scheduled after time went back.
    behind: Bucket,
    pending: Pending,
    /// How many entries the buckets hold. A cancelled one stays until it is met or swept.
    stored: usize,
}

impl Wheel {
    pub fn new(now: Time) -> Self {
        Self {
            cursor: now.tick(),
            levels: Levels::new(),
            behind: Bucket::default(),
            pending: Pending::default(),
            stored: 0,
        }
    }

    pub fn len(&self) -> usize {
        self.pending.count()
    }

    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// Starts the timer `key`, in place of any pending one with that key.
    pub fn schedule(&mut self, key: Key, deadline: Time, priority: u8) {
        let entry = self.pending.insert(key, deadline, priority);
        self.file(entry);
        self.stored += 1;
        self.sweep_if_wasteful();
    }

    /// Starts all of the timers, or on an error none of them.
    pub fn schedule_many(
        &mut self,
        keys: &[Key],
        deadlines: &[f64],
        priorities: &[u8],
    ) -> Result<(), Error> {
        if deadlines.len() != keys.len() || priorities.len() != keys.len() {
            return Err(Error::UnevenBatch);
        }
        deadlines.iter().try_for_each(|&deadline| Time::new(deadline).map(drop))?;
        for ((&key, &deadline), &priority) in keys.iter().zip(deadlines).zip(priorities) {
            self.schedule(key, Time::new(deadline)?, priority);
        }
        Ok(())
    }

    /// Stops the timer `key`, and says whether it was pending.
    pub fn cancel(&mut self, key: Key) -> bool {
        self.cancel_many(&[key]) == 1
    }

    /// Stops the timers, and says how many were pending.
    pub fn cancel_many(&mut self, keys: &[Key]) -> usize {
        let cancelled = keys.iter().filter(|&&key| self.pending.remove(key)).count();
        self.sweep_if_wasteful();
        cancelled
    }

    /// Removes the timers due by `now` and gives their keys in order. Time may go back.
    pub fn advance(&mut self, now: Time) -> Vec<Key> {
        let mut keys = Vec::new();
        let overdue = self.behind.take_due(now);
        self.fire(overdue, &mut keys);

        let target = now.tick();
        while let Some(place) = self.levels.first() {
            let (first, last) = place.span(self.cursor);
            if first > target {
                break;
            } else if last < target {
                // A long jump empties whole buckets without passing them down the levels.
                let due = self.levels.take(place).into_entries().collect();
                self.fire(due, &mut keys);
            } else if first < last {
                // Only what is not yet due moves down, straight to its place as seen from `now`.
                self.cursor = target;
                let bucket = self.levels.take(place);
                let mut due = Vec::with_capacity(bucket.len());
                bucket.into_entries().for_each(|entry| {
                    if entry.deadline() <= now { due.push(entry) } else { self.file(entry) }
                });
                self.fire(due, &mut keys);
                break;
            } else {
                // Within the present tick, fractions of a millisecond decide.
                let due = self.levels.occupy(place).take_due(now);
                self.fire(due, &mut keys);
                break;
            }
        }
        self.cursor = self.cursor.max(target);
        self.sweep_if_wasteful();
        keys
    }

    /// The exact deadline of the earliest timer.
    pub fn next_deadline(&mut self) -> Option<Time> {
        let mut earliest_in = |bucket: &mut Bucket| {
            let len = bucket.len();
            let earliest = bucket.earliest_pending(&self.pending);
            self.stored -= len - bucket.len();
            earliest
        };
        let mut earliest = earliest_in(&mut self.behind);
        while earliest.is_none() {
            let place = self.levels.first()?;
            earliest = earliest_in(self.levels.occupy(place));
            if earliest.is_none() {
                self.levels.take(place);
            }
        }
        earliest.map(Entry::deadline)
    }

    fn file(&mut self, entry: Entry) {
        let tick = entry.deadline().tick();
        if tick < self.cursor {
            self.behind.push(entry);
        } else {
            self.levels.occupy(Place::of(tick, self.cursor)).push(entry);
        }
    }

    fn fire(&mut self, mut due: Vec<Entry>, keys: &mut Vec<Key>) {
        self.stored -= due.len();
        due.retain(|&entry| self.pending.holds(entry) && self.pending.remove(entry.key));
        due.sort_unstable();
        keys.extend(due.iter().map(|entry| entry.key));
    }

    fn sweep_if_wasteful(&mut self) {
        if self.stored > 2 * self.len() + SWEEP_SLACK {
            self.sweep();
        }
    }

    #[cold]
    fn sweep(&mut self) {
        for bucket in self.levels.buckets_mut().chain([&mut self.behind]) {
            bucket.drop_cancelled(&self.pending);
        }
        self.stored = self.len();
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn cancelled_timers_do_not_pile_up() -> Result<(), Error> {
        let mut wheel = Wheel::new(Time::new(0.0)?);
        wheel.schedule(0, Time::new(5.0)?, 0);
        for round in 0..100_000 {
            wheel.schedule(1, Time::new(f64::from(round))?, 0);
            wheel.cancel(1);
        }
        let held: usize = wheel.levels.buckets_mut().map(|bucket| bucket.len()).sum();
        assert!(held <= SWEEP_SLACK + 2);
        assert_eq!(wheel.advance(Time::new(1e9)?), [0]);
        Ok(())
    }
}
