use earshot::{DefaultPredictor, Predictor};

use super::features::{BANDS, MelSpectrum};
use super::scorer::Frame;

const CONTEXT_FRAMES: usize = 3;
/// The working memory that earshot's own detector lends to the predictor.
const SCRATCH_LEN: usize = 1026;

/// earshot's network, fed by a quicker spectrum than that of `earshot::Detector`.
pub(super) struct Network {
    spectrum: MelSpectrum,
    /// Oldest first.
    features: [[f32; BANDS]; CONTEXT_FRAMES],
    predictor: DefaultPredictor,
    scratch: [f32; SCRATCH_LEN],
}

impl Network {
    pub fn new() -> Self {
        Self {
            spectrum: MelSpectrum::new(),
            features: [[0.0; BANDS]; CONTEXT_FRAMES],
            predictor: DefaultPredictor::new(),
            scratch: [0.0; SCRATCH_LEN],
        }
    }

    /// Gives the probability that the stream's next frame is speech.
    pub fn predict(&mut self, frame: &Frame) -> f32 {
        let mut newest = self.spectrum.push(frame);
        self.predictor.normalize(&mut newest);
        self.features.copy_within(1.., 0);
        self.features[CONTEXT_FRAMES - 1] = newest;
        self.predictor.predict(self.features.as_flattened(), &mut self.scratch)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn scores_as_earshots_own_detector_does() {
        let file = include_bytes!("../../../../__test__/audio/speech.wav");
        let (_, speech) = crate::wav::decode(file).unwrap();
        let mut rng = fastrand::Rng::with_seed(1);
        let noise: Vec<_> = (0..8000).map(|_| rng.f32() - 0.5).collect();
        let clip = [&speech[..], &[0.0; 8000], &noise, &speech].concat();

        let (mut ours, mut reference) = (Network::new(), earshot::Detector::default());
        for frame in clip.as_chunks().0 {
            let (actual, expected) = (ours.predict(frame), reference.predict_f32(frame));
            assert!((actual - expected).abs() < 1e-3, "{actual} is not {expected}");
        }
    }
}
