%%

%standalone
%input reader

%field lines: u64 = 0
%field words: u64 = 0
%field bytes: usize = 0

// `wc` counts a byte-order mark.
%keep_bom

%eof{
    println!("{} {} {}", self.lines, self.words, self.bytes);
%eof}

%%

\S+        { self.words += 1; self.bytes += self.text().len(); }
\n         { self.lines += 1; self.bytes += 1; }
[\s--\n]+  { self.bytes += self.text().len(); }
