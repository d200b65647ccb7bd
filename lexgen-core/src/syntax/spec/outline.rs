//! Where the parts of a file stand that its syntax tree does not keep. `import` rewrites them.

use crate::base::diagnostic::Span;

#[derive(Debug, Default)]
#[cfg_attr(not(feature = "import"), allow(dead_code))]
pub(crate) struct Outline {
    /// Each directive but `%include`, with its block if it has one.
    pub directives: Vec<Span>,
    /// Each `%include`. The first of them reads file 1, and so on.
    pub includes: Vec<Span>,
    /// All the parts of a flex file.
    #[cfg(feature = "flex")]
    pub flex: crate::syntax::flex_layout::Layout,
}
