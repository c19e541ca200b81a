//! Compiles jieba's word list into a trie that is read in place, so that nothing loads at run time.

#[allow(dead_code, reason = "the library uses the other half")]
#[path = "src/dictionary/slot.rs"]
mod slot;
#[path = "src/dictionary/table.rs"]
mod table;

use std::cmp::Reverse;
use std::error::Error;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::{env, fs};

use table::{Listing, Table};

type Result<T> = std::result::Result<T, Box<dyn Error>>;

/// Names the word list outright, for a build in which Cargo cannot be asked for it.
const WORD_LIST_VARIABLE: &str = "OHKITS_JIEBA_DICT";

/// A package that depends on jieba-rs alone. The workspace's lockfile gives the version.
const PROBE_MANIFEST: &str = r#"
[package]
name = "probe"
edition = "2024"

[lib]
path = "absent.rs"

[dependencies]
jieba-rs = "*"

[workspace]
"#;

fn main() -> Result<()> {
    println!("cargo::rerun-if-env-changed={WORD_LIST_VARIABLE}");
    let out = PathBuf::from(env::var("OUT_DIR")?);
    let list = word_list(&out)?;
    println!("cargo::rerun-if-changed={}", list.display());
    // It pins jieba-rs, and so the word list.
    println!("cargo::rerun-if-changed=Cargo.toml");
    let source = fs::read_to_string(&list)
        .map_err(|error| format!("cannot read {}: {error}", list.display()))?;
    let mut words = source.lines().map(parse).collect::<Result<Vec<_>>>()?;
    // The commonest words go in first, so that they share cache lines.
    words.sort_by_key(|&(_, frequency, _)| Reverse(frequency));

    let mut tags = Vec::new();
    // Rank 0 is for a node where no word ends.
    let mut frequencies = vec![0];
    let mut listings = Vec::new();
    for &(word, frequency, tag) in &words {
        let tag = tags.iter().position(|&known| known == tag).unwrap_or_else(|| {
            tags.push(tag);
            tags.len() - 1
        });
        if frequencies.last() != Some(&frequency) {
            frequencies.push(frequency);
        }
        listings.push(Listing { word, rank: frequencies.len() - 1, tag });
    }
    let table = Table::new(&listings)?;

    let total: u32 = words.iter().map(|&(_, frequency, _)| frequency).sum();
    let scored = |frequency: u32| (frequency, slot::log_probability(frequency.max(1), total));
    let ranks: Vec<_> = frequencies.into_iter().map(scored).collect();
    let constants = format!(
        "const TAG_NAMES: [&str; {}] = {tags:?};\n\
         #[allow(clippy::approx_constant)]\n\
         static RANKS: [(u32, f32); {}] = {ranks:?};\n\
         pub const TOTAL_FREQUENCY: u32 = {total};\n",
        tags.len(),
        ranks.len(),
    );
    fs::write(out.join("words.rs"), constants)?;
    fs::write(out.join("codes.bin"), table.codes)?;
    fs::write(out.join("words.bin"), table.slots)?;
    Ok(())
}

fn word_list(out: &Path) -> Result<PathBuf> {
    if let Some(path) = env::var_os(WORD_LIST_VARIABLE) {
        return Ok(path.into());
    }
    let manifest = jieba_manifest(out).map_err(|error| {
        format!(
            "cannot find jieba's word list ({error}): \
             set {WORD_LIST_VARIABLE} to the absolute path of jieba-rs/src/data/dict.txt"
        )
    })?;
    Ok(manifest.with_file_name("src/data/dict.txt"))
}

/// jieba-rs has no way to list its words, so Cargo is asked where it keeps that crate's files.
///
/// Asked about the workspace, Cargo would want every member's dependencies, even those of the
/// benchmarks, which this build has not fetched. So it is asked about a probe. It runs in this
/// crate's folder, where it finds the configuration of a vendored build.
fn jieba_manifest(out: &Path) -> Result<PathBuf> {
    let probe = out.join("Cargo.toml");
    fs::write(&probe, PROBE_MANIFEST)?;
    // Not `fs::copy`, which would carry over the permissions of a read-only source tree.
    fs::write(out.join("Cargo.lock"), fs::read("../../Cargo.lock")?)?;
    let output = Command::new(env::var("CARGO")?)
        .args(["metadata", "--offline", "--format-version=1"])
        .args(["--filter-platform", &env::var("TARGET")?])
        .arg("--manifest-path")
        .arg(probe)
        .stderr(Stdio::inherit())
        .output()?;
    if !output.status.success() {
        return Err("`cargo metadata` failed".into());
    }
    let metadata: serde_json::Value = serde_json::from_slice(&output.stdout)?;
    let mut packages = metadata["packages"].as_array().into_iter().flatten();
    let manifest = packages
        .find(|package| package["name"] == "jieba-rs")
        .and_then(|package| package["manifest_path"].as_str())
        .ok_or("Cargo does not list jieba-rs")?;
    Ok(manifest.into())
}

fn parse(line: &str) -> Result<(&str, u32, &str)> {
    match line.split(' ').collect::<Vec<_>>()[..] {
        [word, frequency, tag] => Ok((word, frequency.parse()?, tag)),
        _ => Err(format!("{line:?} is not \"word frequency tag\"").into()),
    }
}
