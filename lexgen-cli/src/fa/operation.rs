//! `lexgen fa op`.

use clap::ValueEnum;
use lexgen_core::fa::{Language, Operation};

use super::session::Session;
use crate::outcome::Failure;

#[derive(Clone, Copy, ValueEnum)]
pub enum Name {
    /// The words in A or in B
    Union,
    /// The words in both
    Intersect,
    /// The words over the alphabet that are not in A
    Complement,
    /// The words in A that are not in B
    Difference,
    /// A word of A and then a word of B
    Concat,
    /// Any number of words of A
    Star,
    /// The words of A backwards
    Reverse,
    /// A without ε
    Nonempty,
    /// The words of A with a word of B taken off the front
    LeftQuotient,
    /// The words of A with a word of B taken off the end
    RightQuotient,
    /// The image of A under the homomorphism B
    Map,
    /// The words whose images under the homomorphism B are in A
    Unmap,
}

impl Name {
    pub fn apply(
        self,
        session: &mut Session,
        a: &str,
        b: Option<&str>,
    ) -> Result<Language, Failure> {
        let operation = match (self, b) {
            (Self::Complement, None) => Operation::Complement,
            (Self::Star, None) => Operation::Star,
            (Self::Reverse, None) => Operation::Reverse,
            (Self::Nonempty, None) => Operation::NonEmpty,
            (Self::Map, Some(map)) => Operation::Map(map),
            (Self::Unmap, Some(map)) => Operation::Unmap(map),
            (Self::Map | Self::Unmap, None) => {
                return Err(Failure::usage(
                    "this operation needs a homomorphism, such as a=01,b=ε",
                ));
            }
            (_, None) => return Err(Failure::usage("this operation takes two operands")),
            (_, Some(b)) => {
                let binary = match self {
                    Self::Union => Operation::Union,
                    Self::Intersect => Operation::Intersect,
                    Self::Difference => Operation::Difference,
                    Self::Concat => Operation::Concat,
                    Self::LeftQuotient => Operation::LeftQuotient,
                    Self::RightQuotient => Operation::RightQuotient,
                    _ => return Err(Failure::usage("this operation takes one operand")),
                };
                let (a, b) = session.operands(a, b)?;
                return Ok(session.toolkit.apply(&a, binary(&b))?);
            }
        };
        let a = session.operand(a)?;
        Ok(session.toolkit.apply(&a, operation)?)
    }
}
