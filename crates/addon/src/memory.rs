//! Allocations whose size a caller chooses. One that failed unchecked would abort the process.

use std::hint::black_box;

use crate::error::{Failure, FailureCode};

pub fn with_capacity<T>(len: usize) -> Result<Vec<T>, Failure> {
    let mut items = Vec::new();
    items.try_reserve_exact(len).map_err(|_| {
        let bytes = len.saturating_mul(size_of::<T>());
        Failure::new(FailureCode::OutOfMemory, format!("there is no room for {bytes} bytes"))
    })?;
    Ok(items)
}

pub fn copy_of<T: Copy>(items: &[T]) -> Result<Vec<T>, Failure> {
    let mut copy = with_capacity(items.len())?;
    copy.extend_from_slice(items);
    Ok(copy)
}

/// For work that allocates as it goes: checks that `bytes` could be had now.
pub fn require(bytes: usize) -> Result<(), Failure> {
    const NOT_WORTH_TRYING: usize = 16 << 20;
    if bytes > NOT_WORTH_TRYING {
        black_box(with_capacity::<u8>(bytes)?);
    }
    Ok(())
}
