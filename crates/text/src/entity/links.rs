//! URLs and e-mail addresses.

use super::cues::Words;
use super::folded::Folded;
use super::{EntityKind, Found};

const URL_STARTS: Words = Words("https:// http:// ftp:// ftps:// wss:// ws:// www.");

/// A bare host needs one of these, or every file name would be a link.
const TOP_LEVEL_DOMAINS: Words = Words(
    "com cn net org edu gov io co me tv info biz top xyz vip dev hk tw mo jp kr uk de fr us ru ly",
);

pub fn find(folded: &Folded, found: &mut Found) {
    for run in folded.runs(|byte| byte.is_ascii_graphic() && !b"<>\"\\^`{|}".contains(byte)) {
        let mut start = run.start;
        let mut rest = &folded.ascii[run];
        while !rest.is_empty() {
            let head = rest.find(|it| !is_address_part(it)).unwrap_or(rest.len());
            let link = link_at(rest, head);
            if let Some((skipped, length, kind)) = link {
                found.claim(folded.source(&(start + skipped..start + length)), kind);
            }
            let step = link.map_or(head, |(_, length, _)| length) + 1;
            let Some(after) = rest.get(step..) else { break };
            (start, rest) = (start + step, after);
        }
    }
}

/// The start, end and class of a link that begins in the first `head` bytes.
fn link_at(text: &str, head: usize) -> Option<(usize, usize, EntityKind)> {
    let skipped = text[..head].find(|it: char| it.is_ascii_alphanumeric())?;
    let address = text[skipped..head].trim_end_matches(['.', '-']);
    if let Some((_, host)) = address.split_once('@') {
        return top_level_domain(host)
            .map(|_| (skipped, skipped + address.len(), EntityKind::Email));
    }
    let marked = (skipped..head).find(|&at| URL_STARTS.start(&text[at..]));
    let is_host = || top_level_domain(address).is_some_and(|it| TOP_LEVEL_DOMAINS.has(it));
    let start = marked.or_else(|| is_host().then_some(skipped))?;
    let end = if text[head..].starts_with([':', '/', '?', '#']) {
        head + tail_length(&text[head..])
    } else {
        skipped + address.len()
    };
    let url = text.get(start..end)?;
    let is_bare_scheme = text.get(head..end) == Some("://");
    (!is_bare_scheme && url != "www").then_some((start, end, EntityKind::Url))
}

fn is_address_part(character: char) -> bool {
    character.is_ascii_alphanumeric() || "._%+-@".contains(character)
}

fn top_level_domain(host: &str) -> Option<&str> {
    let is_label =
        |it: &str| !it.is_empty() && it.bytes().all(|it| it.is_ascii_alphanumeric() || it == b'-');
    let (_, last) = host.rsplit_once('.')?;
    let is_word = last.len() >= 2 && last.bytes().all(|it| it.is_ascii_alphabetic());
    (is_word && host.split('.').all(is_label)).then_some(last)
}

/// How much is a URL's port, path and query, not the brackets and marks of the sentence.
fn tail_length(tail: &str) -> usize {
    let mut depth = 0_isize;
    let ends_url = |character: char| {
        depth += isize::from("([".contains(character)) - isize::from(")]".contains(character));
        depth < 0
    };
    let end = tail.find(ends_url).unwrap_or(tail.len());
    tail[..end].trim_end_matches(['.', ',', ';', ':', '!', '?', '\'', '(', '[']).len()
}
