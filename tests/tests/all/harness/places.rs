//! Lines and columns, counted the obvious way.

/// The line and the column of each offset that starts a character, and of the end.
pub struct Places(Vec<(usize, usize)>);

impl Places {
    /// `spec` says how `input` is read.
    pub fn new(spec: &str, input: &[u8]) -> Self {
        let is_text = !spec.contains("%input bytes");
        let characters: Vec<(usize, char)> = match is_text {
            true => std::str::from_utf8(input).unwrap().char_indices().collect(),
            false => input.iter().map(|&byte| char::from(byte)).enumerate().collect(),
        };
        let skips_mark = is_text && !spec.contains("%keep_bom");
        let counts_all = spec.contains("%newlines unicode");
        let (mut places, mut place) = (vec![(0, 0); input.len() + 1], (1, 1));
        for (at, character) in characters {
            places[at] = place;
            let ends_line = match character {
                '\u{feff}' if at == 0 && skips_mark => continue,
                '\r' => input.get(at + 1) != Some(&b'\n'),
                '\n' => true,
                '\x0b' | '\x0c' | '\u{85}' | '\u{2028}' | '\u{2029}' => counts_all,
                _ => false,
            };
            place = if ends_line { (place.0 + 1, 1) } else { (place.0, place.1 + 1) };
        }
        places[input.len()] = place;
        Self(places)
    }

    pub fn at(&self, offset: usize) -> Option<(usize, usize)> {
        self.0.get(offset).copied()
    }
}
