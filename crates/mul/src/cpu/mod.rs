//! The choice of instructions at run time.
//!
//! An instruction set is a token type. Holding a token proves that the processor has the
//! instructions, so code that is generic over [`Rows`] or [`Simd`] is safe.

#[cfg(all(target_arch = "x86_64", target_pointer_width = "64"))]
pub mod adx;
#[cfg(all(target_arch = "x86_64", target_pointer_width = "64"))]
pub mod avx2;
mod instructions;
pub mod portable;

#[cfg(all(target_arch = "x86_64", target_pointer_width = "64"))]
pub use adx::{add_limbs, add_wide_product, div_wide, sub_limbs};
pub use instructions::{MAX_DIGIT_BITS, ROW, Rows, Simd, Vector};
#[cfg(not(all(target_arch = "x86_64", target_pointer_width = "64")))]
pub use portable::{add_limbs, add_wide_product, div_wide, sub_limbs};

/// The instruction sets that one call may use.
#[derive(Clone, Copy, Debug)]
pub struct Cpu {
    #[cfg(all(target_arch = "x86_64", target_pointer_width = "64"))]
    pub extensions: Option<(adx::Adx, avx2::Avx2)>,
}

impl Cpu {
    #[cfg(test)]
    pub const PORTABLE: Self = Self {
        #[cfg(all(target_arch = "x86_64", target_pointer_width = "64"))]
        extensions: None,
    };

    #[inline]
    pub fn detect() -> Self {
        #[cfg(all(target_arch = "x86_64", target_pointer_width = "64"))]
        {
            static FOUND: std::sync::LazyLock<Cpu> = std::sync::LazyLock::new(|| Cpu {
                extensions: adx::Adx::detect().zip(avx2::Avx2::detect()),
            });
            *FOUND
        }
        #[cfg(not(all(target_arch = "x86_64", target_pointer_width = "64")))]
        Self {}
    }
}

/// Evaluates the body with the best [`Rows`] and [`Simd`] tokens that a [`Cpu`] has.
macro_rules! dispatch {
    ($cpu:expr, |$rows:pat_param, $simd:pat_param| $body:expr) => {
        match $cpu {
            #[cfg(all(target_arch = "x86_64", target_pointer_width = "64"))]
            $crate::cpu::Cpu { extensions: Some(($rows, $simd)) } => $body,
            _ => {
                let ($rows, $simd) =
                    ($crate::cpu::portable::Portable, $crate::cpu::portable::Portable);
                $body
            }
        }
    };
}
pub(crate) use dispatch;

/// Evaluates the body with a constant equal to `$value`, which is from 1 to 8.
macro_rules! with_width {
    ($value:expr, |$width:ident| $body:expr) => { with_width!($value, $width $body; 1 2 3 4 5 6 7) };
    ($value:expr, $width:ident $body:expr; $($case:literal)*) => {
        match $value {
            $($case => { const $width: usize = $case; $body })*
            _ => { const $width: usize = ROW; $body }
        }
    };
}
pub(crate) use with_width;
