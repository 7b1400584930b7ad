//! After any bytes on the line, the next whole packet is read as it was sent.
#![no_main]

// The protocol is private to its crate, so it is compiled here too. The host's side of it is all that is used.
#[allow(dead_code)]
#[path = "../../sim/src/board/protocol.rs"]
mod protocol;

use protocol::{DECODE, Reply, ReplyReader, request};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let mut reader = ReplyReader::default();
    // A request has `tuser` before its payload, and a reply after it.
    let packet = request(DECODE, 0, &[bytes, &[1, 2, 3, 4]].concat());
    let last = bytes.iter().chain(&packet).filter_map(|&byte| reader.push(byte)).last();
    assert_eq!(last, Some(Ok(Reply { kind: DECODE, payload: [&[0; 4], bytes].concat(), user: 0x0403_0201 })));
});
