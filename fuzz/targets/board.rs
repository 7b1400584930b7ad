//! A board's description is refused, or has a name that is safe as a folder and in a script.
#![no_main]

use ldpcgen_sim::board::Board;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    if let Ok(board) = Board::parse(&String::from_utf8_lossy(bytes), "fuzz") {
        assert!(board.name().starts_with(|c: char| c.is_ascii_alphanumeric()));
        assert!(board.name().chars().all(|c| c.is_ascii_alphanumeric() || "-_".contains(c)));
    }
});
