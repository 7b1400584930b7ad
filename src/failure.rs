//! Why a command failed, and the exit code that says so.

#[derive(Debug, thiserror::Error)]
pub enum Failure {
    /// The command ran, and what it checked is wrong.
    #[error("{0}")]
    Check(String),
    /// Bad input or usage, or a file that cannot be read or written.
    #[error("{0}")]
    Input(String),
    /// An outside tool is missing or failed.
    #[error("{0}")]
    Tool(String),
    /// The reader of standard output left, as `head` does. That needs no message.
    #[error("standard output was closed")]
    ClosedPipe,
    /// A signal ended a run, which kept its results.
    #[error("interrupted; the counts so far are kept")]
    Interrupted,
}

impl Failure {
    pub fn exit_code(&self) -> u8 {
        match self {
            Self::Check(_) => 1,
            Self::Input(_) | Self::ClosedPipe => 2,
            Self::Tool(_) => 3,
            Self::Interrupted => 130,
        }
    }
}

impl From<ldpcgen_model::Error> for Failure {
    fn from(error: ldpcgen_model::Error) -> Self {
        Self::Input(error.to_string())
    }
}

impl From<ldpcgen_sim::Error> for Failure {
    fn from(error: ldpcgen_sim::Error) -> Self {
        match error {
            ldpcgen_sim::Error::Check(cause) => Self::Check(cause),
            error if error.is_tool_fault() => Self::Tool(error.to_string()),
            error => Self::Input(error.to_string()),
        }
    }
}
