use super::Spec;
use crate::error::{check_whole_frames, reserve};
use crate::{Error, Result, pcm};

pub fn encode(samples: &[f32], spec: Spec) -> Result<Vec<u8>> {
    check_whole_frames(samples.len(), spec.channels)?;
    let mut file = header(spec, Some((samples.len() / spec.channels) as u64))?;
    reserve(&mut file, (samples.len() * spec.format.width() + 1) as u64)?;
    pcm::encode(samples, spec.format, &mut file)?;
    file.resize(file.len().next_multiple_of(2), 0);
    Ok(file)
}

/// All that comes before the samples. Without `frames` its sizes say "read to the end"; its length
/// is the same, so that a writer can go back and replace it.
pub fn header(spec: Spec, frames: Option<u64>) -> Result<Vec<u8>> {
    spec.check()?;
    let data_len = frames.map(|frames| frames * spec.frame_len() as u64);
    let format = spec.to_bytes();
    let mut body = [b"WAVEfmt ", &size(Some(format.len() as u64))?[..], &format].concat();
    if spec.format.is_float() {
        body.extend([*b"fact", size(Some(4))?, size(frames)?].as_flattened());
    }
    body.extend([*b"data", size(data_len)?].as_flattened());
    let file_len = data_len.map(|len| body.len() as u64 + len.next_multiple_of(2));
    Ok([b"RIFF", &size(file_len)?[..], &body].concat())
}

fn size(len: Option<u64>) -> Result<[u8; 4]> {
    len.map_or(Ok(u32::MAX), u32::try_from).map(u32::to_le_bytes).map_err(|_| Error::WavTooLong)
}
