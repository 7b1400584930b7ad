//! A results file or a table of points is refused, or can be plotted, merged and written again.
#![no_main]

use ldpcgen_model::simulation::{Curve, Metric, Plot, Results, merge};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let extension = if bytes.starts_with(b"{") { ".json" } else { ".csv" };
    let file = tempfile::Builder::new().suffix(extension).tempfile().unwrap();
    std::fs::write(&file, bytes).unwrap();
    for metric in [Metric::Fer, Metric::Ber] {
        if let Ok(curve) = Curve::read(&file, metric) {
            let svg = Plot { title: "", metric, curves: &[curve], loss_at: Some(0.1) }.to_svg();
            assert!(!svg.contains("<script"));
        }
    }
    if let Ok(results) = Results::read(&file) {
        std::fs::write(&file, results.to_json().to_string()).unwrap();
        assert_eq!(Results::read(&file).expect("we read what we write").to_csv(), results.to_csv());
        let _ = merge(&[("fuzz".into(), results)], true);
    }
});
