//! What the scanner needs to know about one spec.

/// The state that no input leaves.
pub const DEAD: usize = 0;

/// The action of a rule that does nothing.
pub const SKIP: usize = 0;
/// Stands for an action where the cursor holds an error.
pub const ERROR: usize = 1;
/// Stands for an action once, when the end of input is first met.
pub const AT_END: usize = 2;
/// Stands for an action when there are no more.
pub const DONE: usize = 3;
/// The number of the spec's first action.
pub const FIRST_ACTION: usize = 4;

/// A DFA over classes of characters. Rules count from 1.
pub trait Tables {
    /// A bit for each state, or none if no back-up can be long.
    type StateBits: AsRef<[u64]> + AsMut<[u64]> + Clone;

    /// How many bytes before the match a stream must keep, for `set_start`.
    const HISTORY: usize = 0;

    fn no_states(&self) -> Self::StateBits;
    /// Whether the input is UTF-8. If not, each byte is a character.
    fn is_text(&self) -> bool;
    fn class(&self, character: u32) -> usize;
    fn start(&self, lexical_state: usize, at_line_start: bool) -> usize;
    fn step(&self, state: usize, class: usize) -> usize;
    /// The rule that wins in `state`, or 0.
    fn rule(&self, state: usize) -> usize;
    fn action(&self, rule: usize) -> usize;
    /// The `<<EOF>>` action, or [`DONE`].
    fn end_action(&self, lexical_state: usize) -> usize;
    /// A back-up of more bytes than this is worth remembering.
    fn long_backup(&self) -> usize;

    /// Whether any input leads on from `state`.
    fn can_grow(&self, _state: usize) -> bool {
        true
    }

    /// The class of `<<EOF>>` in trailing context, if any rule has that. No character is in it.
    #[inline(always)]
    fn end_class(&self) -> Option<usize> {
        None
    }

    /// The rule that wins in `state` if the input ends there, or 0.
    #[inline(always)]
    fn rule_at_end(&self, state: usize) -> usize {
        let ended = self.end_class().map_or(0, |end| self.rule(self.step(state, end)));
        match self.rule(state) {
            rule if rule == 0 || ended != 0 && ended < rule => ended,
            rule => rule,
        }
    }

    /// Where the match of `rule` ends without its trailing context. `at_end` says that the whole
    /// input ends at `end`.
    fn head_end(
        &self,
        _rule: usize,
        _input: &[u8],
        _start: usize,
        end: usize,
        _at_end: bool,
    ) -> usize {
        end
    }

    /// Whether lines are counted at just the line ends of `follows_newline`, in place of LF, CRLF
    /// and CR.
    fn has_own_newlines(&self) -> bool {
        false
    }

    /// The class and the width of the character at `at`, or `None` at the end.
    #[inline(always)]
    fn class_at(&self, input: &[u8], at: usize) -> Option<(usize, usize)> {
        let lead = u32::from(*input.get(at)?);
        if lead < 0x80 || !self.is_text() {
            return Some((self.class(lead), 1));
        }
        let low_bits = |index: usize| Some(u32::from(*input.get(at + index)? & 0x3f));
        Some(if lead < 0xe0 {
            (self.class((lead & 0x1f) << 6 | low_bits(1)?), 2)
        } else if lead < 0xf0 {
            (self.class((lead & 0x0f) << 12 | low_bits(1)? << 6 | low_bits(2)?), 3)
        } else {
            let rest = low_bits(1)? << 12 | low_bits(2)? << 6 | low_bits(3)?;
            (self.class((lead & 0x07) << 18 | rest), 4)
        })
    }

    /// [`class_at`](Self::class_at), out of line.
    #[cold]
    #[inline(never)]
    fn rare_class_at(&self, input: &[u8], at: usize) -> Option<(usize, usize)> {
        self.class_at(input, at)
    }

    /// The offset `count` characters after `at`, but not past the end.
    #[inline]
    fn forward(&self, input: &[u8], mut at: usize, mut count: usize) -> usize {
        while count > 0 && at < input.len() {
            at = self.boundary(input, at + 1);
            count -= 1;
        }
        at
    }

    /// The offset `count` characters before `at`, but not before `floor`.
    #[inline]
    fn back(&self, input: &[u8], floor: usize, mut at: usize, mut count: usize) -> usize {
        while count > 0 && at > floor {
            at -= 1;
            count -= usize::from(!self.is_text() || input[at] & 0xc0 != 0x80);
        }
        at
    }

    /// The first offset from `at` on that is not inside a character, but not past the end.
    #[inline]
    fn boundary(&self, input: &[u8], mut at: usize) -> usize {
        while self.is_text() && input.get(at).is_some_and(|byte| byte & 0xc0 == 0x80) {
            at += 1;
        }
        at.min(input.len())
    }

    /// Whether a line starts at `at`, as `^` asks.
    #[inline(always)]
    fn follows_newline(&self, input: &[u8], at: usize) -> bool {
        ends_any_line(input, at, self.is_text())
    }
}

/// Whether a character of `\R` ends at `at`, other than the CR of a CRLF.
#[inline(always)]
pub fn ends_any_line(input: &[u8], at: usize, is_text: bool) -> bool {
    match input[..at] {
        [.., last] if !matches!(last, 0x0b..=0x0d | 0x85..) => last == b'\n',
        [.., b'\r'] => input.get(at) != Some(&b'\n'),
        [.., 0x0b | 0x0c] => true,
        [.., 0xc2, 0x85] | [.., 0xe2, 0x80, 0xa8 | 0xa9] if is_text => true,
        [.., 0x85] => !is_text,
        _ => false,
    }
}

/// Entry `index` of a table of little-endian numbers, each `WIDTH` bytes long.
#[inline(always)]
pub fn unpack<const WIDTH: usize>(table: &[u8], index: usize) -> usize {
    let at = index * WIDTH;
    let mut entry = 0;
    if WIDTH > 2 {
        entry = (table[at + 3] as usize) << 24 | (table[at + 2] as usize) << 16;
    }
    if WIDTH > 1 {
        entry |= (table[at + 1] as usize) << 8;
    }
    entry | table[at] as usize
}

/// The last index below `len` whose `entry` is at most `value`. The entries rise.
#[inline(never)]
pub fn last_at_most(value: usize, len: usize, entry: impl Fn(usize) -> usize) -> usize {
    let (mut low, mut high) = (0, len);
    while high - low > 1 {
        let middle = (low + high) / 2;
        (low, high) = if entry(middle) <= value { (middle, high) } else { (low, middle) };
    }
    low
}

/// Tells the compiler to move the branch that calls it out of the way.
#[cold]
#[inline]
pub fn unlikely() {}
