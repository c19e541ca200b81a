//! The log-mel spectrum that earshot's network was trained on, computed with vector instructions.

use std::array;
use std::f64::consts::{PI, TAU};
use std::sync::{Arc, LazyLock};

use bytemuck::cast_slice_mut;
use multiversion::multiversion;
use num_complex::Complex32;
use rustfft::{Fft, FftPlanner};

use super::scorer::{FRAME_LEN, Frame};

pub(super) const BANDS: usize = 40;
const WINDOW_LEN: usize = 3 * FRAME_LEN;
/// The window is padded to 1,024 samples, and each two travel as one complex number.
const BINS: usize = 512;
const PRE_EMPHASIS: f32 = 0.97;
/// Keeps the logarithm of digital silence finite.
const MIN_POWER: f32 = 1e-20;
/// Each band is a triangle over three consecutive edges, in bins.
const EDGES: [usize; BANDS + 2] = [
    4, 7, 10, 13, 17, 21, 25, 29, 33, 38, 43, 48, 54, 60, 66, 73, 80, 87, 95, 103, 112, 122, 132,
    142, 153, 165, 178, 191, 205, 220, 236, 253, 270, 289, 309, 330, 353, 376, 402, 428, 456, 486,
];
const LANES: usize = 8;

static TABLES: LazyLock<Tables> = LazyLock::new(Tables::new);

struct Tables {
    fft: Arc<dyn Fft<f32>>,
    hann: [f32; WINDOW_LEN],
    cosines: [f32; BINS],
    sines: [f32; BINS],
    /// From each band's lower edge, filled up with zeros to whole vectors.
    triangles: [Vec<f32>; BANDS],
}

impl Tables {
    fn new() -> Self {
        let angle = |bin| PI * bin as f64 / BINS as f64;
        Self {
            fft: FftPlanner::new().plan_fft_forward(BINS),
            hann: array::from_fn(|i| 0.5 - 0.5 * (TAU * i as f64 / WINDOW_LEN as f64).cos() as f32),
            cosines: array::from_fn(|bin| angle(bin).cos() as f32),
            sines: array::from_fn(|bin| angle(bin).sin() as f32),
            triangles: array::from_fn(triangle),
        }
    }
}

fn triangle(band: usize) -> Vec<f32> {
    let (rise, fall) = (EDGES[band + 1] - EDGES[band], EDGES[band + 2] - EDGES[band + 1]);
    let rising = (0..rise).map(|step| step as f32 / rise as f32);
    let falling = (1..=fall).rev().map(|step| step as f32 / fall as f32);
    let mut weights: Vec<_> = rising.chain(falling).collect();
    weights.resize(weights.len().next_multiple_of(LANES), 0.0);
    weights
}

/// Gives the spectrum of the last three frames of a stream.
pub(super) struct MelSpectrum {
    last_sample: f32,
    emphasised: [f32; WINDOW_LEN],
    pairs: [Complex32; BINS],
    powers: [f32; BINS],
    scratch: Vec<Complex32>,
}

impl MelSpectrum {
    pub fn new() -> Self {
        Self {
            last_sample: 0.0,
            emphasised: [0.0; WINDOW_LEN],
            pairs: [Complex32::ZERO; BINS],
            powers: [0.0; BINS],
            scratch: vec![Complex32::ZERO; TABLES.fft.get_inplace_scratch_len()],
        }
    }

    pub fn push(&mut self, frame: &Frame) -> [f32; BANDS] {
        let tables = &*TABLES;
        self.emphasise(frame);
        apply_window(&self.emphasised, &tables.hann, &mut self.pairs);
        tables.fft.process_with_scratch(&mut self.pairs, &mut self.scratch);
        unpack_powers(tables, &self.pairs, &mut self.powers);
        sum_bands(tables, &self.powers).map(|power| (power + MIN_POWER).ln())
    }

    fn emphasise(&mut self, frame: &Frame) {
        self.emphasised.copy_within(FRAME_LEN.., 0);
        let newest = &mut self.emphasised[WINDOW_LEN - FRAME_LEN..];
        newest[0] = frame[0] - PRE_EMPHASIS * self.last_sample;
        for i in 1..FRAME_LEN {
            newest[i] = frame[i] - PRE_EMPHASIS * frame[i - 1];
        }
        self.last_sample = frame[FRAME_LEN - 1];
    }
}

#[multiversion(targets("x86_64+avx2"))]
fn apply_window(samples: &[f32; WINDOW_LEN], hann: &[f32; WINDOW_LEN], pairs: &mut [Complex32]) {
    let (windowed, padding) = cast_slice_mut::<_, f32>(pairs).split_at_mut(WINDOW_LEN);
    for (windowed, (sample, weight)) in windowed.iter_mut().zip(samples.iter().zip(hann)) {
        *windowed = sample * weight;
    }
    padding.fill(0.0);
}

/// From the pairs' spectrum to the samples' power in each bin but the first, which no band uses.
#[multiversion(targets("x86_64+avx2"))]
fn unpack_powers(tables: &Tables, pairs: &[Complex32; BINS], powers: &mut [f32; BINS]) {
    for bin in 1..BINS {
        let (own, mirrored) = (pairs[bin], pairs[BINS - bin].conj());
        let twiddle = Complex32::new(tables.sines[bin], tables.cosines[bin]);
        powers[bin] = 0.25 * (own + mirrored - twiddle * (own - mirrored)).norm_sqr();
    }
}

#[multiversion(targets("x86_64+avx2"))]
fn sum_bands(tables: &Tables, powers: &[f32; BINS]) -> [f32; BANDS] {
    let mut bands = [0.0; BANDS];
    for ((band, weights), edge) in bands.iter_mut().zip(&tables.triangles).zip(EDGES) {
        *band = dot(weights, &powers[edge..]);
    }
    bands
}

/// Over as many whole vectors as both have. Each lane has its own sum, so none waits for another.
#[inline(always)]
pub(super) fn dot(left: &[f32], right: &[f32]) -> f32 {
    let mut sums = [0.0; LANES];
    for (left, right) in left.as_chunks::<LANES>().0.iter().zip(right.as_chunks::<LANES>().0) {
        for lane in 0..LANES {
            sums[lane] += left[lane] * right[lane];
        }
    }
    sums.iter().sum()
}
