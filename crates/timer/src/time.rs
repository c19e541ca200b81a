use crate::Error;

const SIGN: u64 = 1 << 63;

/// A finite number of milliseconds, held exactly, in bits that sort as the number does.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Time(u64);

impl Time {
    pub fn new(millis: f64) -> Result<Self, Error> {
        if !millis.is_finite() {
            return Err(Error::NotFinite(millis));
        }
        // Adding zero turns -0 into 0, so that the two tie.
        let bits = (millis + 0.0).to_bits();
        Ok(Self(if bits & SIGN == 0 { bits | SIGN } else { !bits }))
    }

    pub fn millis(self) -> f64 {
        f64::from_bits(if self.0 & SIGN == 0 { !self.0 } else { self.0 ^ SIGN })
    }

    pub(crate) fn sort_bits(self) -> u64 {
        self.0
    }

    /// The whole millisecond that files this time in the wheel. Ticks need only never decrease as
    /// time grows, so the cast may truncate and saturate.
    pub(crate) fn tick(self) -> u64 {
        (self.millis() as i64).cast_unsigned() ^ SIGN
    }
}
