//! What a generated scanner does, and how it sits in a user's crate.

mod bad_rust;
mod behaviour;
mod fast_paths;
mod hygiene;
mod lints;
mod programs;
mod source;
mod user_code;

/// A file under `programs/`.
fn program_file(name: &str) -> String {
    std::fs::read_to_string(format!("{}/programs/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}
