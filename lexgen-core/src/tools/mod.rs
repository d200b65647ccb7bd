//! What shows a scanner's working. Each is behind a Cargo feature.

#[cfg(feature = "diff")]
pub mod diff;
#[cfg(feature = "import")]
pub(crate) mod import;
#[cfg(feature = "interpreter")]
pub(crate) mod interpret;
#[cfg(feature = "picture")]
pub(crate) mod picture;
#[cfg(feature = "view")]
pub mod view;
