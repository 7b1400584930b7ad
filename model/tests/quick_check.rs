//! The check that `generate` runs passes good settings, and catches bad ones.

use ldpcgen_model::Code;
use ldpcgen_model::fixed::{ArithmeticOptions, Settings};
use ldpcgen_model::tuning::{Concern, check};

fn concern(name: &str, options: ArithmeticOptions) -> Option<Concern> {
    let code = Code::builtin(name).unwrap();
    check(&code, &Settings::new(&code, options.resolve(&[&code]).unwrap())).unwrap()
}

#[test]
fn the_defaults_raise_no_concern() {
    for name in ["wifi-1944-r12", "wifi-648-r56", "ccsds-tc-128", "ccsds-ar4ja-1024-r12", "nr-bg1-z16", "nr-bg2-z72"] {
        assert_eq!(concern(name, ArithmeticOptions::default()), None, "{name}");
    }
}

#[test]
fn plain_min_sum_loses_too_much_on_nr() {
    let mut plain = ArithmeticOptions::default();
    (plain.offset, plain.scale) = (Some(0.0), Some(1.0));
    assert!(matches!(concern("nr-bg1-z16", plain), Some(Concern::Loss(_))));
}

#[test]
fn messages_that_clip_early_make_a_floor() {
    let mut clipped = ArithmeticOptions::default();
    (clipped.llr_bits, clipped.message_bits, clipped.llr_step) = (Some(6), Some(5), Some(0.25));
    assert!(matches!(concern("wifi-1944-r12", clipped), Some(Concern::Floor(_))));
}
