use crate::{Dictionary, Token, segment, tagging};

/// The pipeline and the dictionary it reads. Creating one loads nothing.
#[derive(Clone, Default)]
pub struct Tagger {
    pub dictionary: Dictionary,
}

impl Tagger {
    /// The words of [`Self::tag`], without the cost of tagging them.
    pub fn cut<'t>(&self, text: &'t str) -> Vec<&'t str> {
        segment::words(&self.dictionary, text)
    }

    /// Tokens that cover `text` in order, with no gaps.
    pub fn tag(&self, text: &str) -> Vec<Token> {
        let mut tokens = segment::tokens(&self.dictionary, text);
        tagging::refine(&self.dictionary, text, &mut tokens);
        tokens
    }
}
