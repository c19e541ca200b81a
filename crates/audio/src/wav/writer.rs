use super::Spec;
use crate::error::check_whole_frames;
use crate::{Error, Result, pcm};

pub fn encode(samples: &[f32], spec: Spec) -> Result<Vec<u8>> {
    spec.check()?;
    check_whole_frames(samples.len(), spec.channels)?;
    let data_len = samples.len() * spec.format.width();
    let mut file = header(spec, samples.len() / spec.channels, data_len)?;
    file.reserve_exact(data_len + 1);
    pcm::encode(samples, spec.format, &mut file);
    file.resize(file.len().next_multiple_of(2), 0);
    Ok(file)
}

fn header(spec: Spec, frames: usize, data_len: usize) -> Result<Vec<u8>> {
    let format = spec.to_bytes();
    let mut body = [b"WAVEfmt ", &size(format.len())?[..], &format].concat();
    if spec.format.is_float() {
        body.extend([*b"fact", size(4)?, size(frames)?].as_flattened());
    }
    body.extend([*b"data", size(data_len)?].as_flattened());
    Ok([b"RIFF", &size(body.len() + data_len.next_multiple_of(2))?[..], &body].concat())
}

fn size(len: usize) -> Result<[u8; 4]> {
    u32::try_from(len).map(u32::to_le_bytes).map_err(|_| Error::WavTooLong)
}
