//! Counts lines, words and bytes. `%standalone` in `wc.flex` supplies `main`.

include!(concat!(env!("OUT_DIR"), "/wc.rs"));
