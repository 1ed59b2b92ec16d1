//! The cascade under "certain, or ask the host".
//!
//! Hosts disagree about specificity, `!important`, media queries, layers and many selectors. So
//! this cascade does not pick a winner: it finds every declaration that could win on some host.
//! If they all answer the caller's question alike, that is the answer. If not, the host is asked.

mod cascade;
mod declarations;
mod defaults;
mod detached;
mod element;
mod layout;
mod matching;
mod relax;
mod rules;
mod selector_quirks;
mod source;
mod truncated_selectors;
mod winners;
mod wrapped_selectors;

pub use cascade::Cascade;
pub use defaults::Defaults;
pub use rules::RuleSet;
