//! Trains the name model. training/names.md gives the method and makes the two inputs.
//!
//!     cargo run --release --example train-names -- SENTENCES WORDS crates/text/src/entity/model

mod corpus;
mod perceptron;
mod swap;

use std::error::Error;
use std::path::Path;
use std::{env, fs};

use ohkits_text::Tagger;
use ohkits_text::name_model::{Gazetteer, OUTSIDE, Observations, mark};

use crate::corpus::Piece;
use crate::perceptron::Perceptron;
use crate::swap::Swapper;

const ROUNDS: usize = 12;

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<_> = env::args().skip(1).collect();
    let [sentences, words, folder] = &arguments[..] else {
        return Err("usage: train-names SENTENCES WORDS FOLDER".into());
    };
    let (sentences, words) = (fs::read_to_string(sentences)?, fs::read_to_string(words)?);
    let mut sentences = sentences.lines().map(corpus::sentence).collect::<Result<Vec<_>, _>>()?;
    let words = words.lines().map(corpus::word).collect::<Result<Vec<_>, _>>()?;

    let names: Vec<_> = words.iter().filter_map(|it| Some((it.spelling, it.class?))).collect();
    let gazetteer = Gazetteer::compile(&names).ok_or("too many names for the gazetteer")?;

    let tagger = Tagger::default();
    let swapper = Swapper::new(&words, &sentences);
    let mut random = fastrand::Rng::with_seed(0);
    let mut perceptron = Perceptron::new();
    for round in 0..ROUNDS {
        random.shuffle(&mut sentences);
        let mut mistakes = 0;
        for sentence in &sentences {
            let pieces = swapper.vary(sentence, &mut random);
            let text: String = pieces.iter().map(|piece| &*piece.text).collect();
            let tokens = tagger.tag(&text);
            let seen = Observations::new(&tagger.dictionary, Gazetteer(&gazetteer), &text, &tokens);
            let features: Vec<_> = seen.features().collect();
            mistakes += perceptron.learn(&text, &features, &labels(&pieces), &mut random);
        }
        eprintln!("round {round}: {mistakes} characters wrong");
    }

    fs::write(Path::new(folder).join("gazetteer.bin"), &gazetteer)?;
    fs::write(Path::new(folder).join("weights.bin"), perceptron.to_bytes())?;
    Ok(())
}

fn labels(pieces: &[Piece]) -> Vec<usize> {
    let mut labels = Vec::new();
    for piece in pieces {
        let start = labels.len();
        labels.extend(piece.text.chars().map(|_| OUTSIDE));
        if let Some(class) = piece.class {
            mark(&mut labels[start..], class);
        }
    }
    labels
}
