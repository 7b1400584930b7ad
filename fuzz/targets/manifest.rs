//! A manifest is refused, or names only paths inside its directory and can drive the model.
#![no_main]

use std::path::{Component, Path};

use ldpcgen_hdl::Manifest;

/// Larger designs are only read, which keeps the fuzzer's time in the parser.
const SMALL: usize = 100;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Ok(manifest) = Manifest::parse(bytes, "fuzz") else { return };
    for file in &manifest.files {
        assert!(Path::new(file).components().all(|part| matches!(part, Component::Normal(_))), "{file}");
    }
    if manifest.codes.iter().all(|entry| entry.n.max(entry.code.m()) <= SMALL) {
        let _ = ldpcgen_sim::vector_files(&manifest, 1, 0);
    }
});
