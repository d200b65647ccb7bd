//! One automaton in every form that people hand in, and the files that can mean two things.

use lexgen_core::fa::{Format, Toolkit};

use super::{assert_has, assert_same, file, machine, pattern, refusal};

/// Each is the words over `a` and `b` that end in `ab`, and leaves no doubt.
pub const ENDS_IN_AB: &[&str] = &[
    // Spreadsheets.
    "State,a,b\n->s,t,s\nt,t,u\n*u,t,s\n",
    "\u{feff}sep=;\r\nSheet 1;;;\r\n;;;\r\n;;a;b;\r\n→;s;s,t;s;\r\n;t;;u;\r\n;;;;\r\n*;u;;;\r\n",
    "\"\",\"a\",\"b\"\n\"-> s\",\"s, t\",\"s\"\n\"t\",\"\",\"u\"\n\"* u\",\"\",\"\"\n",
    "Q; a; b;\n>s; t; s;\nt; t; u;\n*u; t; s;\n",
    ",a,,b\n'->s,{s,t},,s\nt,-,,u\n*u,-,,-\n",
    "a,b\n->s,t,s\nt,t,u\n*u,t,s",
    "b,a,State\ns,t,->s\nu,t,t\ns,t,*u\n",
    "b,a,\ns,t,->s\nu,t,t\ns,t,*u\n",
    "\"\"|\"a\"|\"b\"\n\"->s\"|\"t\"|\"s\"\n\"t\"|\"t\"|\"u\"\n\"*u\"|\"t\"|\"s\"",
    "Present state,Next state,\n,a,b\n->s,t,s\nt,t,u\n*u,t,s\n",
    "State,Start?,Accepting,a,b\ns,yes,no,t,s\nt,no,no,t,u\nu,no,yes,t,s\n",
    "State,a,b,Kind\ns,t,s,initial\nt,t,u,\nu,t,s,final\n",
    "State,a,b\ns,t,s\nt,t,u\nu,t,s\n,,\nStart,s,\nFinal states,u,\n",
    "\ta\tb\n->s\ts t\ts\nt\t\tu\n*u\t\t\n",
    "State,a,b\ns (start),t,s\nt,t,u\nu (final),t,s\n",
    "\"Present\r\nstate\",a,b\r\n->s,\"s,\r\nt\",s\r\nt,,u\r\n*u,,\r\n",
    "\"\"\t\"a\"\t\"b\"\n\"->s\"\t\"t\"\t\"s\"\n\"t\"\t\"t\"\t\"u\"\n\"*u\"\t\"t\"\t\"s\"",
    "\ta\tb\n->s\t\"s,t\"\ts\nt\t\tu\n*u\t\t\n",
    // Markdown and LaTeX.
    "## Answer\n\n| | `a` | `b` |\n|:-:|:-:|:-:|\n| &rarr; **q<sub>0</sub>** | q1 | q0 |\n| q1 | q1 | q2 |\n| \\*q2 | q1 | q0 |\n",
    "State | $a$ | $b$\n--- | --- | ---\n$\\to q_0$ | $\\{q_0, q_1\\}$ | $q_0$\n$q_1$ | $\\emptyset$ | $q_2$\n$*q_2$ | | \n",
    r"\documentclass{article}
      \begin{document} My table: % and a comment
      \begin{tabular}{|r||c|c|} \hline
        & \multicolumn{2}{c|}{Input} \\ \cline{2-3}
        \textbf{State} & \texttt{a} & \texttt{b} \\[2pt] \hline
        $\rightarrow q_{0}$ & $\{q_0,\,q_1\}$ &
          $q_0$ \\ $q_1$ & $\varnothing$ & $q_2$ \\
        $q_2$ & -- & --
      \end{tabular}
      $F = \{q_2\}$
      \end{document}",
    "| | a | b |\n|-|-|-|\n| → *s* | t | s |\n| *t* | t | u |\n| \\**u* | t | s |",
    // Tables in text.
    "        a  b\n-> s    t  s\n   t    t  u\n   (u)  t  s",
    "State  Input a  Input b\n->s  t  s\nt  t  u\n*u  t  s",
    "Present state  Next state (a)  Next state (b)\n-> s  t  s\n   t  t  u\n * u  t  s",
    "q δ(q,a) δ(q,b)\n->s t s\nt t u\n*u t s",
    "Initial state: s\nAccepting states: u\n\n  a b\ns t s\nt t u\nu t s",
    "  a b\ns t s\nt t u\nu t s\ns is the start state.\nThe final state is u.",
    "a b\n-> s t s\nt t u\n((u)) t s",
    "a b Є\n→q₀ q₀ Q0 q_1\nq1 q2 Ω φ\nq₂ — q3 Ø\n*q3 – − ∅",
    "   -> s  t  * u\na  t  t  t\nb  s  u  s",
    "Title,,,\n,s,t,u\na,t,t,t\nb,s,u,s\nstart: s\nF = {u}",
    "a b\n-> (s) t s\n(t) t u\n((u)) t s",
    "a b\n-> s t s\nt t (u)\n(u) t s",
    "a b\n-> s t s\nt t *u\nu t s *",
    "     a  b\n- 1  2  1\n  2  2  3\n+ 3  2  1",
    "a b\nx- y x\ny y z\nz+ y x",
    "a b\n-> s t s  # nothing yet\nt t u  // after a\n* u t s  # after ab",
    "a b\ns t s\nt t u\nu t s\nThe start state is s and the final state is u.",
    "           a  b\ns (start)  t  s\nt          t  u\nu (final)  t  s",
    "a b\ns t s (initial)\nt t u\nu t s (accepting)",
    "a b\n-> start t (start)\nt t (final)\n* final t (start)",
    "a b\n-> (q0,q0) (q0,s) (q0, q0)\n(q0,s) (q0,s) (s,F)\n* (s,F) (q0,s) (q0,q0)",
    // Moves.
    "start: s\naccept: u\ns: a -> {s, t}, b -> s\nt: b -> u",
    "M = (Q, Σ, δ, q0, F)\nQ = {q0, q1, q2}, Σ = {a, b}, F = {q2}\nδ: Q × Σ → P(Q)\nδ(q0, a) = {q0, q1}, δ(q0, b) = q0\nδ(q1, a) = ∅; δ(q1, b) = {q2}",
    "M = ({s,t,u}, {a,b}, δ, s, {u})\n(s, a) -> s, t\n(s, b) -> s\n(t, b) -> u",
    "Exercise 2\nstart: s\nfinal: u\ns -a,b-> s\ns --a--> t\nt, b -> u",
    "\\begin{align*}\n\\delta(q_0, a) &= \\{q_0, q_1\\} \\\\\n\\delta(q_0, b) &= \\{q_0\\} \\\\\n\\delta(q_1, b) &= \\{q_2\\} \\\\\ns &= q_0 \\\\\nF &= \\{q_2\\}\n\\end{align*}",
    "From,To,Symbol\ns,s,a\ns,s,b\ns,t,a\nt,u,b\nstart,s,\nfinal,u,",
    "start = {p}\nF = {{p,r}}\nδ({p},a) = {p,q}\nδ({p},b) = {p}\nδ({p,q},a) = {q,p}\nδ({p,q},b) = {p,r}\nδ({p,r},a) = {p,q}\nδ({p,r},b) = {p}",
    "start = s\nF = {u}\n1. δ(s, a) = {s} ∪ {t}\n2. δ(s, b) = s   // a loop\n3. δ(t, b) = u.",
    "start = s\nF = {u}\nδ = {((s,a),s), ((s,a),t), (s,b,s), (t,b,u)}",
    "start: s\naccept: u\ns a s\ns a t\ns b s\nt b u",
    // Equations.
    "X0 = aX0 + bX0\n   + aX1\nX1 = bX2\nX2 = ε",
    "X₀ = (a+b)X₀ + a·X₁\nX₁ = b X_2\nX₂ = λ",
    "S → aS | bS | aA\nA → b",
    "L0 = {a,b}L0 ∪ {a}F\nF = {b}G\nG = {ε}",
    "q1 = q1a + q1b + ε\nq2 = q1a\nq3 = q2b\nF = {q3}",
    // Graphviz.
    "/* mine */ digraph G { node [shape=doublecircle]; u; node [shape=circle]\n\"\" [shape=none]; \"\" -> s\n s -> s [label=\"a, b\"] s -> t [label=a]; t:e -> u [label=<b>] }",
    "```dot\nstrict digraph { { rank=same; s t } __start0 [label=\"\"]; __start0 -> s; edge [label=a]; s -> {s t}; edge [label=b]; s -> s; t -> u; u [peripheries=2] }\n```",
    // JSON.
    "My answer:\n```json\n{\"initial\": \"s\", \"final\": \"u\", \"delta\": {\"s\": {\"a\": \"s,t\", \"b\": \"s\"}, \"t\": {\"b\": \"u\"}}}\n```\nThanks",
    r#"{"alphabet": ["a", "b"], "initial": "s", "accepting": "v",
        "transitions": [["s", "[ab]", "s"], ["s", "a", "t"], ["t", "b", "u"], ["u", "ε", "v"]]}"#,
    r#"{"states": ["s", "t", "u", "v"], "input_symbols": ["a", "b"], "initial_state": "s", "final_states": ["v"],
        "transitions": {"s": {"a": ["s", "t"], "b": "s"}, "t": {"b": ["u"]}, "u": {"": ["v"]}}}"#,
    r#"{"type": "NFA", "nfa": {"transitions": {"start": {"a": ["start", "s0"], "b": ["start"]}, "s0": {"b": ["s1"]}},
        "startState": "start", "acceptStates": ["s1"]}, "states": {}, "transitions": []}"#,
    r#"{"nodes": [{"text": "q_0"}, {"text": ""}, {"text": "", "isAcceptState": true}, {"text": "x"}], "links": [
        {"type": "StartLink", "node": 3, "text": ""}, {"type": "Link", "nodeA": 3, "nodeB": 0, "text": "\\epsilon"},
        {"type": "SelfLink", "node": 0, "text": "a,b"}, {"type": "Link", "nodeA": 0, "nodeB": 1, "text": "a"},
        {"type": "Link", "nodeA": 1, "nodeB": 2, "text": "b"}]}"#,
    r#"{"initialState": "s", "acceptingStates": ["v"], "transitions": [{"fromState": "s", "symbol": "a", "toStates": ["s", "t"]},
        {"fromState": "s", "symbol": "b", "toStates": ["s"]}, {"fromState": "t", "symbol": "b", "toStates": ["u"]},
        {"fromState": "u", "symbol": "$", "toStates": ["v"]}]}"#,
];

