//! `encode`: messages on standard input, codewords on standard output.

use std::io::{self, BufRead, BufReader, Read};

use ldpcgen_model::Encoder;
use serde_json::json;

use crate::code_args::CodeArgs;
use crate::failure::Failure;
use crate::output::Output;

/// The frames that the encoder takes at once.
const LANES: usize = 64;

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    code: CodeArgs,
}

pub fn run(args: Args, output: &mut Output) -> Result<(), Failure> {
    let code = args.code.load()?;
    let encoder = Encoder::new(&code)?;
    if encoder.k() == 0 {
        return Err(Failure::Input(format!("{} has no message bits", code.name())));
    }
    let mut input = Messages { reader: BufReader::with_capacity(1 << 20, io::stdin()), line: 0, ended: false };
    let (mut messages, mut words) = (vec![0; encoder.k()], vec![0; code.n()]);
    let mut collected = Vec::new();
    while !input.ended {
        let (frames, outcome) = input.read_batch(&mut messages);
        encoder.encode_words(&messages, &mut words);
        for lane in 0..frames {
            let codeword: String = words.iter().map(|word| char::from(b'0' + (word >> lane & 1) as u8)).collect();
            if output.is_json() { collected.push(codeword) } else { output.line(codeword)? }
        }
        output.flush()?;
        outcome?;
    }
    if output.is_json() { output.json(&json!({"codewords": collected})) } else { Ok(()) }
}

struct Messages {
    reader: BufReader<io::Stdin>,
    line: usize,
    ended: bool,
}

impl Messages {
    /// Takes only what has arrived, so that a program which waits for each codeword gets it. The count is of the good
    /// frames before any failure.
    fn read_batch(&mut self, words: &mut [u64]) -> (usize, Result<(), Failure>) {
        words.fill(0);
        let mut frames = 0;
        while frames < LANES && !self.ended && (frames == 0 || !self.reader.buffer().is_empty()) {
            match self.read_line(words, frames) {
                Ok(has_message) => frames += usize::from(has_message),
                Err(cause) => {
                    return (frames, Err(Failure::Input(format!("standard input:{}: {cause}", self.line))));
                }
            }
        }
        (frames, Ok(()))
    }

    /// Bits may be separated by spaces or commas. Blank lines and `#` comments hold no message.
    fn read_line(&mut self, words: &mut [u64], lane: usize) -> Result<bool, String> {
        let (k, mut bytes) = (words.len(), Vec::new());
        let longest = 16 * k + 65_536;
        self.line += 1;
        self.reader.by_ref().take(longest as u64).read_until(b'\n', &mut bytes).map_err(|error| error.to_string())?;
        if bytes.len() == longest {
            return Err(format!("the line is far longer than a message of {k} bits"));
        }
        self.ended = bytes.is_empty();
        let mut count = 0;
        for c in String::from_utf8_lossy(&bytes).chars().take_while(|&c| c != '#') {
            match c {
                '0' | '1' => {
                    words.get_mut(count).into_iter().for_each(|word| *word |= u64::from(c == '1') << lane);
                    count += 1;
                }
                ',' | ';' | '\u{feff}' => {}
                _ if c.is_whitespace() => {}
                '\0' | '\u{fffd}' => return Err("this is not plain text; save it as ASCII or UTF-8".into()),
                _ => return Err(format!("{c:?} is not 0 or 1")),
            }
        }
        if count == 0 || count == k { Ok(count == k) } else { Err(format!("{count} bits, but a message has {k}")) }
    }
}
