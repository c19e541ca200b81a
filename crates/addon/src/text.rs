//! Bindings of `ohkits-text`.

use std::sync::Arc;

use napi::bindgen_prelude::{Uint32Array, Utf16String};
use napi::{Env, Result};
use napi_derive::napi;
use ohkits_text::{Dictionary, EntityKind, Entry, EntryError, Granularity, Tag, Tagger, utf16};

use crate::background::{Promised, in_background};
use crate::error::{Failure, OrThrow, invalid_argument};
use crate::memory;

/// What tagging may take for each UTF-16 unit, when a text is one run with no punctuation.
const WORKING_BYTES_PER_UNIT: usize = 96;
/// What a dictionary's trie may take for each byte of its source.
const TRIE_BYTES_PER_BYTE: usize = 32;

/// A `Uint32Array` to fill. `#[napi]` takes a spelled-out `&mut` for a class, hence the alias.
type Output<'a> = &'a mut [u32];

/// Background work holds the tagger it started with; an edit meanwhile goes to a copy.
#[napi]
#[derive(Default)]
pub struct NativeTagger {
    tagger: Arc<Tagger>,
}

#[napi]
impl NativeTagger {
    #[napi(constructor, catch_unwind)]
    pub fn new() -> Self {
        Self::default()
    }

    /// Writes each word's end to `out`, which needs room for one per UTF-16 unit.
    /// Returns how many words there are.
    #[napi(catch_unwind)]
    pub fn cut(
        &self,
        env: &Env,
        text: Utf16String,
        #[napi(ts_arg_type = "Uint32Array")] out: Output,
    ) -> Result<u32> {
        let text = decode(&text).or_throw(env)?;
        let words = self.tagger.cut(&text);
        let count = words.len() as u32;
        out.iter_mut().zip(utf16::ends(words)).for_each(|(slot, end)| *slot = end);
        Ok(count)
    }

    /// Writes each token's end and tag to `out`, which needs room for two per UTF-16 unit.
    /// Returns how many tokens there are.
    #[napi(catch_unwind)]
    pub fn tag(
        &self,
        env: &Env,
        text: Utf16String,
        granularity: u8,
        #[napi(ts_arg_type = "Uint32Array")] out: Output,
    ) -> Result<u32> {
        let text = decode(&text).or_throw(env)?;
        let tokens = self.tagger.tag_as(&text, granularity_of(granularity));
        for (slot, pair) in out.as_chunks_mut().0.iter_mut().zip(utf16::pack(&text, &tokens)) {
            *slot = pair;
        }
        Ok(tokens.len() as u32)
    }

    /// For each of the texts in `joined`, what `tag` returns and writes, computed on another thread.
    #[napi(catch_unwind, ts_return_type = "Promise<Uint32Array>")]
    pub fn tag_batch(
        &self,
        joined: Utf16String,
        lengths: &[u32],
        granularity: u8,
    ) -> Promised<Uint32Array> {
        let (tagger, lengths) = (Arc::clone(&self.tagger), lengths.to_vec());
        let granularity = granularity_of(granularity);
        in_background(move || {
            let mut packed = memory::with_capacity(joined.len() * 2 + lengths.len())?;
            let mut rest = &joined[..];
            for length in lengths {
                let (units, after) = rest.split_at(length as usize);
                let text = decode(units)?;
                let tokens = tagger.tag_as(&text, granularity);
                packed.push(tokens.len() as u32);
                utf16::pack(&text, &tokens).for_each(|pair| packed.extend(pair));
                rest = after;
            }
            Ok(packed.into())
        })
    }

    /// Each entity's start, end and class.
    #[napi(catch_unwind)]
    pub fn entities(&self, env: &Env, text: Utf16String) -> Result<Uint32Array> {
        let text = decode(&text).or_throw(env)?;
        let mut units_at = utf16::offsets(&text);
        let entities = self.tagger.entities(&text).into_iter();
        let packed = entities.flat_map(|it| [units_at(it.start), units_at(it.end), it.kind as u32]);
        Ok(packed.collect::<Vec<_>>().into())
    }

    #[napi(catch_unwind)]
    pub fn add_entities(&mut self, kind: u8, names: Vec<String>) -> Result<()> {
        let kind = EntityKind::LISTED.into_iter().find(|&listed| listed as u8 == kind);
        let kind = kind.ok_or_else(|| invalid_argument("this class of entity has no list"))?;
        Arc::make_mut(&mut self.tagger).names.add(kind, &names).map_err(invalid_argument)
    }

    /// A tagger that later edits to this one do not reach.
    #[napi(catch_unwind)]
    pub fn snapshot(&self) -> NativeTagger {
        Self { tagger: Arc::clone(&self.tagger) }
    }

    /// Goes back to the built-in dictionary and lists, letting go of the edited ones at once.
    #[napi(catch_unwind)]
    pub fn reset(&mut self) {
        self.tagger = Arc::default();
    }

    #[napi(catch_unwind)]
    pub fn load_dict(&mut self, env: &Env, source: String) -> Result<()> {
        memory::require(source.len() * TRIE_BYTES_PER_BYTE).or_throw(env)?;
        Arc::make_mut(&mut self.tagger).dictionary.load(&source).map_err(invalid_argument)
    }

    /// Loads into a new dictionary, which takes over only if the whole file is good.
    #[napi(catch_unwind)]
    pub fn replace_dict(&mut self, env: &Env, source: String) -> Result<()> {
        memory::require(source.len() * TRIE_BYTES_PER_BYTE).or_throw(env)?;
        let mut dictionary = Dictionary::default();
        dictionary.load(&source).map_err(invalid_argument)?;
        self.tagger = Arc::new(Tagger { dictionary, names: self.tagger.names.clone() });
        Ok(())
    }

    #[napi(catch_unwind)]
    pub fn add_word(
        &mut self,
        word: String,
        frequency: Option<u32>,
        tag: Option<String>,
    ) -> Result<()> {
        let tag = tag.map(|name| Tag::from_jieba(&name).ok_or(EntryError::Tag(name))).transpose();
        let entry =
            tag.and_then(|tag| Entry::new(word, frequency, tag)).map_err(invalid_argument)?;
        Arc::make_mut(&mut self.tagger).dictionary.add(entry);
        Ok(())
    }

    #[napi(catch_unwind)]
    pub fn remove_word(&mut self, word: String) {
        Arc::make_mut(&mut self.tagger).dictionary.remove(&word);
    }
}

/// The text, if there is the memory to work on it.
pub fn decode(units: &[u16]) -> std::result::Result<String, Failure> {
    memory::require(units.len() * WORKING_BYTES_PER_UNIT)?;
    Ok(utf16::decode(units))
}

fn granularity_of(number: u8) -> Granularity {
    match number {
        0 => Granularity::Word,
        1 => Granularity::Entity,
        _ => Granularity::Phrase,
    }
}