#[test]
fn every_form_gives_the_same_language_with_no_warning() {
    let outcome = |text: &str| {
        let language =
            Toolkit::new().load_reader("file", text.as_bytes()).map_err(|it| it.to_string())?;
        let difference = Toolkit::new().difference(&language, &pattern("(a+b)*ab")).unwrap();
        match (difference, language.warnings()) {
            (None, []) => Ok(()),
            (difference, warnings) => {
                Err(format!("{difference:?} {:?}", warnings.first().map(|it| it.message())))
            }
        }
    };
    let faults =
        ENDS_IN_AB.iter().filter_map(|text| Some(format!("{text}\n{}\n\n", outcome(text).err()?)));
    let faults = String::from_iter(faults);
    assert!(faults.is_empty(), "{faults}");
}

#[test]
fn each_encoding_is_read() {
    let text = "é,a,b\n->é,t,é\nt,t,u\n*u,t,é\n";
    let little = Vec::from_iter(text.encode_utf16().flat_map(u16::to_le_bytes));
    let big = Vec::from_iter(text.encode_utf16().flat_map(u16::to_be_bytes));
    let windows = b",a,b\n>\xe9,\"\xe9,t\",\xe9\nt,\x96,u\n*u,\x97,\x96".to_vec();
    for bytes in [little, big, windows] {
        let language = Toolkit::new().load_reader("file", &bytes[..]).unwrap();
        assert_same(&language, &pattern("(a+b)*ab"));
        assert_eq!(machine(&language).states[0], "é");
    }
}

