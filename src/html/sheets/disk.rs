//! Finds and reads a sheet on the disk.
//!
//! A page chooses the path, and a sheet's `content` can end up in what we print. So, as in a
//! browser, only a file whose name ends in `.css` is read, and here that goes for a link's target.

use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, OnceLock, PoisonError};

use encoding_rs::Encoding;
use rustc_hash::FxHashMap;
use url::Url;

use super::text::SheetText;
use crate::protocol::SheetProblem;

/// Stands for the site's root in URLs, so that `..` stops there as it does on a server.
const SITE_HOST: &str = "site-root.invalid";

type Slot = Arc<OnceLock<Result<Arc<SheetText>, SheetProblem>>>;

/// Lets the pages of one batch share each file's text.
#[derive(Default)]
pub struct SheetCache(Mutex<FxHashMap<(PathBuf, &'static Encoding), Slot>>);

pub struct Disk<'a> {
    pub page: Url,
    site_root: Option<Url>,
    cache: &'a SheetCache,
}

pub fn site_root_url() -> Url {
    Url::parse(&format!("http://{SITE_HOST}/")).expect("the URL is valid")
}

pub fn is_local(url: &Url) -> bool {
    url.host_str() == Some(SITE_HOST) || (url.scheme() == "file" && url.host().is_none())
}

fn problem_of(error: &io::Error) -> SheetProblem {
    match error.kind() {
        io::ErrorKind::NotFound | io::ErrorKind::NotADirectory => SheetProblem::Missing,
        _ => SheetProblem::Unreadable,
    }
}

fn real_path(url: &Url) -> Result<PathBuf, SheetProblem> {
    let path = url.to_file_path().map_err(|()| SheetProblem::Missing)?;
    path.canonicalize().map_err(|error| problem_of(&error))
}

impl<'a> Disk<'a> {
    /// `None` unless `page` is absolute.
    pub fn new(page: &Path, site_root: Option<&str>, cache: &'a SheetCache) -> Option<Self> {
        let site_root = site_root.and_then(|root| Url::from_directory_path(root).ok());
        Some(Self { page: Url::from_file_path(page).ok()?, site_root, cache })
    }

    /// The real path and the size of a file that may be read.
    pub fn locate(&self, url: &Url) -> Result<(PathBuf, u64), SheetProblem> {
        let path = if url.host_str() == Some(SITE_HOST) {
            let root = self.site_root.as_ref().ok_or(SheetProblem::NoSiteRoot)?;
            real_path(&root.join(&format!(".{}", url.path())).map_err(|_| SheetProblem::Missing)?)?
        } else if self.is_on_own_machine(url) {
            real_path(url)?
        } else {
            return Err(SheetProblem::Remote);
        };
        if let Some(root) = &self.site_root {
            let folders = [Some(root.clone()), self.page.join(".").ok()];
            let mut folders = folders.iter().flatten().filter_map(|it| real_path(it).ok());
            if !folders.any(|folder| path.starts_with(folder)) {
                return Err(SheetProblem::OutsideSite);
            }
        }
        let metadata = path.metadata().map_err(|error| problem_of(&error))?;
        if !metadata.is_file() {
            return Err(SheetProblem::NotAFile);
        }
        if !path.extension().is_some_and(|it| it.eq_ignore_ascii_case("css")) {
            return Err(SheetProblem::NotCss);
        }
        Ok((path, metadata.len()))
    }

    /// Windows would open a path that names a host, or starts with two slashes, over the network.
    fn is_on_own_machine(&self, url: &Url) -> bool {
        let start = url.path().get(1..).unwrap_or_default().bytes().take(3);
        let start: Vec<_> = start.map(|byte| byte.to_ascii_lowercase()).collect();
        url.scheme() == "file"
            && url.host() == self.page.host()
            && !matches!(&*start, [b'/', ..] | b"%2f" | b"%5c")
    }

    /// Reads no more than `size`, even if the file has grown.
    pub fn read(
        &self,
        path: &Path,
        size: u64,
        fallback: &'static Encoding,
    ) -> Result<Arc<SheetText>, SheetProblem> {
        let mut slots = self.cache.0.lock().unwrap_or_else(PoisonError::into_inner);
        let slot = slots.entry((path.to_owned(), fallback)).or_default().clone();
        drop(slots);
        let read = || {
            let mut bytes = Vec::new();
            let read = File::open(path).and_then(|file| file.take(size).read_to_end(&mut bytes));
            read.map_err(|error| problem_of(&error))?;
            Ok(SheetText::decode(&bytes, None, fallback).into())
        };
        slot.get_or_init(read).clone()
    }
}
