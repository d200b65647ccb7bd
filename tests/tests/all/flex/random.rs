//! Random flex files that use all of its pattern language and layout, and inputs for them.
//!
//! Each character of a file or an input stands for the byte of its number.

use fastrand::Rng;

const CHARACTERS: &[&str] = &[
    "a",
    "b",
    "c",
    "A",
    "B",
    "0",
    "1",
    "!",
    "~",
    "-",
    "=",
    "]",
    "#",
    "'",
    ">",
    ",",
    r"\n",
    r"\r",
    r"\t",
    r"\ ",
    r"\.",
    r#"\""#,
    r"\x41",
    r"\142",
    r"\0",
    r"\v",
    r"\a",
    r"\d",
    r"\xe9",
    "\u{e9}",
    "\u{c3}\u{a9}",
    "a$b",
    "b^",
    "a<",
    r"\\",
    r"\/",
];
const STRINGS: &[&str] =
    &[r#""ab""#, r#""a b""#, r#""""#, r#""[a]""#, r#""\"\n""#, r#""{D0}""#, r#""B.""#, r#""/*""#];
const MEMBERS: &[&str] = &[
    "a",
    "b",
    "B",
    "a-c",
    "A-b",
    "0-9",
    "!-A",
    "\"",
    "\"\"",
    " ",
    "[",
    "{D0}",
    "&&",
    "~~",
    "||",
    "^",
    r"\n",
    r"\r",
    r"\]",
    r"\-",
    r"\x80-\xff",
    "\u{e9}",
    r"\d",
    "[:alpha:]",
    "[:upper:]",
    "[:lower:]",
    "[:space:]",
    "[:punct:]",
    "[:cntrl:]",
    "[:blank:]",
    "[:xdigit:]",
    "[:graph:]",
    "[:print:]",
    "[:^alnum:]",
    "[:^digit:]",
    "[:^lower:]",
];
const INPUT: &[&str] = &[
    "a",
    "a",
    "a",
    "b",
    "b",
    "ab",
    "c",
    "A",
    "B",
    "0",
    "1",
    "\n",
    "\n",
    "\r",
    "\r\n",
    " ",
    "\t",
    "!",
    "~",
    "-",
    "=",
    "]",
    "[",
    "\"",
    ".",
    "^",
    "$",
    "d",
    "&",
    "\0",
    "\u{b}",
    "\u{85}",
    "\u{e9}",
    "\u{c9}",
    "\u{c3}\u{a9}",
    ";",
    "@",
];

pub struct Generator {
    rng: Rng,
    /// How many definitions may be used.
    definitions: usize,
}

impl Generator {
    pub fn new(seed: u64) -> Self {
        Self { rng: Rng::with_seed(seed), definitions: 0 }
    }

    fn pick(&mut self, choices: &[&'static str]) -> &'static str {
        choices[self.rng.usize(..choices.len())]
    }

    fn several(&mut self, most: usize, mut make: impl FnMut(&mut Self) -> String) -> Vec<String> {
        (0..self.rng.usize(1..=most)).map(|_| make(self)).collect()
    }

    pub fn input(&mut self) -> String {
        self.several(14, |this| this.pick(INPUT).into()).concat()
    }

    fn brackets(&mut self) -> String {
        let opener = self.pick(&["[", "[", "[", "[^", "[]", "[^]", "[-", "[^-"]);
        let members = self.several(3, |this| this.pick(MEMBERS).into()).concat();
        format!("{opener}{members}{}", self.pick(&["]", "]", "]", "b-]"]))
    }

    fn atom(&mut self, depth: usize) -> String {
        match self.rng.usize(..if depth == 0 { 11 } else { 14 }) {
            0..=3 => self.pick(CHARACTERS).into(),
            4 => self.pick(STRINGS).into(),
            5 => ".".into(),
            6 | 7 => self.brackets(),
            8 => self.several(3, Self::brackets).join(self.pick(&["{-}", "{+}"])),
            9 | 10 if self.definitions > 0 => {
                format!("{{D{}}}", self.rng.usize(..self.definitions))
            }
            9 | 10 => "a".into(),
            11 => {
                format!("(?x: {} /* c */ {} )", self.pick(&["a", "[ b]"]), self.pick(&["B", "| c"]))
            }
            _ => {
                let opener = self.pick(&["(", "(", "(?i:", "(?s:", "(?-i:", "(?is:", "((?# c )"]);
                format!("{opener}{})", self.pattern(depth - 1))
            }
        }
    }

    fn pattern(&mut self, depth: usize) -> String {
        let repeats = ["", "", "", "", "", "*", "+", "+", "?", "{2}", "{1,2}", "{0,2}", "{2,}"];
        let repeated = |this: &mut Self| this.atom(depth) + this.pick(&repeats);
        self.several(2, |this| this.several(2, repeated).concat()).join("|")
    }

    /// flex splits a match wrongly where a head and a context that both vary can overlap.
    fn rule(&mut self) -> String {
        let pattern = match self.rng.usize(..10) {
            0 => format!("a({})$", self.pattern(1)),
            1 => format!("[ab]+/{}", self.pick(&["b", r"\n", "(0|1=)", r"[ \t]*!", "0{TAIL}"])),
            2 => format!("{}/{}", self.pick(&["a", "[^a]", "ab"]), self.pattern(0)),
            3 => self.pick(&["{START}", "a{END}", "(?i:{D0})", "[ab]*", "{D0}"]).into(),
            _ => format!("{}{}", self.pick(&["", "", "", "^"]), self.pattern(1)),
        };
        let action = self.pick(&[
            "",
            "  ;",
            "  { }",
            "\t|\nb0 ;",
            " /* } */",
            "  {\n  if (yyleng == '}') { \"}\"; }\n  }",
            " %{ ;\n %}",
            " BEGIN(S);",
            " { BEGIN X; }",
            " BEGIN(INITIAL);",
            " BEGIN 0;",
            " { yy_push_state(X); }",
            " yy_push_state(S); yy_pop_state();",
            " yyless(1);",
            " yymore();",
        ]);
        let states = self.pick(&["", "", "", "", "<S>", "<X>", "<*>", "<INITIAL,X>"]);
        format!("{states}{pattern}{action}\n")
    }

    pub fn file(&mut self) -> String {
        let mut file = String::from("%option noyywrap stack\n");
        file += self.pick(&[
            "",
            "",
            "%option caseless\n",
            "/* c */\n",
            "%{\n/* %% */\n%}\n",
            " int n;\n",
        ]);
        file += "%s S\n%x X\nSTART ^b+\nEND [01]$\nTAIL 1|=\n";
        for number in 0..3 {
            file += &format!("D{number}\t{}\n", self.pattern(1 - number % 2));
            self.definitions += 1;
        }
        file += self.pick(&["%%\n", "%%\n\t/* c */\n", "%%\n%{\n;\n%}\n"]);
        file += &self.several(5, Self::rule).concat();
        let scope = self.several(3, |this| format!("{}{}", this.pick(&["", "  "]), this.rule()));
        file += &format!("{}{{\n /* c */\n{}}}\n", self.pick(&["<X>", "<S,X>"]), scope.concat());
        file += &self.several(3, Self::rule).concat();
        file += self.pick(&["", "%%\n", "%%\nint unused;\n"]);
        if self.rng.usize(..5) == 0 { file.replace('\n', "\r\n") } else { file }
    }
}
