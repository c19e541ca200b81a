use super::level::WINDOW_FRAMES;
use super::scorer::{FRAME_MS, Score};
use super::{Event, Options, Segment};

/// Speech goes on while the probability holds this share of the threshold.
const HOLD_SHARE: f32 = 0.85;
/// A shorter burst is a click or a knock.
const MIN_SPEECH_FRAMES: usize = 4;
/// How late the network notices that speech has started, and that it has ended.
const START_LAG_MS: f64 = 2.0 * FRAME_MS;
const END_LAG_MS: f64 = FRAME_MS;

/// Turns the scores of consecutive frames into events.
pub(super) struct Segmenter {
    options: Options,
    now_ms: f64,
    /// The length of the present run of voiced frames.
    run_frames: usize,
    /// Until its level has changed, a run may be the start of a steady noise.
    run_has_varied: bool,
    /// Speech, unpadded, that a later run may still extend.
    open: Option<Segment>,
}

impl Segmenter {
    pub fn new(options: Options) -> Self {
        Self { options, now_ms: 0.0, run_frames: 0, run_has_varied: false, open: None }
    }

    pub fn push(&mut self, score: Score, events: &mut Vec<Event>) {
        let Score { probability, rms, steady_frames } = score;
        events.push(Event::Frame { time_ms: self.now_ms, probability, rms });
        self.now_ms += FRAME_MS;

        let share = if self.run_frames > 0 { HOLD_SHARE } else { 1.0 };
        if probability < self.options.threshold * share {
            (self.run_frames, self.run_has_varied) = (0, false);
            return events.extend(self.wait_for_more());
        }
        self.run_frames += 1;
        // Any sound rises as it begins, so only a change after that counts.
        self.run_has_varied |= steady_frames + WINDOW_FRAMES <= self.run_frames;
        if self.run_has_varied && self.run_frames >= MIN_SPEECH_FRAMES {
            events.extend(self.extend_speech());
        }
    }

    pub fn finish(self, duration_ms: f64) -> Option<Event> {
        self.open.map(|open| Event::End(self.pad(open, duration_ms)))
    }

    fn extend_speech(&mut self) -> Option<Event> {
        let run_start_ms = self.now_ms - self.run_frames as f64 * FRAME_MS;
        let start_ms = self.open.map_or(run_start_ms - START_LAG_MS, |open| open.start_ms);
        let speech = Segment { start_ms, end_ms: self.now_ms - END_LAG_MS };
        let is_new = self.open.replace(speech).is_none();
        is_new.then(|| Event::Start { time_ms: self.pad(speech, self.now_ms).start_ms })
    }

    fn wait_for_more(&mut self) -> Option<Event> {
        // Waiting out both pads joins segments that would otherwise overlap.
        let wait_ms = self.options.hangover_ms.max(2.0 * self.options.pad_ms + START_LAG_MS);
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
            (0..frames).for_each(|_| {
                segmenter.push(Score { probability, rms: 0.1, steady_frames: 1 }, &mut events)
            });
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
        assert_eq!(segments(&runs, 0.0), [(768.0, 1264.0)]);
    }

    #[test]
    fn a_middling_score_holds_speech_but_does_not_start_it() {
        assert_eq!(segments(&[(0.45, 10), (0.9, 1), (0.45, 9), (0.0, 5)], 0.0), [(128.0, 304.0)]);
    }

    #[test]
    fn padding_stays_in_the_stream_and_joins_what_it_would_overlap() {
        let runs = [(0.9, 10), (0.0, 30), (0.9, 10)];
        assert_eq!(segments(&runs, 100.0), [(0.0, 244.0), (508.0, 800.0)]);
        assert_eq!(segments(&runs, 250.0), [(0.0, 800.0)]);
    }
}
