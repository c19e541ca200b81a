use std::f64::consts::PI;
use std::sync::Arc;

use bytemuck::cast_slice_mut;
use multiversion::multiversion;
use num_complex::{Complex32, Complex64};
use rustfft::{Fft, FftPlanner};

use crate::resample::lowpass;

/// Converts one channel's window, taken as periodic. Each two real samples travel as one complex
/// number, which halves the FFTs.
pub struct Transform {
    forward: Arc<dyn Fft<f32>>,
    inverse: Arc<dyn Fft<f32>>,
    /// From the pairs' spectrum to the samples', for only the bins that are kept, and filtered.
    unpack: Mirror,
    /// From the samples' spectrum to the pairs', at the new length.
    pack: Mirror,
    pairs_in: Vec<Complex32>,
    spectrum: Vec<Complex32>,
    scratch: Vec<Complex32>,
}

impl Transform {
    pub fn new(pairs_in: usize, pairs_out: usize) -> Self {
        let mut planner = FftPlanner::new();
        let forward = planner.plan_fft_forward(pairs_in);
        let inverse = planner.plan_fft_inverse(pairs_out);
        let scratch = forward.get_inplace_scratch_len().max(inverse.get_inplace_scratch_len());
        let twiddle = |bin, pairs| Complex64::i() * Complex64::cis(PI * bin as f64 / pairs as f64);
        let gains =
            lowpass::gains(pairs_in.min(pairs_out)).map(|gain| gain / (4 * pairs_in) as f64);
        let zeros = |len| vec![Complex32::ZERO; len];
        Self {
            forward,
            inverse,
            unpack: Mirror::new(
                gains.enumerate().map(|(bin, gain)| (gain, twiddle(bin, pairs_in).conj())),
            ),
            pack: Mirror::new((0..pairs_out).map(|bin| (1.0, twiddle(bin, pairs_out)))),
            pairs_in: zeros(pairs_in + 1),
            spectrum: zeros(pairs_out + 1),
            scratch: zeros(scratch),
        }
    }

    /// Where to put the samples for `run`, which overwrites them.
    pub fn window(&mut self) -> &mut [f32] {
        let len = self.forward.len();
        cast_slice_mut(&mut self.pairs_in[..len])
    }

    pub fn run(&mut self, converted: &mut [f32]) {
        let Self { pairs_in, spectrum, scratch, .. } = self;
        let (len, pairs_out) = (self.forward.len(), cast_slice_mut(converted));
        self.forward.process_with_scratch(&mut pairs_in[..len], scratch);
        // The spectrum is periodic, so bin 0 is its own mirror image.
        pairs_in[len] = pairs_in[0];
        blend(&self.unpack, pairs_in, spectrum);
        blend(&self.pack, spectrum, pairs_out);
        self.inverse.process_with_scratch(pairs_out, scratch);
    }
}

/// Blends each bin `a` with the conjugate `b` of its mirror image: `gain × (a + b + twiddle × (a − b))`.
struct Mirror {
    // Kept apart, which spares the vectorised loop from shuffling them.
    gains: Vec<f32>,
    reals: Vec<f32>,
    imaginaries: Vec<f32>,
}

impl Mirror {
    fn new(weights: impl Iterator<Item = (f64, Complex64)>) -> Self {
        let (gains, reals, imaginaries) = weights
            .map(|(gain, twiddle)| (gain, gain * twiddle))
            .map(|(gain, twiddle)| (gain as f32, twiddle.re as f32, twiddle.im as f32))
            .collect();
        Self { gains, reals, imaginaries }
    }
}

#[multiversion(targets("x86_64+avx2"))]
fn blend(mirror: &Mirror, source: &[Complex32], target: &mut [Complex32]) {
    let bins = source.iter().zip(source.iter().rev());
    let weights = mirror.gains.iter().zip(mirror.reals.iter().zip(&mirror.imaginaries));
    for (target, ((a, b), (gain, (&re, &im)))) in target.iter_mut().zip(bins.zip(weights)) {
        *target = (a + b.conj()) * gain + (a - b.conj()) * Complex32::new(re, im);
    }
}
