//! Runs the `lexgen` binary as a user would. One module for each command.

mod check;
mod sandbox;
mod show;
