//! Finds speech: a neural network scores each frame, and runs of high scores become segments.

mod scorer;
mod segmenter;

use scorer::Scorer;
pub use segmenter::Segment;
use segmenter::Segmenter;

use crate::Result;

/// Finds the speech in one stream.
pub struct Detector {
    scorer: Scorer,
    segmenter: Segmenter,
}

impl Detector {
    /// Each segment is widened by `pad_ms` at both ends, within the stream. Segments never overlap.
    pub fn new(sample_rate: u32, channels: usize, pad_ms: f64) -> Result<Self> {
        Ok(Self { scorer: Scorer::new(sample_rate, channels)?, segmenter: Segmenter::new(pad_ms) })
    }

    /// Appends the segments that have ended.
    pub fn push(&mut self, samples: &[f32], segments: &mut Vec<Segment>) {
        self.scorer.push(samples, |score| segments.extend(self.segmenter.push(score)));
    }

    pub fn finish(mut self, segments: &mut Vec<Segment>) -> Result<()> {
        let duration_ms =
            self.scorer.finish(|score| segments.extend(self.segmenter.push(score)))?;
        segments.extend(self.segmenter.finish(duration_ms));
        Ok(())
    }
}

pub fn detect(
    samples: &[f32],
    sample_rate: u32,
    channels: usize,
    pad_ms: f64,
) -> Result<Vec<Segment>> {
    let mut detector = Detector::new(sample_rate, channels, pad_ms)?;
    let mut segments = Vec::new();
    detector.push(samples, &mut segments);
    detector.finish(&mut segments)?;
    Ok(segments)
}
