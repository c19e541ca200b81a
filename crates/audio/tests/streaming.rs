//! However input is split, each stage gives what it gives for the whole.

use fastrand::Rng;
use ohkits_audio::pcm::{self, Format};
use ohkits_audio::{Result, vad, wav};

fn split<T>(rng: &mut Rng, mut input: &[T], longest: usize) -> impl Iterator<Item = Vec<T>>
where
    T: Clone,
{
    std::iter::from_fn(move || {
        let len = rng.usize(..=longest).min(input.len());
        (!input.is_empty()).then(|| input.split_off(..len).unwrap().to_vec())
    })
}

fn decode_in_pieces(rng: &mut Rng, file: &[u8]) -> Result<(wav::Spec, Vec<f32>)> {
    let mut reader = wav::Reader::default();
    let mut samples = Vec::new();
    split(rng, file, 9).try_for_each(|piece| reader.push(&piece, &mut samples))?;
    Ok((reader.finish()?, samples))
}

#[test]
fn pcm_carries_a_spare_byte() {
    let mut decoder = pcm::Decoder::new(Format::S16, 1).unwrap();
    let mut samples = Vec::new();
    decoder.push(&[1, 0, 2], &mut samples).unwrap();
    decoder.push(&[0, 3, 0], &mut samples).unwrap();
    assert_eq!(samples, [1.0, 2.0, 3.0].map(|sample| sample / 32768.0));
}

#[test]
fn wav_reads_the_same_in_pieces_even_when_damaged() {
    let mut rng = Rng::with_seed(1);
    let bits = |(spec, samples): (_, Vec<f32>)| {
        (spec, Vec::from_iter(samples.into_iter().map(f32::to_bits)))
    };
    for _ in 0..20_000 {
        let format = rng.choice(Format::ALL).unwrap();
        let spec = wav::Spec { sample_rate: 8000, channels: rng.usize(1..=8), format };
        let len = rng.usize(..5) * spec.channels;
        let samples: Vec<_> = (0..len).map(|_| f32::from(rng.i8(..)) / 128.0).collect();
        let mut file = wav::encode(&samples, spec).unwrap();
        assert_eq!(decode_in_pieces(&mut rng, &file), Ok((spec, samples)));

        for _ in 0..rng.usize(..4) {
            let at = rng.usize(..44);
            file[at] = [0, 0xFF, rng.u8(..)][rng.usize(..3)];
        }
        file.truncate(rng.usize(..file.len() * 2));
        assert_eq!(decode_in_pieces(&mut rng, &file).map(bits), wav::decode(&file).map(bits));
    }
}

#[test]
fn wav_survives_wrong_data_sizes_and_careless_padding() {
    let mut rng = Rng::with_seed(3);
    let other_chunks = |rng: &mut Rng| {
        let mut bytes = Vec::new();
        for _ in 0..rng.usize(..3) {
            let size = rng.u32(..12);
            bytes.extend(rng.choice([b"LIST", b"bext", b"iXML", b"_PMX"]).unwrap());
            bytes.extend(size.to_le_bytes());
            bytes.extend((0..size).map(|_| rng.u8(..)));
            bytes
                .extend(rng.choice([None, Some(0), Some(b' ')]).unwrap().filter(|_| size % 2 == 1));
        }
        bytes
    };
    for _ in 0..20_000 {
        let format = rng.choice(Format::ALL).unwrap();
        let spec = wav::Spec { sample_rate: 8000, channels: rng.usize(1..=3), format };
        // An even count of frames needs no pad byte, which 8-bit mono would take for a sample.
        let len = 2 * rng.usize(..20) * spec.channels;
        let samples: Vec<_> = (0..len).map(|_| f32::from(rng.i8(..)) / 128.0).collect();
        let clean = wav::encode(&samples, spec).unwrap();
        let data_at = clean.windows(4).position(|name| name == b"data").unwrap();
        let (head, audio) = (&clean[..data_at], &clean[data_at + 8..]);

        let true_size = audio.len() as u32;
        let too_small = rng.u32(..=true_size);
        let size = rng.choice([true_size, too_small, 0, u32::MAX]).unwrap();
        let after = if size == true_size { other_chunks(&mut rng) } else { Vec::new() };
        let before = other_chunks(&mut rng);
        let mut file = [head, &before, b"data", &size.to_le_bytes(), audio, &after].concat();
        let riff_size = file.len() as u32 - 8;
        file[4..8].copy_from_slice(&riff_size.to_le_bytes());

        // One byte short of an even length is what a true odd size and its pad byte look like.
        if true_size.checked_sub(size) != Some(1) {
            assert_eq!(wav::decode(&file), Ok((spec, samples)), "{file:?}");
        }
        assert_eq!(decode_in_pieces(&mut rng, &file), wav::decode(&file));
    }
}

#[test]
fn speech_is_the_same_in_pieces() {
    let (_, speech) = wav::decode(include_bytes!("../../../__test__/audio/speech.wav")).unwrap();
    let clip = [&speech[..], &[0.0; 16_000], &speech].concat();
    let clip = ohkits_audio::resample::resample(&clip, 16_000, 44_100, 1).unwrap();
    let clip = ohkits_audio::remix::remix(&clip, 1, 2).unwrap();

    let options = vad::Options::default();
    let mut detector = vad::Detector::new(44_100, 2, options).unwrap();
    let mut events = Vec::new();
    split(&mut Rng::with_seed(2), &clip, 1024).for_each(|piece| detector.push(&piece, &mut events));
    detector.finish(&mut events).unwrap();
    assert_eq!(events.iter().filter(|event| matches!(event, vad::Event::End(_))).count(), 2);
    assert_eq!(Ok(events), vad::detect(&clip, 44_100, 2, options));
}
