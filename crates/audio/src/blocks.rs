/// Regroups pieces of any size into whole blocks, copying only a block that straddles two pieces.
pub(crate) struct Blocks<T> {
    size: usize,
    partial: Vec<T>,
}

impl<T: Copy> Blocks<T> {
    pub fn new(size: usize) -> Self {
        Self { size, partial: Vec::with_capacity(size) }
    }

    pub fn size(&self) -> usize {
        self.size
    }

    /// Calls `visit` with runs of one or more whole blocks, and keeps what is left over.
    pub fn push(&mut self, mut piece: &[T], mut visit: impl FnMut(&[T])) {
        if !self.partial.is_empty() {
            let (head, rest) = piece.split_at(piece.len().min(self.size - self.partial.len()));
            self.partial.extend_from_slice(head);
            if self.partial.len() < self.size {
                return;
            }
            visit(&self.partial);
            self.partial.clear();
            piece = rest;
        }
        let (whole, rest) = piece.split_at(piece.len() - piece.len() % self.size);
        if !whole.is_empty() {
            visit(whole);
        }
        self.partial.extend_from_slice(rest);
    }

    /// Removes and returns the start of the block that is not yet whole.
    pub fn take_partial(&mut self) -> Vec<T> {
        std::mem::take(&mut self.partial)
    }
}
