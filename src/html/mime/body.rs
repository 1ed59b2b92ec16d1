//! Chooses the part of a message that is its page.

use super::parts::Part;

/// From worst to best.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Rank {
    Blank,
    AttachedText,
    AttachedHtml,
    Text,
    Html,
}

#[derive(Clone, Copy)]
struct Candidate {
    index: usize,
    rank: Rank,
}

fn is_html(part: &Part) -> bool {
    matches!(&*part.media_type, "text/html" | "application/xhtml+xml")
}

/// Also returns the parts that a mail program would show beside it, in the order of the file.
pub fn choose(parts: &[Part]) -> Option<(usize, Vec<usize>)> {
    let (best, mut others) = best_in(parts, 0)?;
    others.sort_unstable();
    Some((best.index, others))
}

fn best_in(parts: &[Part], index: usize) -> Option<(Candidate, Vec<usize>)> {
    let part = &parts[index];
    let (mut best, others) = match &*part.media_type {
        "text/plain" => (Candidate { index, rank: Rank::Text }, Vec::new()),
        _ if is_html(part) => (Candidate { index, rank: Rank::Html }, Vec::new()),
        // The last of equals is the sender's favourite.
        "multipart/alternative" => candidates(parts, part).max_by_key(|(it, _)| it.rank)?,
        // The other parts are the root's frames and resources.
        "multipart/related" => (root_of(parts, part).and_then(|root| best_in(parts, root)))
            .or_else(|| candidates(parts, part).next())?,
        _ => best_of_all(parts, part)?,
    };
    let is_attached =
        part.is_message() || part.headers.keyword("content-disposition") == "attachment";
    best.rank = match best.rank {
        _ if part.body.trim_ascii().is_empty() => Rank::Blank,
        Rank::Html if is_attached => Rank::AttachedHtml,
        Rank::Text if is_attached => Rank::AttachedText,
        rank => rank,
    };
    Some((best, others))
}

fn candidates(parts: &[Part], parent: &Part) -> impl Iterator<Item = (Candidate, Vec<usize>)> {
    parent.children.iter().filter_map(|&child| best_in(parts, child))
}

/// The part that `start` names, or else the first of the type that `type` names, or else the first.
fn root_of(parts: &[Part], related: &Part) -> Option<usize> {
    let find = |is_root: &dyn Fn(&Part) -> bool| {
        related.children.iter().copied().find(|&child| is_root(&parts[child]))
    };
    let bare = |id: String| id.trim_matches(['<', '>']).to_owned();
    let start = related.headers.parameter("start").map(bare);
    let root_type = related.headers.parameter("type").unwrap_or_default();
    find(&|it| start.is_some() && it.headers.get("content-id").map(bare) == start)
        .or_else(|| find(&|it| it.media_type.eq_ignore_ascii_case(&root_type)))
        .or_else(|| related.children.first().copied())
}

fn best_of_all(parts: &[Part], parent: &Part) -> Option<(Candidate, Vec<usize>)> {
    let all: Vec<_> = candidates(parts, parent).collect();
    let best = all.iter().rev().map(|(it, _)| *it).max_by_key(|it| it.rank)?;
    let mut others = Vec::new();
    for (candidate, beside) in all {
        others.extend(beside);
        if candidate.index != best.index && candidate.rank > Rank::Blank {
            others.push(candidate.index);
        }
    }
    Some((best, others))
}
