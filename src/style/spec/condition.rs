//! The `and`, `or` and `not` that `@media`, `@supports` and `@container` share.

use cssparser::{Parser, Token};

use super::property::{consume_rest, keyword, parse_nested_block, try_parse};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Truth {
    No,
    /// Stays unknown under `not`, and counts as false in the end.
    Unknown,
    Yes,
}

impl From<bool> for Truth {
    fn from(is_true: bool) -> Self {
        if is_true { Self::Yes } else { Self::No }
    }
}

impl std::ops::Not for Truth {
    type Output = Self;

    fn not(self) -> Self {
        if self == Self::Unknown { self } else { (self == Self::No).into() }
    }
}

/// Evaluates what is inside plain parentheses, or inside the function of the given name.
pub type EvaluateFeature<'a> = &'a dyn Fn(Option<&str>, &mut Parser) -> Truth;

/// `None` if it is malformed.
pub fn evaluate(input: &mut Parser, test: EvaluateFeature) -> Option<Truth> {
    if keyword(input, &["not"]).is_some() {
        return Some(!operand(input, test)?);
    }
    let mut truth = operand(input, test)?;
    let mut allowed: &[&str] = &["and", "or"];
    while let Some(word) = keyword(input, allowed) {
        let next = operand(input, test)?;
        (truth, allowed) =
            if word == "and" { (truth.min(next), &["and"]) } else { (truth.max(next), &["or"]) };
    }
    Some(truth)
}

fn operand(input: &mut Parser, test: EvaluateFeature) -> Option<Truth> {
    let function = match input.next().ok()? {
        Token::ParenthesisBlock => None,
        Token::Function(name) => Some(name.to_ascii_lowercase()),
        _ => return None,
    };
    parse_nested_block(input, |input| {
        let inner = |input: &mut Parser| evaluate(input, test).filter(|_| input.is_exhausted());
        let truth = function.is_none().then(|| try_parse(input, inner)).flatten();
        let truth = truth.unwrap_or_else(|| test(function.as_deref(), input));
        consume_rest(input);
        Some(truth)
    })
}