#[test]
fn a_header_may_stand_for_several_letters() {
    for (table, meaning) in [
        ("E, e  a-c\n-> p q -\n* q - q", "(E+e)(a+b+c)*"),
        (",\"E, e\",0..2\n-> p,q,\n* q,,q", "(E+e)(0+1+2)*"),
        ("| | 0, 1, …, 3 | +,- |\n| > p | q | p |\n| * q | | |", r"(\++-)*(0+1+2+3)"),
        (",(,)\n>*p,q,\nq,,p", r"(\(\))*"),
        ("Є Ж\n->* p p -", r"\Є*"),
        ("d e\n->* p - p", "e*"),
    ] {
        assert_same(&file(table), &pattern(meaning));
        assert!(file(table).warnings().is_empty(), "{table}");
    }
}

#[test]
fn a_file_that_can_mean_two_things_gets_a_warning_that_names_the_place() {
    for (text, meaning, warning) in [
        ("a e\n-> p - q\n* q q -", "ea*", "the label `e` is read as a letter, and not as ε"),
        ("a\n-> p p", "∅", "no state is marked as accepting"),
        ("a F\n-> p q 0\nq - 1", "a", "the column `F` is read as marking states"),
        ("a F\n-> 0 1 0\n1 - 1", "∅", "the column `F` is read as a letter"),
        ("50 100\n-> p q q\n* q - -", "50+100", "the label `50` is read as a pattern"),
        ("State,a,Notes\n>p,q,waits\n*q,,is done", "a", "the column `Notes` is ignored"),
        ("a\n-> p q\n* q -\nHanded in by Ada", "a", "the line `Handed in by Ada` under the table"),
        (
            "start: p\nF = {q}\na\np q\nq -\nIt takes just one word.\nThat took me all night.",
            "a",
            "the line `It takes just one word.` under the table",
        ),
        ("a\n-> p q\n* q -\nF = {p}", "a", "`F = {p}` is ignored"),
        ("\t\"a,b\"\n->p\tq\n*q\t-", "a+b", "is read as a choice, and not as a string"),
        ("a\n-> p *q\nq r\n* r -", "aa", "the mark in the cell `*q` is ignored"),
        ("а b\n-> p q -\n* q - q", "аb*", "the letter `а` is U+0430, and not a plain `a`"),
        ("𝑎 𝟏\n-> p q -\n* q - q", "𝑎𝟏*", "is U+1D44E, and not a plain `a`"),
        ("Σ = {a, 1}\n𝑎 𝟏\n-> p q -\n* q - q", "a1*", "the label `𝑎` is read as `a`"),
        (
            r"\begin{tabular}{cc} & a \\ >*p & p \end{tabular}
              \begin{tabular}{cc} & b \\ >*p & p \end{tabular}",
            "a*",
            "only the first is read",
        ),
        ("s = p\nF = {p}\np -Σ-> p\np -a-> p", "a*", "Σ is taken to be {a}"),
        ("X1 = ε\nX0 = aX1", "ε", "`X1` is taken for the initial state"),
        (
            "digraph { i [shape=point]; q [shape=doublecircle]; i -> p -> q }",
            "ε",
            "from `p` to `q` has no label",
        ),
        (
            r#"{"start": "p", "final": "q", "delta": {"p": {"a": "p", "a": "q"}}}"#,
            "a",
            "the key \"a\" is given twice",
        ),
    ] {
        let language = file(text);
        assert_same(&language, &pattern(meaning));
        assert_has(&language.warnings().first().expect(text).to_string(), warning);
    }
}

