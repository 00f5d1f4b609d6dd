//! Carry chains in x86-64 assembly.

use std::arch::asm;

use super::instructions::Rows;

/// Proof that the processor has `mulx`, `adcx` and `adox`.
#[derive(Clone, Copy, Debug)]
pub struct Adx(());

impl Adx {
    pub fn detect() -> Option<Self> {
        (is_x86_feature_detected!("bmi2") && is_x86_feature_detected!("adx")).then_some(Self(()))
    }
}

/// One row, with the sum in registers. Each step frees a register by adding it to the one below
/// on the overflow chain, multiplies into it, and adds the product's low half on the carry chain.
macro_rules! row {
    ($low:ident, $x:ident, $y:ident; $($below:ident $limb:ident $offset:literal),*; $top:ident) => {
        // SAFETY: an `Adx` exists, and the code reads one limb of `y` for each limb of the sum,
        // which the caller has checked to be as long.
        unsafe {
            asm!(
                "xor {t:e}, {t:e}",
                $(
                    concat!("adox {", stringify!($below), "}, {", stringify!($limb), "}"),
                    concat!("mulx {", stringify!($limb), "}, {t}, [{y} + ", $offset, "]"),
                    concat!("adcx {", stringify!($below), "}, {t}"),
                )*
                "mov {t:e}, 0",
                concat!("adox {", stringify!($top), "}, {t}"),
                concat!("adcx {", stringify!($top), "}, {t}"),
                $($limb = inout(reg) *$limb,)*
                $low = inout(reg) $low,
                t = out(reg) _,
                y = in(reg) $y.as_ptr(),
                in("rdx") $x,
                options(pure, readonly, nostack),
            )
        }
    };
}

impl Rows for Adx {
    #[inline(always)]
    fn row(self, mut low: u64, sum: &mut [u64], x: u64, y: &[u64]) -> u64 {
        assert_eq!(sum.len(), y.len());
        match sum {
            [a] => row!(low, x, y; low a 0; a),
            [a, b] => row!(low, x, y; low a 0, a b 8; b),
            [a, b, c] => row!(low, x, y; low a 0, a b 8, b c 16; c),
            [a, b, c, d] => row!(low, x, y; low a 0, a b 8, b c 16, c d 24; d),
            [a, b, c, d, e] => row!(low, x, y; low a 0, a b 8, b c 16, c d 24, d e 32; e),
            [a, b, c, d, e, f] => {
                row!(low, x, y; low a 0, a b 8, b c 16, c d 24, d e 32, e f 40; f)
            }
            [a, b, c, d, e, f, g] => {
                row!(low, x, y; low a 0, a b 8, b c 16, c d 24, d e 32, e f 40, f g 48; g)
            }
            [a, b, c, d, e, f, g, h] => {
                row!(low, x, y; low a 0, a b 8, b c 16, c d 24, d e 32, e f 40, f g 48, g h 56; h)
            }
            _ => unreachable!("a row has 1 to 8 limbs"),
        }
        low
    }
}

macro_rules! carry_chain {
    ($name:ident, $operation:literal) => {
        /// Combines `len` limbs of `a` and `b` into `out`, and returns the carry or borrow.
        ///
        /// # Safety
        ///
        /// Each pointer must be valid for `len` limbs. `out` may equal either of the others.
        #[inline(always)]
        pub unsafe fn $name(out: *mut u64, a: *const u64, b: *const u64, len: usize) -> bool {
            let carry: u8;
            // SAFETY: the loops visit `len % 4` single limbs and then `len / 4` groups of four,
            // reading each limb before writing it. Every x86-64 processor has these instructions.
            unsafe {
                asm!(
                    "xor {i:e}, {i:e}",
                    "test {singles}, {singles}",
                    "jz 3f",
                    "2:",
                    "mov {t}, [{a} + {i}]",
                    concat!($operation, " {t}, [{b} + {i}]"),
                    "mov [{out} + {i}], {t}",
                    "lea {i}, [{i} + 8]",
                    "dec {singles}",
                    "jnz 2b",
                    "3:",
                    "jrcxz 5f",
                    "4:",
                    ".irp offset, 0, 8, 16, 24",
                    "mov {t}, [{a} + {i} + \\offset]",
                    concat!($operation, " {t}, [{b} + {i} + \\offset]"),
                    "mov [{out} + {i} + \\offset], {t}",
                    ".endr",
                    "lea {i}, [{i} + 32]",
                    "dec rcx",
                    "jnz 4b",
                    "5:",
                    "setc {carry}",
                    out = in(reg) out,
                    a = in(reg) a,
                    b = in(reg) b,
                    singles = inout(reg) len % 4 => _,
                    inout("rcx") len / 4 => _,
                    i = out(reg) _,
                    t = out(reg) _,
                    carry = lateout(reg_byte) carry,
                    options(nostack),
                );
            }
            carry != 0
        }
    };
}
carry_chain!(add_limbs, "adc");
carry_chain!(sub_limbs, "sbb");

/// The quotient and remainder of `high * 2^64 + low` by `divisor`. Panics unless `high < divisor`.
#[inline(always)]
pub fn div_wide(mut high: u64, mut low: u64, divisor: u64) -> (u64, u64) {
    assert!(high < divisor);
    // SAFETY: the quotient fits a limb, so the instruction does not trap.
    unsafe {
        asm!(
            "div {divisor}",
            divisor = in(reg) divisor,
            inout("rax") low,
            inout("rdx") high,
            options(pure, nomem, nostack),
        );
    }
    (low, high)
}

/// `sum + x * y` on three limbs, wrapping around.
#[inline(always)]
pub fn add_wide_product([mut low, mut middle, mut high]: [u64; 3], x: u64, y: u64) -> [u64; 3] {
    // SAFETY: only registers change, by instructions that every x86-64 processor has.
    unsafe {
        asm!(
            "mul {y}",
            "add {low}, rax",
            "adc {middle}, rdx",
            "adc {high}, 0",
            y = in(reg) y,
            low = inout(reg) low,
            middle = inout(reg) middle,
            high = inout(reg) high,
            inout("rax") x => _,
            out("rdx") _,
            options(pure, nomem, nostack),
        );
    }
    [low, middle, high]
}
