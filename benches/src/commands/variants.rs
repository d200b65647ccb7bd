//! What states, trailing context and `line()` cost on top of the plain C grammar.

use super::Timing;
use crate::contestant::Record;
use crate::corpus;
use crate::course::Course;
use crate::generate::backend_parser;
use crate::grammar::{BLOCK_COMMENT, C, C_STRING};
use crate::render::{Extras, lexgen_spec};
use crate::scanners::{NOTHING, lexgen_contestant};
use anyhow::Result;
use lexgen_core::Backend;

#[derive(clap::Args)]
pub struct Args {
    #[arg(long, default_value = "fast", value_parser = backend_parser())]
    backend: Backend,
    #[command(flatten)]
    timing: Timing,
}

struct Variant {
    name: &'static str,
    extras: Extras,
    observation: &'static str,
    /// What its tokens share with the plain grammar's.
    same: fn(&Record, &Record) -> bool,
}

const PLAIN: Variant = Variant {
    name: "plain",
    extras: Extras { directives: "", rules: "", replaced: &[] },
    observation: NOTHING,
    same: Record::eq,
};

/// Comments and strings, each in a state of its own.
const STATES: Extras = Extras {
    directives: "%xstate COMMENT STRING",
    rules: r#""/*" { self.begin(COMMENT); }
("u8" | [uUL])? \" { self.begin(STRING); }
<COMMENT> {
  "*/" { self.begin(YYINITIAL); }
  [^*]+ | "*" { }
}
<STRING> {
  \" { self.begin(YYINITIAL); Token::Str }
  [^\"\\\n]+ | \\ [^\r] | \\ \r \n { }
}"#,
    replaced: &[BLOCK_COMMENT, C_STRING],
};

/// A rule for names that are called. It outmatches keywords, so only spans stay the same.
const fn calls(name: &'static str, rules: &'static str) -> Variant {
    let same = |a: &Record, b: &Record| (a.start, a.end) == (b.start, b.end);
    Variant { name, extras: Extras { rules, ..PLAIN.extras }, same, ..PLAIN }
}

const VARIANTS: &[Variant] = &[
    PLAIN,
    // A string's token is now its closing quote.
    Variant {
        name: "states",
        extras: STATES,
        same: |a, b| (a.kind, a.end) == (b.kind, b.end),
        ..PLAIN
    },
    calls("trailing", r#"[\p{XID_Start}_] \p{XID_Continue}* / "(" { Token::Ident }"#),
    calls("trailing-any", r#"[\p{XID_Start}_] \p{XID_Continue}* / [ \t]* "(" { Token::Ident }"#),
    Variant { name: "line", observation: "lexer.line()", ..PLAIN },
];

pub fn run(Args { backend, timing }: Args) -> Result<()> {
    let text = corpus::c()?;
    let build = |variant: &Variant| {
        let name = format!("c-{}-{}", variant.name, backend.name());
        let spec = lexgen_spec(&C, variant.extras);
        lexgen_contestant(&name, &C, &spec, backend, variant.observation)
    };
    let field = VARIANTS.iter().map(build).collect::<Result<Vec<_>>>()?;
    let expected = field[0].tokens(&text)?;
    for (variant, contestant) in VARIANTS.iter().zip(&field).skip(1) {
        contestant.check(&text, &expected, variant.same)?;
    }
    let mut course = Course::new(&text, &expected);
    println!("{:<22}{:>8}{:>14}", backend.name(), "MB/s", "x plain time");
    for consumer in timing.consumers {
        let finishes = course.run(&field, consumer, timing.rounds);
        for (variant, finish) in VARIANTS.iter().zip(&finishes) {
            let speed = course.megabytes / finish.seconds;
            let ratio = finish.seconds / finishes[0].seconds;
            println!("{:<14}{:<8}{speed:>8.0}{ratio:>14.2}", variant.name, consumer.name());
        }
    }
    Ok(())
}
