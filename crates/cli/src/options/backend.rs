//! The backends that this build has.

use clap::ValueEnum;
use language::Session;

#[derive(Clone, Copy, Debug, Default, ValueEnum)]
pub enum Backend {
    #[default]
    DyadicIbig,
    #[cfg(feature = "dyadic-malachite")]
    DyadicMalachite,
    #[cfg(feature = "rational-num")]
    RationalNum,
}

impl Backend {
    pub fn session(self) -> Session {
        match self {
            Self::DyadicIbig => Session::<dyadic_ibig::Dyadic>::new().erased(),
            #[cfg(feature = "dyadic-malachite")]
            Self::DyadicMalachite => Session::<dyadic_malachite::Dyadic>::new().erased(),
            #[cfg(feature = "rational-num")]
            Self::RationalNum => Session::<rational_num::Rational>::new().erased(),
        }
    }
}
