//! A matrix file is refused, or gives a code that survives our formats and whose encoder makes codewords.
#![no_main]

use ldpcgen_model::Encoder;
use ldpcgen_model::formats::{Format, ReadOptions, parse, render};

/// Larger codes are only read, which keeps the fuzzer's time in the parsers.
const SMALL: usize = 300;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    for z in [None, Some(5)] {
        let mut options = ReadOptions::default();
        options.z = z;
        let Ok(reading) = parse(bytes, "fuzz", &options) else { continue };
        let code = reading.code;
        if code.n().max(code.m()) > SMALL {
            continue;
        }
        for format in [Format::Json, Format::Alist, Format::Qc, Format::MatrixMarket] {
            let Ok(text) = render(&code, format) else { continue };
            let mut options = ReadOptions::default();
            options.format = Some(format);
            let again = parse(text.as_bytes(), "fuzz", &options).expect("we read what we write").code;
            assert!(again.n() == code.n() && again.rows().eq(code.rows()), "{format} changes the matrix");
        }
        if let Ok(encoder) = Encoder::new(&code) {
            let message: Vec<u8> = bytes.iter().cycle().take(encoder.k()).map(|byte| byte & 1).collect();
            assert!(code.is_codeword(&encoder.encode(&message)));
        }
    }
});
