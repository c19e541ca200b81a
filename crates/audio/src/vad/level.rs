//! What the network does badly: it misses quiet speech, and takes hiss and hum for a voice.

use super::scorer::Frame;

/// A recording whose loudest recent frame is below this RMS is raised to it.
const TARGET_RMS: f32 = 0.05;
const MAX_GAIN: f32 = 30.0;
/// Per frame: the memory of a loud frame halves in about four seconds.
const DECAY: f32 = 0.997;

/// Raises quiet recordings to a level that the network knows.
#[derive(Default)]
pub(super) struct Gain {
    loudest_rms: f32,
}

impl Gain {
    pub fn next(&mut self, rms: f32) -> f32 {
        self.loudest_rms = (self.loudest_rms * DECAY).max(rms).max(TARGET_RMS / MAX_GAIN);
        (TARGET_RMS / self.loudest_rms).max(1.0)
    }
}

/// A level that holds for this many frames is not speech, which rises and falls with each syllable.
pub(super) const STEADY_FRAMES: usize = 24;
/// Energy is summed over this many frames, to even out the chance swings of noise.
pub(super) const WINDOW_FRAMES: usize = 3;
/// 3 dB.
const STEADY_RATIO: f32 = 2.0;
/// One-pole filters that keep about 400 to 1,300 Hz, where speech stands out most from noise.
const HIGH_PASS: f32 = 0.15;
const LOW_PASS: f32 = 0.4;
/// Inaudible. Keeps the filters out of subnormal numbers, which are slow, in digital silence.
const FLOOR: f32 = 1e-12;

/// Measures how long the level has held.
#[derive(Default)]
pub(super) struct Steadiness {
    rumble: f32,
    band: f32,
    /// Newest first, as is `levels`.
    energies: [f32; WINDOW_FRAMES],
    levels: [f32; STEADY_FRAMES],
}

impl Steadiness {
    /// Returns how many frames, back from this one and up to `STEADY_FRAMES`, have the same level.
    pub fn push(&mut self, frame: &Frame) -> usize {
        let energy = self.band_energy(frame);
        shift_in(&mut self.energies, energy);
        shift_in(&mut self.levels, FLOOR + self.energies.iter().sum::<f32>());

        let mut low = f32::INFINITY;
        let mut high = 0.0_f32;
        let is_steady = |&&level: &&f32| {
            (low, high) = (low.min(level), high.max(level));
            high < low * STEADY_RATIO
        };
        self.levels.iter().take_while(is_steady).count()
    }

    fn band_energy(&mut self, frame: &Frame) -> f32 {
        let mut energy = 0.0;
        for &[first, second] in frame.as_chunks().0 {
            let rumble = smooth(&mut self.rumble, HIGH_PASS, [first + FLOOR, second + FLOOR]);
            let band = smooth(&mut self.band, LOW_PASS, [first - rumble[0], second - rumble[1]]);
            energy += band[0] * band[0] + band[1] * band[1];
        }
        energy
    }
}

/// Two steps of a one-pole low-pass filter, written so that the second need not wait for the first.
fn smooth(state: &mut f32, share: f32, [first, second]: [f32; 2]) -> [f32; 2] {
    let kept = 1.0 - share;
    let between = *state * kept + first * share;
    *state = *state * (kept * kept) + (first * (share * kept) + second * share);
    [between, *state]
}

fn shift_in(history: &mut [f32], newest: f32) {
    history.rotate_right(1);
    history[0] = newest;
}
