//! Changes the number of channels.

use std::f32::consts::FRAC_1_SQRT_2;

use crate::Result;
use crate::error::{check_channels, check_whole_frames, reserve};

/// A speaker's gain in the left and the right channel.
type Gains = [f32; 2];

const LEFT: Gains = [1.0, 0.0];
const RIGHT: Gains = [0.0, 1.0];
const CENTRE: Gains = [FRAC_1_SQRT_2; 2];
const BASS: Gains = [0.0; 2];
const REAR_LEFT: Gains = [FRAC_1_SQRT_2, 0.0];
const REAR_RIGHT: Gains = [0.0, FRAC_1_SQRT_2];
const REAR: Gains = [0.5; 2];

/// Mono is the mean of all channels, and is copied to all. Three to eight channels fold down to
/// stereo from WAV's usual speaker order. Otherwise channels keep their place: new ones are silent
/// and surplus ones are dropped.
pub fn remix(samples: &[f32], from: usize, to: usize) -> Result<Vec<f32>> {
    check_whole_frames(samples.len(), from)?;
    check_channels(to)?;
    let len = samples.len() / from * to;
    let mut mixed = Vec::new();
    reserve(&mut mixed, len as u64)?;
    if from == to {
        mixed.extend_from_slice(samples);
        return Ok(mixed);
    }
    mixed.resize(len, 0.0);
    let frames = samples.chunks_exact(from).zip(mixed.chunks_exact_mut(to));
    match (from, to, surround_layout(from)) {
        (1, _, _) => frames.for_each(|(input, output)| output.fill(input[0])),
        (_, 1, _) => frames.for_each(|(input, output)| output[0] = mean(input)),
        (_, 2, Some(layout)) => frames.for_each(|(input, output)| fold(input, layout, output)),
        _ => {
            let kept = from.min(to);
            frames.for_each(|(input, output)| output[..kept].copy_from_slice(&input[..kept]));
        }
    }
    Ok(mixed)
}

pub(crate) fn mean(frame: &[f32]) -> f32 {
    frame.iter().sum::<f32>() / frame.len() as f32
}

fn surround_layout(channels: usize) -> Option<&'static [Gains]> {
    Some(match channels {
        3 => &[LEFT, RIGHT, CENTRE],
        4 => &[LEFT, RIGHT, REAR_LEFT, REAR_RIGHT],
        5 => &[LEFT, RIGHT, CENTRE, REAR_LEFT, REAR_RIGHT],
        6 => &[LEFT, RIGHT, CENTRE, BASS, REAR_LEFT, REAR_RIGHT],
        7 => &[LEFT, RIGHT, CENTRE, BASS, REAR, REAR_LEFT, REAR_RIGHT],
        8 => &[LEFT, RIGHT, CENTRE, BASS, REAR_LEFT, REAR_RIGHT, REAR_LEFT, REAR_RIGHT],
        _ => return None,
    })
}

/// Each side is a weighted mean, so that it cannot clip.
fn fold(frame: &[f32], layout: &[Gains], stereo: &mut [f32]) {
    for (side, output) in stereo.iter_mut().enumerate() {
        let gains = layout.iter().map(|gains| gains[side]);
        let sum: f32 = gains.clone().zip(frame).map(|(gain, sample)| gain * sample).sum();
        *output = sum / gains.sum::<f32>();
    }
}
