//! Small seeded specs over the characters of [`CHARACTERS`], and every short input to try on them.

/// One of each kind that the patterns tell apart.
pub const CHARACTERS: [char; 4] = ['a', 'b', '\n', 'é'];

/// The rules of a spec with the exclusive state `X`, one to a line.
pub fn rules(random: &mut fastrand::Rng) -> Vec<String> {
    (0..random.usize(1..5)).map(|_| rule(random)).collect()
}

pub fn rule(random: &mut fastrand::Rng) -> String {
    let prefix = pick(random, &["", "", "", "^", "<X>", "<*>"]);
    let head = pattern(random, 2);
    let tail = match random.usize(..8) {
        0 | 1 => format!("/ {}", pattern(random, 2)),
        2 => pick(random, &["/ (b | ab)", "/ (ab | b)", "/ (a | [^] [^] | b)"]).into(),
        _ => String::new(),
    };
    let action =
        pick(random, &["A", "A", "B", "self.begin(X)", "self.push_state(X)", "self.pop_state()"]);
    format!("{prefix} {head} {tail} {{ {action}; }}")
}

/// A rule with `<<EOF>>` in its trailing context.
pub fn rule_at_end(random: &mut fastrand::Rng) -> String {
    let tails =
        ["<<EOF>>", "(b | <<EOF>>)", "(<<EOF>> | b)", "a* (\\n | <<EOF>>)", "(b <<EOF>> | ab)"];
    format!("{} / {} {{ C; }}", pattern(random, 2), pick(random, &tails))
}

pub fn spec(rules: &[String]) -> String {
    crate::diagnostics::spec("%xstate X", &rules.join("\n"))
}

fn pick(random: &mut fastrand::Rng, choices: &[&'static str]) -> &'static str {
    choices[random.usize(..choices.len())]
}

fn pattern(random: &mut fastrand::Rng, depth: usize) -> String {
    if depth == 0 || random.usize(..4) == 0 {
        return pick(random, &["a", "a", "b", "[ab]", "[^a]", r"\n", "[^]", "\"ab\"", "[a&&b]"])
            .into();
    }
    let inner = pattern(random, depth - 1);
    match random.usize(..8) {
        0..=2 => format!("({inner} {})", pattern(random, depth - 1)),
        3 => format!("({inner} | {})", pattern(random, depth - 1)),
        4 => format!("({}{inner})", pick(random, &["!", "~"])),
        _ => format!("({inner}{})", pick(random, &["*", "+", "+", "+", "?", "{1,2}"])),
    }
}

/// Every input of one to `longest` characters, shortest first.
pub fn inputs(longest: u32) -> Vec<String> {
    let input = |length, n: usize| (0..length).map(|at| CHARACTERS[n >> (2 * at) & 3]).collect();
    (1..=longest)
        .flat_map(|length| (0..4_usize.pow(length)).map(move |n| input(length, n)))
        .collect()
}
