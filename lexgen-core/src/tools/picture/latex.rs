//! Text for LaTeX that compiles under pdflatex with no package, whatever characters it holds.

/// The characters that LaTeX's formulas have a command for, in pairs. Where a character or a
/// command is listed twice, the first pair is the one that is written or read.
const COMMANDS: &str = "α alpha β beta γ gamma δ delta ε varepsilon ϵ epsilon ζ zeta η eta θ theta \
    ι iota κ kappa λ lambda μ mu ν nu ξ xi π pi ρ rho σ sigma ς varsigma τ tau υ upsilon φ varphi \
    ϕ phi χ chi ψ psi ω omega Γ Gamma Δ Delta Θ Theta Λ Lambda Ξ Xi Π Pi Σ Sigma Φ Phi Ψ Psi \
    Ω Omega ∅ emptyset ∅ varnothing → to → rightarrow → longrightarrow → mapsto ⇒ Rightarrow \
    ← leftarrow ← gets ↔ leftrightarrow ∗ ast ⋆ star ∪ cup ∩ cap ∈ in · cdot × times ÷ div ¬ neg \
    ∧ wedge ∨ vee ≤ leq ≥ geq ≠ neq ⊥ bot ⊤ top ⊢ vdash ∞ infty … ldots … dots";

pub(crate) const SUBSCRIPTS: &str = "₀₁₂₃₄₅₆₇₈₉";

/// `\anychar{Ж}{0416}` is the character where the document's fonts have it, and otherwise its code.
const ANY_CHAR: &str = r"% For Cyrillic, use \usepackage[T2A]{fontenc}. A character that no font has shows its code.
\providecommand{\anychar}[2]{\ifnum0\ifdefined\Umathchar1\fi
  \ifcsname u8:\detokenize{#1}\endcsname\expandafter\ifx\csname cf@encoding\expandafter\endcsname
  \csname anychar@plain\endcsname\else1\fi\fi>0 #1\else{\tiny#2}\fi}%
\expandafter\def\csname anychar@plain\endcsname{OT1}%
";

fn commands() -> impl Iterator<Item = (char, &'static str)> {
    let mut words = COMMANDS.split_whitespace();
    std::iter::from_fn(move || Some((words.next()?.chars().next()?, words.next()?)))
}

/// The character that `\command` stands for.
pub(crate) fn character(command: &str) -> Option<char> {
    commands().find(|&(_, name)| name == command).map(|(c, _)| c)
}

/// `text` for typewriter type, which has every ASCII character at its own code.
pub(crate) fn escape(text: &str) -> String {
    let mut out = String::new();
    for c in text.chars() {
        match c {
            ' ' => out += r"\ ",
            // A group keeps these from joining the character before them in a ligature.
            '-' | '`' | '\'' | ',' | '<' | '>' => out.extend(['{', c, '}']),
            '\\' | '{' | '}' | '$' | '&' | '#' | '^' | '_' | '%' | '~' | '"' => {
                out += &format!(r"\symbol{{{}}}", u32::from(c));
            }
            // LaTeX builds these from a letter and an accent, in any font.
            '!'..='~' | 'À'..='ÿ' if !"ÐÞðþ×÷".contains(c) => out.push(c),
            _ => {
                let command = commands().find(|&(known, _)| known == c);
                out += &match (command, SUBSCRIPTS.chars().position(|it| it == c)) {
                    (Some((_, name)), _) => format!(r"$\{name}$"),
                    (_, Some(digit)) => format!(r"\textsubscript{{{digit}}}"),
                    _ => format!(r"\anychar{{{c}}}{{{:04X}}}", u32::from(c)),
                };
            }
        }
    }
    out
}

/// `body`, after the definitions that its [`escape`]d text needs.
pub(crate) fn with_definitions(body: String) -> String {
    if body.contains(r"\anychar") { ANY_CHAR.to_owned() + &body } else { body }
}
