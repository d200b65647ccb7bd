//! The call into lexgen.

use anyhow::Result;

#[derive(Clone, Copy)]
pub enum Backend {
    Fast,
    Safe,
    Table,
}

pub fn scanner(_name: &str, _spec: &str, _backend: Backend) -> Result<String> {
    anyhow::bail!("the generator is not linked yet")
}
