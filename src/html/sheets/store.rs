//! Gives the sheet that a URL names: from the URL itself, the page's MIME message, or the disk.

use std::path::PathBuf;
use std::sync::Arc;

use data_url::DataUrl;
use encoding_rs::Encoding;
use rustc_hash::FxHashMap;
use url::Url;

use super::disk::{Disk, is_local, site_root_url};
use super::text::SheetText;
use crate::html::mime::Message;
use crate::protocol::SheetProblem;

/// But for `data:`. Every link would copy a longer base.
const MAX_URL_BYTES: usize = 8192;

/// Where a page's sheets are.
pub enum Store<'a> {
    /// The page has no path.
    None,
    Disk(Disk<'a>),
    /// A message comes from elsewhere, so it never leads to the disk.
    Message(&'a Message<'a>),
}

impl Store<'_> {
    pub fn page_url(&self) -> Url {
        match self {
            Self::None => site_root_url(),
            Self::Disk(disk) => disk.page.clone(),
            Self::Message(message) => message.url.clone(),
        }
    }

    pub fn resolve(&self, base: &Url, href: &str) -> Option<Url> {
        let is_slash = |c| matches!(c, '/' | '\\');
        let is_from_root = href.trim_ascii_start().starts_with(is_slash)
            && base.scheme() == "file"
            && matches!(self, Self::Disk(_));
        let mut url =
            if is_from_root { site_root_url().join(href) } else { base.join(href) }.ok()?;
        url.set_fragment(None);
        (url.scheme() == "data" || url.as_str().len() <= MAX_URL_BYTES).then_some(url)
    }
}

/// One sheet, however many URLs lead to it.
#[derive(PartialEq, Eq, Hash)]
enum Identity {
    Data(Url),
    Part(usize),
    File(PathBuf),
}

/// Reads each sheet once, and no more than `limit` bytes in all.
pub struct Reader<'a> {
    pub store: Store<'a>,
    pub bytes: usize,
    limit: usize,
    known: FxHashMap<(Identity, &'static Encoding), Arc<SheetText>>,
}

type Outcome = Result<Arc<SheetText>, SheetProblem>;

impl<'a> Reader<'a> {
    pub fn new(store: Store<'a>, limit: usize) -> Self {
        Self { store, bytes: 0, limit, known: FxHashMap::default() }
    }

    pub fn read(&mut self, url: &Url, fallback: &'static Encoding) -> Outcome {
        let (identity, size) = match &self.store {
            _ if url.scheme() == "data" => (Identity::Data(url.clone()), url.as_str().len() as u64),
            Store::Disk(disk) => {
                disk.locate(url).map(|(path, size)| (Identity::File(path), size))?
            }
            Store::Message(message) => {
                let (index, size) = message.find(url).ok_or(SheetProblem::NotInMessage)?;
                (Identity::Part(index), size as u64)
            }
            Store::None if is_local(url) => return Err(SheetProblem::NoPath),
            Store::None => return Err(SheetProblem::Remote),
        };
        let key = (identity, fallback);
        if let Some(sheet) = self.known.get(&key) {
            return Ok(sheet.clone());
        }
        let total = usize::try_from(size).ok().and_then(|size| self.bytes.checked_add(size));
        self.bytes = total.filter(|&total| total <= self.limit).ok_or(SheetProblem::TooLarge)?;
        let sheet = match (&key.0, &self.store) {
            (Identity::File(path), Store::Disk(disk)) => disk.read(path, size, fallback)?,
            (&Identity::Part(index), Store::Message(message)) => {
                let (bytes, charset) = message.read(index);
                SheetText::decode(&bytes, charset, fallback).into()
            }
            _ => read_data_url(url, fallback)?,
        };
        self.known.insert(key, sheet.clone());
        Ok(sheet)
    }
}

fn read_data_url(url: &Url, fallback: &'static Encoding) -> Outcome {
    let data = DataUrl::process(url.as_str()).map_err(|_| SheetProblem::InvalidUrl)?;
    if !data.mime_type().matches("text", "css") {
        return Err(SheetProblem::NotCss);
    }
    let (bytes, _) = data.decode_to_vec().map_err(|_| SheetProblem::InvalidUrl)?;
    let label = data.mime_type().get_parameter("charset");
    let charset = label.and_then(|label| Encoding::for_label(label.as_bytes()));
    Ok(SheetText::decode(&bytes, charset, fallback).into())
}
