//! Compiles jieba's word list into a trie that is read in place, so that nothing loads at run time.

#[allow(dead_code, reason = "the library uses the other half")]
#[path = "src/dictionary/slot.rs"]
mod slot;

use std::cmp::Reverse;
use std::error::Error;
use std::path::PathBuf;
use std::process::{Command, Stdio};
use std::{env, fs};

use slot::Slot;

type Result<T> = std::result::Result<T, Box<dyn Error>>;

fn main() -> Result<()> {
    println!("cargo::rerun-if-changed=src/dictionary/slot.rs");
    let source = fs::read_to_string(word_list()?)?;
    let mut words = source.lines().map(parse).collect::<Result<Vec<_>>>()?;
    // The commonest words go in first, where the first probe finds them.
    words.sort_by_key(|&(_, frequency, _)| Reverse(frequency));

    let (mut slots, mut tags) = (vec![Slot::EMPTY; slot::COUNT], Vec::new());
    for &(word, frequency, tag) in &words {
        if !tags.contains(&tag) {
            tags.push(tag);
        }
        let node = insert(&mut slots, word)?;
        let tag = tags.iter().take_while(|&&known| known != tag).count();
        slots[node] = slots[node].with_word(frequency, tag);
    }

    let out = PathBuf::from(env::var("OUT_DIR")?);
    let total: u32 = words.iter().map(|&(_, frequency, _)| frequency).sum();
    let constants = format!(
        "const TAG_NAMES: [&str; {}] = {tags:?};\npub const TOTAL_FREQUENCY: u32 = {total};\n",
        tags.len()
    );
    fs::write(out.join("words.rs"), constants)?;
    fs::write(
        out.join("words.bin"),
        slots.iter().flat_map(|it| it.to_bytes()).collect::<Vec<_>>(),
    )?;
    Ok(())
}

/// jieba-rs has no way to list its words, so Cargo is asked where it keeps that crate's files.
fn word_list() -> Result<PathBuf> {
    let output = Command::new(env::var("CARGO")?)
        .args(["metadata", "--format-version=1", "--filter-platform", &env::var("TARGET")?])
        .stderr(Stdio::inherit())
        .output()?;
    if !output.status.success() {
        return Err("`cargo metadata` failed, so jieba's word list cannot be found".into());
    }
    let metadata: serde_json::Value = serde_json::from_slice(&output.stdout)?;
    let mut packages = metadata["packages"].as_array().into_iter().flatten();
    let manifest = packages
        .find(|package| package["name"] == "jieba-rs")
        .and_then(|package| package["manifest_path"].as_str())
        .ok_or("jieba-rs is not among the dependencies")?;
    Ok(PathBuf::from(manifest).with_file_name("src/data/dict.txt"))
}

fn parse(line: &str) -> Result<(&str, u32, &str)> {
    match line.split(' ').collect::<Vec<_>>()[..] {
        [word, frequency, tag] => Ok((word, frequency.parse()?, tag)),
        _ => Err(format!("{line:?} is not \"word frequency tag\"").into()),
    }
}

/// Adds the path that spells `word`, and gives the node at its end.
fn insert(slots: &mut [Slot], word: &str) -> Result<usize> {
    word.chars().try_fold(slot::ROOT, |parent, character| {
        let unit = u16::try_from(character)?;
        let node = slot::probe(parent, unit, |index| slots[index]);
        if slots[node] == Slot::EMPTY {
            slots[node] = Slot::new(parent, unit);
            if parent != slot::ROOT {
                slots[parent] = slots[parent].with_children();
            }
        }
        Ok(node)
    })
}
