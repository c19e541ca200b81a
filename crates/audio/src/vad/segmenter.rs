use super::scorer::FRAME_MS;

/// Speech starts at this score, and goes on while the score holds the lower one.
const START_SCORE: f32 = 0.5;
const HOLD_SCORE: f32 = 0.35;
/// A shorter burst is a click or a knock.
const MIN_SPEECH_MS: f64 = 96.0;
/// A shorter silence is a pause between words.
const MIN_SILENCE_MS: f64 = 300.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Segment {
    pub start_ms: f64,
    pub end_ms: f64,
}

/// Turns the scores of consecutive frames into padded segments.
pub(super) struct Segmenter {
    pad_ms: f64,
    now_ms: f64,
    /// When the present run of voiced frames began.
    run_start_ms: Option<f64>,
    /// Speech, unpadded, that a later run may still extend.
    open: Option<Segment>,
}

impl Segmenter {
    pub fn new(pad_ms: f64) -> Self {
        Self { pad_ms, now_ms: 0.0, run_start_ms: None, open: None }
    }

    /// Takes the next frame's score, and returns the segment that it ends, if any.
    pub fn push(&mut self, score: f32) -> Option<Segment> {
        let threshold = if self.run_start_ms.is_some() { HOLD_SCORE } else { START_SCORE };
        self.run_start_ms = (score >= threshold).then(|| self.run_start_ms.unwrap_or(self.now_ms));
        self.now_ms += FRAME_MS;

        if let Some(run_start_ms) = self.run_start_ms {
            if self.now_ms - run_start_ms >= MIN_SPEECH_MS {
                let start_ms = self.open.map_or(run_start_ms, |open| open.start_ms);
                self.open = Some(Segment { start_ms, end_ms: self.now_ms });
            }
            return None;
        }
        // Waiting out both pads joins segments that would otherwise overlap.
        let wait_ms = MIN_SILENCE_MS.max(2.0 * self.pad_ms);
        let ended = self.open.take_if(|open| self.now_ms - open.end_ms > wait_ms)?;
        Some(self.pad(ended, self.now_ms))
    }

    pub fn finish(self, duration_ms: f64) -> Option<Segment> {
        self.open.map(|open| self.pad(open, duration_ms))
    }

    fn pad(&self, speech: Segment, limit_ms: f64) -> Segment {
        Segment {
            start_ms: (speech.start_ms - self.pad_ms).max(0.0),
            end_ms: (speech.end_ms + self.pad_ms).min(limit_ms),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Segments runs of `(score, frames)`.
    fn segments(runs: &[(f32, usize)], pad_ms: f64) -> Vec<(f64, f64)> {
        let mut segmenter = Segmenter::new(pad_ms);
        let scores = runs.iter().flat_map(|&(score, frames)| std::iter::repeat_n(score, frames));
        let mut found: Vec<_> = scores.filter_map(|score| segmenter.push(score)).collect();
        let duration_ms = segmenter.now_ms;
        found.extend(segmenter.finish(duration_ms));
        found.iter().map(|segment| (segment.start_ms, segment.end_ms)).collect()
    }

    #[test]
    fn ignores_a_click_and_bridges_a_pause() {
        let runs = [(0.9, 2), (0.0, 48), (0.9, 10), (0.0, 10), (0.9, 10), (0.0, 50)];
        assert_eq!(segments(&runs, 0.0), [(800.0, 1280.0)]);
    }

    #[test]
    fn a_middling_score_holds_speech_but_does_not_start_it() {
        assert_eq!(segments(&[(0.4, 10), (0.9, 1), (0.4, 9), (0.0, 5)], 0.0), [(160.0, 320.0)]);
    }

    #[test]
    fn padding_stays_in_the_stream_and_joins_what_it_would_overlap() {
        let runs = [(0.9, 10), (0.0, 30), (0.9, 10)];
        assert_eq!(segments(&runs, 100.0), [(0.0, 260.0), (540.0, 800.0)]);
        assert_eq!(segments(&runs, 250.0), [(0.0, 800.0)]);
    }
}
