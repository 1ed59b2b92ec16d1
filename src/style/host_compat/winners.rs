//! Finds the declarations that win on at least one host.

use smallvec::SmallVec;

use super::declarations::Declaration;
use super::relax::Specificity;
use crate::protocol::FallbackReason;
use crate::style::Keywords;

#[derive(Clone, Copy)]
pub struct Candidate {
    pub declaration: Declaration,
    pub min_specificity: Specificity,
    pub max_specificity: Specificity,
    pub applies: Applies,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Applies {
    Always,
    /// If the host says that this rule's selector matches.
    IfMatched {
        rule: usize,
    },
    /// On some hosts.
    Perhaps,
}

/// On some hosts a default rule competes with the author's by its specificity.
#[derive(Clone, Copy)]
pub enum DefaultWeight {
    /// The last rule wins, and the defaults come first.
    Nothing,
    /// It may outweigh `*` and `:where()`.
    Tag,
    Any,
}

impl DefaultWeight {
    fn may_outweigh(self, candidate: &Candidate) -> bool {
        match self {
            Self::Nothing => false,
            Self::Tag => candidate.min_specificity.standard == 0,
            Self::Any => true,
        }
    }
}

pub struct Winners {
    /// Values that every host accepts.
    pub portable: Keywords,
    pub unusual: Keywords,
    /// On some host no declaration wins, and the default or the inherited value stands.
    pub may_be_undeclared: bool,
    pub may_be_important: bool,
    /// Rules about which the host's `matches` would tell us more.
    pub unmatched: SmallVec<[usize; 2]>,
    pub fallback_reason: FallbackReason,
}

impl Candidate {
    /// Whether it beats an earlier declaration both where the last one wins and where importance
    /// and specificity decide.
    fn beats(&self, earlier: &Self) -> bool {
        match (self.declaration.important, earlier.declaration.important) {
            (true, false) => true,
            (false, true) => false,
            // A layer turns the order of important declarations around.
            (true, true) if earlier.applies == Applies::Perhaps => false,
            _ => self.min_specificity.reaches(earlier.max_specificity),
        }
    }
}

/// `candidates` come last first.
pub fn winners(candidates: impl Iterator<Item = Candidate>, default: DefaultWeight) -> Winners {
    let mut found = Winners {
        portable: Keywords::EMPTY,
        unusual: Keywords::EMPTY,
        may_be_undeclared: true,
        may_be_important: false,
        unmatched: SmallVec::new(),
        fallback_reason: FallbackReason::UnknownDefault,
    };
    let mut certain = SmallVec::<[Candidate; 2]>::new();
    for candidate in candidates {
        if certain.iter().any(|later| later.beats(&candidate)) {
            continue;
        }
        let Declaration { values, important, is_portable, .. } = candidate.declaration;
        found.may_be_important |= important;
        *(if is_portable { &mut found.portable } else { &mut found.unusual }) |= values;
        if let Applies::IfMatched { rule } = candidate.applies {
            found.unmatched.push(rule);
        }
        if !is_portable {
            found.fallback_reason = FallbackReason::UnusualValue;
        } else if candidate.applies == Applies::Always {
            found.may_be_undeclared &= default.may_outweigh(&candidate);
            if found.fallback_reason == FallbackReason::UnknownDefault {
                found.fallback_reason = FallbackReason::CompetingRules;
            }
            certain.push(candidate);
        } else {
            found.fallback_reason = FallbackReason::ConditionalRule;
        }
    }
    found
}
