//! What a spec or a derive says about its scanner, apart from rules and Rust code.

/// How the generated scanner finds a match. All give the same tokens.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Backend {
    /// Fast paths in front of the match table, with SSE2 on x86-64.
    #[default]
    Fast,
    /// The same paths, eight bytes at a time, with no `unsafe`.
    Safe,
    /// The textbook loop over the match table.
    Table,
}

impl Backend {
    /// Every back end.
    pub const ALL: &[Backend] = &[Self::Fast, Self::Safe, Self::Table];

    /// Its name in `%backend` and `--backend`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Fast => "fast",
            Self::Safe => "safe",
            Self::Table => "table",
        }
    }

    /// The back end that [`name`](Self::name) calls `name`.
    pub fn from_name(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|backend| backend.name() == name)
    }
}

/// What the scanner's `new` takes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Input {
    #[default]
    Str,
    Bytes,
    /// A stream of UTF-8.
    Reader,
    ByteReader,
}

impl Input {
    pub fn streams(self) -> bool {
        matches!(self, Self::Reader | Self::ByteReader)
    }

    /// Whether each byte is a character.
    pub fn is_bytes(self) -> bool {
        matches!(self, Self::Bytes | Self::ByteReader)
    }
}

/// The language that a file is written in.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
#[cfg_attr(not(feature = "flex"), allow(dead_code))]
pub enum Dialect {
    /// JFlex's format, which is also lexgen's own.
    #[default]
    JFlex,
    /// The format of flex 2.6.
    Flex,
}

/// What `%newlines` chooses.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Newlines {
    /// `line()` counts LF, CRLF and CR, and `^` follows any line end of `\R`.
    #[default]
    Ascii,
    /// Both know every line end of `\R`.
    Unicode,
    /// Both know only LF, as in flex.
    LineFeed,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Settings {
    pub input: Input,
    pub backend: Option<Backend>,
    pub public: bool,
    pub keep_bom: bool,
    pub newlines: Newlines,
    pub dialect: Dialect,
    /// The heap may be used, although the spec's own code does not call for it.
    pub alloc: bool,
    /// Bytes that a reader is asked for at once.
    pub buffer: Option<usize>,
    pub debug: bool,
    pub standalone: bool,
}

impl Settings {
    /// The bytes that a reader is asked for at once.
    pub fn buffer_size(&self) -> usize {
        self.buffer.unwrap_or(64 << 10).clamp(1, 1 << 30)
    }
}
