//! PCM, WAV, resampling and voice detection.
