//! The one filter behind every conversion: a sinc under a Kaiser window. Times are in frames of the
//! lower rate. It is flat to 88% of that rate's Nyquist frequency, and 140 dB down from 100%.

use std::f64::consts::PI;

/// How far the filter extends to either side.
pub const REACH: usize = 80;
/// The middle of the transition band, as a fraction of the Nyquist frequency.
const CUTOFF: f64 = 0.942;
const KAISER_BETA: f64 = 14.5;

/// The impulse response, as a function of time.
pub fn impulse() -> impl Fn(f64) -> f64 {
    let scale = CUTOFF / bessel_i0(KAISER_BETA);
    move |time| {
        let inside = 1.0 - (time / REACH as f64).powi(2);
        if inside <= 0.0 {
            return 0.0;
        }
        let angle = PI * CUTOFF * time;
        let sinc = if angle == 0.0 { 1.0 } else { angle.sin() / angle };
        scale * sinc * bessel_i0(KAISER_BETA * inside.sqrt())
    }
}

/// The gain at `bins` evenly spaced frequencies, from zero to just short of Nyquist.
pub fn gains(bins: usize) -> impl Iterator<Item = f64> {
    let impulse = impulse();
    let cosines = Vec::from_iter((0..bins).map(|bin| (PI * bin as f64 / bins as f64).cos()));
    // Clenshaw's recurrence sums the cosine series, for all bins abreast.
    let mut sums = vec![(0.0, 0.0); bins];
    for tap in (1..REACH).rev().map(|time| impulse(time as f64)) {
        for (sum, cosine) in sums.iter_mut().zip(&cosines) {
            *sum = (tap + 2.0 * cosine * sum.0 - sum.1, sum.0);
        }
    }
    let centre = impulse(0.0);
    sums.into_iter().zip(cosines).map(move |(sum, cosine)| centre + 2.0 * (cosine * sum.0 - sum.1))
}

/// The power series, which 30 terms exhaust for arguments up to `KAISER_BETA`.
fn bessel_i0(x: f64) -> f64 {
    (1..=30).rev().fold(1.0, |sum, k| 1.0 + sum * (x * x / f64::from(4 * k * k)))
}
