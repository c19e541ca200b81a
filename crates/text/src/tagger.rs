use crate::{
    Dictionary, Entity, Granularity, NameList, Token, entity, granularity, segment, tagging,
};

/// The pipeline and the dictionary it reads. Creating one loads nothing.
#[derive(Clone, Default)]
pub struct Tagger {
    pub dictionary: Dictionary,
    /// The entities that the user has listed.
    pub names: NameList,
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

    /// [`Self::tag`], with tokens of the given size.
    pub fn tag_as(&self, text: &str, size: Granularity) -> Vec<Token> {
        let words = self.tag(text);
        if size == Granularity::Word {
            return words;
        }
        granularity::merge(text, &words, &entity::find(self, text, &words), size)
    }

    /// The entities of `text` in order, none overlapping.
    pub fn entities(&self, text: &str) -> Vec<Entity> {
        entity::reported(entity::find(self, text, &self.tag(text)))
    }
}
