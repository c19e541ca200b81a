use super::scorer::{FRAME_MS, Score};
use super::{Event, Options, Segment};

/// Speech goes on while the probability holds this share of the threshold.
const HOLD_SHARE: f32 = 0.7;
/// A shorter burst is a click or a knock.
const MIN_SPEECH_MS: f64 = 96.0;

/// Turns the scores of consecutive frames into events.
pub(super) struct Segmenter {
    options: Options,
    now_ms: f64,
    /// When the present run of voiced frames began.
    run_start_ms: Option<f64>,
    /// Speech, unpadded, that a later run may still extend.
    open: Option<Segment>,
}

impl Segmenter {
    pub fn new(options: Options) -> Self {
        Self { options, now_ms: 0.0, run_start_ms: None, open: None }
    }

    pub fn push(&mut self, Score { probability, rms }: Score, events: &mut Vec<Event>) {
        events.push(Event::Frame { time_ms: self.now_ms, probability, rms });
        let share = if self.run_start_ms.is_some() { HOLD_SHARE } else { 1.0 };
        let is_voiced = probability >= self.options.threshold * share;
        self.run_start_ms = is_voiced.then(|| self.run_start_ms.unwrap_or(self.now_ms));
        self.now_ms += FRAME_MS;
        events.extend(match self.run_start_ms {
            Some(run_start_ms) => self.extend_speech(run_start_ms),
            None => self.wait_for_more(),
        });
    }

    pub fn finish(self, duration_ms: f64) -> Option<Event> {
        self.open.map(|open| Event::End(self.pad(open, duration_ms)))
    }

    fn extend_speech(&mut self, run_start_ms: f64) -> Option<Event> {
        if self.now_ms - run_start_ms < MIN_SPEECH_MS {
            return None;
        }
        let start_ms = self.open.map_or(run_start_ms, |open| open.start_ms);
        let speech = Segment { start_ms, end_ms: self.now_ms };
        let is_new = self.open.replace(speech).is_none();
        is_new.then(|| Event::Start { time_ms: self.pad(speech, self.now_ms).start_ms })
    }

    fn wait_for_more(&mut self) -> Option<Event> {
        // Waiting out both pads joins segments that would otherwise overlap.
        let wait_ms = self.options.hangover_ms.max(2.0 * self.options.pad_ms);
        let ended = self.open.take_if(|open| self.now_ms - open.end_ms > wait_ms)?;
        Some(Event::End(self.pad(ended, self.now_ms)))
    }

    fn pad(&self, speech: Segment, limit_ms: f64) -> Segment {
        Segment {
            start_ms: (speech.start_ms - self.options.pad_ms).max(0.0),
            end_ms: (speech.end_ms + self.options.pad_ms).min(limit_ms),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Segments runs of `(probability, frames)`.
    fn segments(runs: &[(f32, usize)], pad_ms: f64) -> Vec<(f64, f64)> {
        let mut segmenter = Segmenter::new(Options { pad_ms, hangover_ms: 300.0, threshold: 0.5 });
        let mut events = Vec::new();
        for &(probability, frames) in runs {
            (0..frames).for_each(|_| segmenter.push(Score { probability, rms: 0.1 }, &mut events));
        }
        let duration_ms = segmenter.now_ms;
        events.extend(segmenter.finish(duration_ms));
        let span = |event| match event {
            Event::End(Segment { start_ms, end_ms }) => Some((start_ms, end_ms)),
            _ => None,
        };
        events.into_iter().filter_map(span).collect()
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
