//! What a scanner knows between two tokens.

use crate::base::charset::CharSet;
use crate::base::settings::Newlines;
use crate::tools::interpret::effects::Change;

/// Whether `^` holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Line {
    Start,
    Inside,
    /// At the start of a line, unless a line feed is next.
    AfterReturn,
}

impl Line {
    pub fn after(c: u32, newlines: Newlines) -> Self {
        match c {
            _ if newlines == Newlines::LineFeed && c != 0x0a => Self::Inside,
            0x0d => Self::AfterReturn,
            _ if CharSet::newlines().contains(c) => Self::Start,
            _ => Self::Inside,
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) struct Position {
    pub state: usize,
    pub stack: Vec<usize>,
    pub line: Line,
}

impl Position {
    pub fn start_of(state: usize) -> Self {
        Self { state, stack: Vec::new(), line: Line::Start }
    }

    pub fn inside(state: usize) -> Self {
        Self { line: Line::Inside, ..Self::start_of(state) }
    }

    pub fn starts_line(&self, before_line_feed: bool) -> bool {
        self.line == Line::Start || self.line == Line::AfterReturn && !before_line_feed
    }

    pub fn follow(&mut self, changes: &[Change]) {
        for change in changes {
            change.apply(&mut self.state, &mut self.stack);
        }
    }
}
