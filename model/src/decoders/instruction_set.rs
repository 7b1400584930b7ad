//! Which vector instructions the decoders use.

use std::fmt;

use fearless_simd::Level;

use crate::{Error, Result};

/// A choice of vector instructions. Every choice gives the same results, bit for bit.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum InstructionSet {
    /// The widest that this processor has.
    #[default]
    Best,
    /// 512-bit vectors, on x86-64 from Ice Lake and Zen 4.
    Avx512,
    /// 256-bit vectors.
    Avx2,
    /// What every processor of the compilation target has: SSE2, NEON or plain integers.
    Portable,
}

impl InstructionSet {
    /// The paths that this processor can run, widest first.
    pub fn available() -> impl Iterator<Item = Self> {
        [Self::Avx512, Self::Avx2, Self::Portable].into_iter().filter(|set| set.level().is_ok())
    }

    pub(crate) fn level(self) -> Result<Level> {
        let level = match self {
            Self::Best => Some(Level::new()),
            Self::Portable => Some(Level::baseline()),
            #[cfg(target_arch = "x86_64")]
            Self::Avx512 => Level::new().as_avx512().map(Level::Avx512),
            #[cfg(target_arch = "x86_64")]
            Self::Avx2 => Level::new().as_avx2().map(Level::Avx2),
            #[cfg(not(target_arch = "x86_64"))]
            _ => None,
        };
        level.ok_or_else(|| Error::InvalidOption(format!("this processor cannot run the {self} path")))
    }
}

/// The name of the path that runs.
impl fmt::Display for InstructionSet {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Best => Self::available().next().unwrap_or(Self::Portable).fmt(f),
            Self::Avx512 => f.write_str("AVX-512"),
            Self::Avx2 => f.write_str("AVX2"),
            Self::Portable => f.write_str("portable"),
        }
    }
}
