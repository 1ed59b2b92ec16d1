use crate::error::{Error, Result};
pub use crate::protocol::Limits;

#[derive(Clone, Copy, Debug)]
pub enum Excess {
    Depth,
    Attributes,
    /// The parser reopens unclosed formatting elements in every later block, without bound.
    Growth,
    /// Interning a name takes longer the more there are.
    Names,
}

impl Limits {
    pub fn check_size(self, bytes: usize) -> Result<()> {
        if bytes <= self.bytes {
            return Ok(());
        }
        let limit = self.bytes;
        Err(Error::BadInput(format!(
            "the page is larger than the limit of {limit} bytes (maxBytes)"
        )))
    }

    pub(super) fn check_unpacked_size(self, bytes: usize) -> Result<()> {
        self.check_size(bytes).map_err(|error| Error::BadInput(format!("once unpacked, {error}")))
    }

    /// How many bytes the entities that an XHTML page declares may expand to.
    pub(super) fn entity_bytes_allowed(self, page_bytes: usize) -> usize {
        page_bytes.saturating_mul(8).max(1 << 20).min(self.bytes.saturating_sub(page_bytes))
    }

    /// How much the elements of a page may weigh. No page gets there without reopened elements.
    pub(super) fn weight_allowed(self, page_bytes: usize) -> usize {
        page_bytes.saturating_mul(32).saturating_add(self.bytes.max(1 << 20))
    }

    /// How many different long names the tags and attributes of a page may have.
    pub(super) fn names_allowed(self) -> usize {
        self.attributes.saturating_mul(32).max(1 << 17)
    }

    pub(super) fn refusal(self, excess: Excess, line: u32) -> Error {
        let Self { bytes, depth, attributes } = self;
        let cause = match excess {
            Excess::Depth => {
                format!("elements are nested deeper than the limit of {depth} levels (maxDepth)")
            }
            Excess::Attributes => {
                format!("a tag has more than the limit of {attributes} attributes (maxAttributes)")
            }
            Excess::Growth => format!(
                "unclosed formatting tags are reopened so often that their copies pass the limit \
                 of {bytes} bytes (maxBytes)"
            ),
            Excess::Names => format!(
                "tags and attributes have more than the limit of {} different names, which grows \
                 with the limit on attributes (maxAttributes)",
                self.names_allowed()
            ),
        };
        Error::BadInput(format!("line {line}: {cause}"))
    }
}
