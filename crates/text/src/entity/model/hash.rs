//! The hash of the model's tables. It is the same on every platform; changing it means retraining.

pub fn mix(hash: u64, value: u64) -> u64 {
    let product = (hash ^ value).wrapping_add(1).wrapping_mul(0x9E37_79B9_7F4A_7C15);
    product ^ (product >> 32)
}

pub fn hash_text(text: &str) -> u64 {
    text.chars().map(u64::from).fold(0, mix)
}
