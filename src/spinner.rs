//! Progress of work whose length is not known, on standard error.

use std::sync::Mutex;
use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressStyle};

use crate::output;

/// The least time between two lines where standard error is no terminal.
const LOG_INTERVAL: Duration = Duration::from_secs(10);

pub struct Spinner {
    bar: ProgressBar,
    last_line: Mutex<Option<Instant>>,
}

impl Spinner {
    pub fn new() -> Self {
        let style = ProgressStyle::with_template("{spinner} {elapsed:>3} {wide_msg}").expect("the template is valid");
        let bar = ProgressBar::new_spinner().with_style(style);
        bar.enable_steady_tick(Duration::from_millis(200));
        Self { bar, last_line: Mutex::new(None) }
    }

    pub fn show(&self, message: &str) {
        self.bar.set_message(message.to_owned());
        if self.bar.is_hidden()
            && let Ok(mut last_line) = self.last_line.lock()
            && last_line.is_none_or(|time| time.elapsed() >= LOG_INTERVAL)
        {
            *last_line = Some(Instant::now());
            output::note(message);
        }
    }
}

impl Drop for Spinner {
    fn drop(&mut self) {
        self.bar.finish_and_clear();
    }
}