#[test]
fn a_known_alphabet_settles_a_column_e() {
    let read = |alphabet| {
        Toolkit::new()
            .alphabet(alphabet)
            .load_reader("file", &b"a e\n-> p - q\n* q q -"[..])
            .unwrap()
    };
    assert_same(&read("a"), &pattern("a*"));
    assert_same(&read("ae"), &pattern("ea*"));
    assert_eq!((read("a").warnings().len(), read("ae").warnings().len()), (1, 0));
}

#[test]
fn a_fault_is_named_for_what_it_is() {
    for (text, message) in [
        (
            "Dear teacher,\nI could not do this one.\nIt was too hard, sorry.",
            "this is no automaton",
        ),
        ("name,mark,date\nAda,10,\nBen,7,May", "this is no automaton"),
        ("fn main() {\n    let x = 1;\n    println!(\"{x}\");\n}", "this is no automaton"),
        (r#"{"name": "Ada"}"#, "this JSON is no automaton"),
        ("digraph { a -> b }", "this graph is no automaton"),
        ("State,a,b", "a header and no rows"),
        ("->p q p\n*q q p\nr q q", "the table has no header"),
        ("s = p\nδ(p, a) = {p,q", "`{p,q` is not a state or a list of states"),
        ("s = p\nδ(p, a) = q and stays", "`q and stays` is not a state"),
        (
            "NFA\n||a|b|\n|>p|p,q|p|\n|*q|-|-|\nDFA\n||a|b|\n|>A|B|A|\n|*B|B|A|",
            "more than one table",
        ),
        ("a b\n>p p,q p\n*q - -\n\na b\n>A B A\n*B B A", "more than one table"),
        ("%PDF-1.4", "is a PDF"),
        ("State,a,b\n->p,q,p\n*q,r,p", "the cell `r` in row `q`, column `a`, names `r`"),
        ("State,a,b\n->p,p,q,p\n*q,,p", "put quotes around a cell that has several states"),
        ("State, a, b\n->p, q, p\n*q, r, p", "names `r`, which has no row"),
        ("State; a; b\n->p; q; p\n*q; r; p", "names `r`, which has no row"),
        ("State,a,\n->p,q,p\n*q,q,p", "a column of moves has no label"),
        ("State,a,b\n#NAME?,q,p\n*q,q,q", "took a state's name for a formula"),
        (
            "a b\np p q\nq q q\nstart: p\nF = {r}",
            "the accepting state `r` is not one of the states",
        ),
        ("Q = {p, q}\nstart = p\nδ(p, a) = r", "`r` is not in the list of states"),
        ("start = p\nδ(p, a) = q\nδ(q, a) q", "`δ(q, a) q` is not a move"),
        ("δ(p, a) = q\nF = {q}", "no initial state"),
        ("X0 = aX0 + bX1 + ε", "`bX1` is not a pattern beside one unknown that has an equation"),
        ("S -> aSb | ε", "`aSb` is not a pattern beside one unknown"),
        ("digraph { p -> q [label=a }", "expected `]`"),
    ] {
        assert_has(&refusal(text), message);
    }
}

#[test]
fn a_picture_for_latex_is_named_as_one() {
    let tikz = Toolkit::new().write(&pattern("ab"), Format::Tikz).unwrap();
    assert_has(&refusal(&tikz), "this is a TikZ picture");
}

#[test]
fn capitals_in_a_header_are_named_as_the_cause_of_a_difference() {
    for (table, notes) in [("A B\n->* p p p", 1), ("a B\n->* p p p", 1), ("a c\n->* p p p", 0)] {
        let mut toolkit = Toolkit::new();
        assert!(toolkit.difference(&file(table), &pattern("(a+b)*")).unwrap().is_some());
        assert_eq!(toolkit.take_notes().len(), notes, "{table}");
    }
}
