use std::borrow::Cow;
use std::io::{ErrorKind, Read};

use flate2::bufread::GzDecoder;

use super::Limits;
use crate::error::{Error, Result};

const MAGIC: &[u8] = b"\x1F\x8B";

/// Returns other data as it is. Like `gzip`, joins all members and ignores padding after them.
pub fn unpack(bytes: &[u8], limits: Limits) -> Result<Cow<'_, [u8]>> {
    if !bytes.starts_with(MAGIC) {
        return Ok(bytes.into());
    }
    let (mut rest, mut unpacked) = (bytes, Vec::new());
    while rest.starts_with(MAGIC) {
        let room = (limits.bytes - unpacked.len()) as u64;
        let mut member = GzDecoder::new(&mut rest).take(room.saturating_add(1));
        member.read_to_end(&mut unpacked).map_err(|error| {
            let is_short = error.kind() == ErrorKind::UnexpectedEof;
            let fault = if is_short { "cut short" } else { "damaged" };
            Error::BadInput(format!("the gzip data is {fault}"))
        })?;
        limits.check_unpacked_size(unpacked.len())?;
    }
    Ok(unpacked.into())
}
