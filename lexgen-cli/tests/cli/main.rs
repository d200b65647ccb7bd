//! Runs the `lexgen` binary as a user would. One module for each command.

mod check;
mod diff;
mod fa;
mod generate;
mod import;
mod messages;
mod nothing_lost;
mod run;
mod sandbox;
mod show;
mod terminal;
