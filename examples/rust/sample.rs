/*! Inner /* nested */ documentation. */
/**/ /***/ /* plain /* nested */ */ //// plain
/** Outer. */
fn r#try<'a>(x: &'a str) -> char {
    let _ = (r##"a "# b"##, br"\", c"\"", 1..2, 1.max(2), 1., 2.5e-3f32, 0x1e+3, b'\'');
    '\u{1F600}'
}
