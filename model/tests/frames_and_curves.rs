//! Frames, messages and error-rate tables as other programs save them.

use std::io::BufReader;

use ldpcgen_model::Result;
use ldpcgen_model::frames::{Reader, write_frame};
use ldpcgen_model::simulation::{Curve, Metric};

fn frames(text: impl AsRef<[u8]>) -> Result<Vec<Vec<i16>>> {
    // A small buffer splits characters and line ends.
    let mut reader = Reader::new(BufReader::with_capacity(7, text.as_ref()), "f", 3);
    std::iter::from_fn(|| reader.next_frame(5).transpose()).collect()
}

#[test]
fn frames_in_many_spellings() {
    let mut written = b"# a capture\n\n1,\t-2, +3 # noisy\r\n".to_vec();
    write_frame(&mut written, &[-15, 0, 15]).unwrap();
    let utf16 = "\u{feff}1\t\u{2212}2\t3\r\n-15\t0\t15\r\n".encode_utf16().flat_map(u16::to_le_bytes).collect();
    let texts = [
        "1.000000000000000000e+00 -2.0e+00 3.0e+00\n-1.5e+01 0.0e+00 1.5e+01\n",
        "#4 5 6\n#two frames\n1 -2 3\n-15 0 15",
        "1;-2;3\r-15;0;15",
        "1,0;-2,0;3,0\n;;\n-15,0;0,0;15,0\n",
        "\"1\",\"-2\",\"3\"\n\"-15,0\",\"0,0\",15\n",
        "[1, -2, 3]\n(-Inf, 0, inf)\n",
        "llrs = [1 -2 3; -15 0 15]; % two frames",
        "array([[  1.,  -2.,\n   3.],\n [-15., 0., 15.]], dtype=float32)",
        "[np.int64(1), np.int64(-2), np.int64(3)]\n{-15, 0, 15},",
        "1\n-2\n3\n-15\n0\n15\n",
        "Capture of Monday\n,a,b,c\n0,1,-2,3\n1,-15,0,15\n",
    ];
    for text in texts.map(|text| text.as_bytes().to_vec()).into_iter().chain([written, utf16]) {
        assert_eq!(frames(&text).unwrap(), [[1, -2, 3], [-15, 0, 15]], "{}", String::from_utf8_lossy(&text));
    }
}

#[test]
fn a_bad_frame_is_never_dropped() {
    for (text, expected) in [
        ("1 2 3\n1 2\n", "f:2: 2 values, but the code sends 3"),
        ("1 16 3", "f:1: value 2 is \"16\", which is not an integer from -16 to 15"),
        ("\n1 2 0.5", "f:2: value 3 is \"0.5\""),
        ("#N/A,2,3\n1,2,3", "f:1: value 1 is \"#N/A\""),
        ("1;2;3\n#WERT!;#WERT!;#WERT!", "f:2: value 1 is \"#WERT!\""),
        ("####,2,3\n1,2,3", "f:1: value 1 is \"####\""),
        ("#YOK;2;3\n1;2;3", "f:1: value 1 is \"#YOK\""),
        ("1 2 3\n#### 2 ####", "f:2: value 1 is \"####\""),
        ("NaN NaN NaN\n1 2 3", "f:1: value 1 is \"NaN\""),
        ("x 2 3\n1 2 3", "f:1: value 1 is \"x\""),
        ("1;(2);3", "f:1: value 2 is \"(2\""),
        ("only words", "f:1: value 1 is \"only\""),
        ("[1 2]\n[3]", "f:1: 2 values"),
        ("1\n2\n3\n4\n", "f:4: 1 values, but the code sends 3; a frame is one line"),
        (&"0".repeat(100_000), "f:1: the line is too long"),
    ] {
        let message = frames(text).expect_err(text).to_string();
        assert!(message.starts_with(expected), "{message}");
    }
}

