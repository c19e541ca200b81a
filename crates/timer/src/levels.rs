use crate::bucket::Bucket;

const DIGIT_BITS: u32 = 6;
const SLOTS: usize = 1 << DIGIT_BITS;
const LEVELS: usize = u64::BITS.div_ceil(DIGIT_BITS) as usize;

/// Where a bucket sits. A tick is read as base-64 digits: its level is the highest digit in which
/// it differs from the wheel's cursor, and its slot is that digit.
#[derive(Clone, Copy)]
pub struct Place {
    level: usize,
    slot: usize,
}

impl Place {
    pub fn of(tick: u64, cursor: u64) -> Self {
        let level = ((tick ^ cursor) | 1).ilog2() / DIGIT_BITS;
        Self { level: level as usize, slot: (tick >> (level * DIGIT_BITS)) as usize % SLOTS }
    }

    /// The first and the last tick that belong here.
    pub fn span(self, cursor: u64) -> (u64, u64) {
        let shift = self.level as u32 * DIGIT_BITS;
        let digits_above = (cursor >> shift) & !(SLOTS as u64 - 1);
        let first = (digits_above | self.slot as u64) << shift;
        (first, first | ((1 << shift) - 1))
    }

    fn index(self) -> usize {
        self.level * SLOTS + self.slot
    }
}

/// The buckets of every level, with a bit for each so that empty ones are never visited.
pub struct Levels {
    buckets: Box<[Bucket]>,
    occupied: [u64; LEVELS],
}

impl Levels {
    pub fn new() -> Self {
        let buckets = (0..LEVELS * SLOTS).map(|_| Bucket::default()).collect();
        Self { buckets, occupied: [0; LEVELS] }
    }

    /// The earliest occupied place. All of a level comes before any of the level above.
    pub fn first(&self) -> Option<Place> {
        let level = self.occupied.iter().position(|&slots| slots != 0)?;
        Some(Place { level, slot: self.occupied[level].trailing_zeros() as usize })
    }

    /// The bucket at `place`, which counts as occupied until it is taken.
    pub fn occupy(&mut self, place: Place) -> &mut Bucket {
        self.occupied[place.level] |= 1 << place.slot;
        &mut self.buckets[place.index()]
    }

    pub fn take(&mut self, place: Place) -> Bucket {
        self.occupied[place.level] &= !(1 << place.slot);
        std::mem::take(&mut self.buckets[place.index()])
    }

    pub fn buckets_mut(&mut self) -> impl Iterator<Item = &mut Bucket> {
        self.buckets.iter_mut()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn spans_widen_at_each_level_boundary() {
        let span = |tick, cursor| Place::of(tick, cursor).span(cursor);
        assert_eq!(span(63, 0), (63, 63));
        assert_eq!(span(64, 0), (64, 127));
        assert_eq!(span(4095, 0), (4032, 4095));
        assert_eq!(span(4096, 4095), (4096, 8191));
        assert_eq!(span(4097, 4096), (4097, 4097));
        assert_eq!(span(u64::MAX, 0), (15 << 60, u64::MAX));
    }
}