#[test]
fn bits_with_or_without_separators() {
    let text = "b0,b1,b2,b3\n1011\n10 11\n1.0e+00,0.0e+00,1.0e+00,1.0e+00\n[True, False, True, True]\n1 0 1 -1";
    let mut reader = Reader::of_messages(text.as_bytes(), "f", 4);
    for _ in 0..4 {
        assert_eq!(reader.next_bits().unwrap().unwrap(), [1, 0, 1, 1]);
    }
    assert_eq!(reader.take_warnings(), ["f: took line 1 as a heading"]);
    assert_eq!(reader.next_bits().unwrap_err().to_string(), "f:6: value 4 is \"-1\", which is not 0 or 1");
}

fn curve(text: &str) -> Result<Curve> {
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, text).unwrap();
    Curve::read(&file, Metric::Fer)
}

#[test]
fn curves_in_many_spellings() {
    let aff3ct = "# * Simulation ---\n#    ** Eb/N0 min = 1\n# Bit Error Rate (BER) and Frame Error Rate (FER)\n\
        # ------|-------||-----|-----|-----\n#  Es/N0 | Eb/N0 || FRA | BER | FER ||  ET/RT\n#   (dB) |  (dB) ||  |  |  || (hhmmss)\n\
        -2.01 | 1.00 || 104 | 9.17e-03 | 1.00e-01 || 00h00'00\n -1.01 | 2.00 || 9 | 1e-05 | 1.00e-03 || 00h00'01  x\n# End.\n";
    for text in [
        "label,ebn0_db,ber,fer\n\"wifi, 2\",1,0.01,0.1\n\"on two\nlines\",2,1e-5,1e-3\n",
        "\u{feff}Eb/N0 (dB);BLER\r\n1,0;0,1\r\n;\r\n2,0;1,0E-03\r\n3,0;\r\n",
        "FER against Eb/N0\n\nEbNo\tFrame error rate\n1\t10%\n2\t0.001\n",
        "# Eb/N0 [dB]   FER\n  1.0   1e-1\n  2.0\t1e-3\n",
        "\"EbN0_dB\", \"FER\"\n\"1,0\", \"0,1\"\n\"2,0\", \"0,001\"\n",
        "| Eb/N0 | PER |\n|---|---|\n| 1 | 0.1 |\n| 2 | 0.001 |\n",
        "Eb/N0  Frame errors  FER  BER\n1 100 0.1 0.01\n2 100 0.001 1e-5\n",
        "Eb/N0 in dB FER BER\n1 0.1 0.01\n2 0.001 1e-5\n",
        "EbN0\t\tFER\t\tBER\n1\t0.1\t0.01\n2\t0.001\t1e-5\n",
        aff3ct,
    ] {
        let crossing = curve(text).unwrap_or_else(|error| panic!("{text}: {error}")).crossing(1e-2).unwrap();
        assert!((crossing - 1.5).abs() < 1e-9, "{text}");
    }
}

#[test]
fn a_doubtful_curve_is_refused() {
    for (text, expected) in [
        ("snr,fer\n1,0.1\n", ":1: no column is named ebn0_db"),
        ("ebn0 frame errors fer ber\n1 100 0.1 0.01\n", ":2: this row has 4 fields, but the header has 5"),
        ("ebn0,ber\n1,0.1\n", ":1: no column is named fer"),
        ("ebn0,fer,bler\n1,0.1,0.2\n", ":1: several columns"),
        ("ebn0,fer\n1,0,0,1\n", ":2: this row has 4 fields, but the header has 2"),
        ("ebn0,fer\n1,0.1\n#N/A,0.01\n", ":3: field 1 is \"#N/A\""),
        ("ebn0,fer\n1,0.1\n2,0.01\n1,0.2\n", ":4: line 2 has another rate at 1 dB"),
    ] {
        let message = curve(text).expect_err(text).to_string();
        assert!(message.contains(expected), "{message}");
    }
}
