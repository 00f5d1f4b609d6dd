//! Vectors on x86-64 processors with AVX2 and FMA.

use std::arch::x86_64::*;
use std::mem::transmute;
use std::ops::{Add, Mul, Sub};

use super::instructions::{MAX_DIGIT_BITS, ROUNDER, Simd, Vector, fused_remainder};
use crate::limb::add_signed_at;
use crate::thresholds;

/// Proof that the processor has AVX2 and FMA.
#[derive(Clone, Copy, Debug)]
pub struct Avx2(());

impl Avx2 {
    pub fn detect() -> Option<Self> {
        (is_x86_feature_detected!("avx2") && is_x86_feature_detected!("fma")).then_some(Self(()))
    }
}

/// Made only through an [`Avx2`], so it is the same proof.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct Quad(__m256d);

macro_rules! lanewise {
    ($($operator:ident $method:ident $intrinsic:ident),*) => {$(
        impl $operator for Quad {
            type Output = Self;
            #[inline(always)]
            fn $method(self, other: Self) -> Self {
                // SAFETY: a `Quad` exists.
                Self(unsafe { $intrinsic(self.0, other.0) })
            }
        }
    )*};
}
lanewise!(Add add _mm256_add_pd, Sub sub _mm256_sub_pd, Mul mul _mm256_mul_pd);

impl Vector for Quad {
    #[inline(always)]
    fn add_product(self, a: Self, b: Self) -> Self {
        // SAFETY: a `Quad` exists.
        Self(unsafe { _mm256_fmadd_pd(a.0, b.0, self.0) })
    }

    #[inline(always)]
    fn sub_product(self, a: Self, b: Self) -> Self {
        // SAFETY: a `Quad` exists.
        Self(unsafe { _mm256_fnmadd_pd(a.0, b.0, self.0) })
    }

    #[inline(always)]
    fn round(self) -> Self {
        // SAFETY: a `Quad` exists.
        Self(unsafe {
            _mm256_round_pd::<{ _MM_FROUND_TO_NEAREST_INT | _MM_FROUND_NO_EXC }>(self.0)
        })
    }

    #[inline(always)]
    fn remainder(a: Self, b: Self, q: Self, p: Self) -> Self {
        fused_remainder(a, b, q, p)
    }

    #[inline(always)]
    fn transpose([a, b, c, d]: [Self; 4]) -> [Self; 4] {
        // SAFETY: a `Quad` exists.
        unsafe {
            let (ab_even, ab_odd) = (_mm256_unpacklo_pd(a.0, b.0), _mm256_unpackhi_pd(a.0, b.0));
            let (cd_even, cd_odd) = (_mm256_unpacklo_pd(c.0, d.0), _mm256_unpackhi_pd(c.0, d.0));
            [
                Self(_mm256_permute2f128_pd::<0x20>(ab_even, cd_even)),
                Self(_mm256_permute2f128_pd::<0x20>(ab_odd, cd_odd)),
                Self(_mm256_permute2f128_pd::<0x31>(ab_even, cd_even)),
                Self(_mm256_permute2f128_pd::<0x31>(ab_odd, cd_odd)),
            ]
        }
    }

    #[inline(always)]
    fn to_array(self) -> [f64; 4] {
        // SAFETY: both types are four doubles.
        unsafe { transmute(self) }
    }
}

// SAFETY: `Quad` is four doubles.
unsafe impl Simd for Avx2 {
    type V = Quad;

    const FFT_LIMBS: usize = thresholds::FFT_AVX2;
    const FFT_COST: usize = thresholds::FFT_COST_AVX2;

    #[inline(always)]
    fn run<T>(self, work: impl FnOnce() -> T) -> T {
        #[target_feature(enable = "avx2,fma")]
        fn enabled<T>(work: impl FnOnce() -> T) -> T {
            work()
        }
        // SAFETY: an `Avx2` exists.
        unsafe { enabled(work) }
    }

    #[inline(always)]
    fn load(self, lanes: &[f64; 4]) -> Quad {
        // SAFETY: both types are four doubles.
        Quad(unsafe { transmute::<[f64; 4], __m256d>(*lanes) })
    }

    /// Eight digits are `bits` whole bytes, so one byte shuffle serves every group. A group is read
    /// from the byte before it, and from a zero-padded copy when that would leave `limbs`.
    #[inline(always)]
    fn digit_reader(self, limbs: &[u64], bits: usize) -> impl Fn(usize) -> [Quad; 2] {
        let (shuffle, align) = DIGIT_LAYOUTS[bits];
        let inner = limbs.len().saturating_sub(4);
        let (mut head, mut tail) = ([0_u64; 5], [0_u64; 9]);
        for i in 0..4 {
            head[i + 1] = limbs.get(i).copied().unwrap_or(0);
            tail[i] = limbs.get(inner + i).copied().unwrap_or(0);
        }
        #[inline(always)]
        move |group| {
            let start = (group * bits).wrapping_sub(1);
            // SAFETY: an `Avx2` exists. The two loads stay within 32 bytes of `bytes`, since
            // `upper_half(bits) <= 16`, and each branch leaves that many in its source.
            unsafe {
                let bytes = if start < 8 * inner {
                    limbs.as_ptr().cast::<u8>().add(start)
                } else if group == 0 {
                    head.as_ptr().cast::<u8>().add(7)
                } else if start < 8 * limbs.len() {
                    tail.as_ptr().cast::<u8>().add(start - 8 * inner)
                } else {
                    return [Quad(_mm256_setzero_pd()); 2];
                };
                let both = _mm256_loadu2_m128i(bytes.add(upper_half(bits)).cast(), bytes.cast());
                let fields = _mm256_sllv_epi32(_mm256_shuffle_epi8(both, shuffle), align);
                let doubled = _mm256_srav_epi32(fields, _mm256_set1_epi32(31 - bits as i32));
                let digits = _mm256_sub_epi32(doubled, _mm256_srai_epi32::<1>(doubled));
                [
                    Quad(_mm256_cvtepi32_pd(_mm256_castsi256_si128(digits))),
                    Quad(_mm256_cvtepi32_pd(_mm256_extracti128_si256::<1>(digits))),
                ]
            }
        }
    }

    fn join_digits(self, data: &[[Quad; 2]], scale: f64, bits: usize, out: &mut [u64]) {
        // SAFETY: an `Avx2` exists.
        unsafe { join_digits(data, scale, bits, out) }
    }
}

/// The byte from which the last four digits of a group are loaded.
const fn upper_half(bits: usize) -> usize {
    (4 * bits).div_ceil(8)
}

/// For each digit width: the shuffle that gives each digit the four bytes around it and the bit
/// below it, and the shift that then puts it at the top of its lane.
static DIGIT_LAYOUTS: [(__m256i, __m256i); MAX_DIGIT_BITS + 1] = {
    let mut layouts = [[[0_u32; 8]; 2]; MAX_DIGIT_BITS + 1];
    let mut i = 0;
    while i < 8 * layouts.len() {
        let (bits, lane) = (i / 8, i % 8);
        let first_bit = 7 + lane * bits - lane / 4 * 8 * upper_half(bits);
        layouts[bits][0][lane] = 0x0302_0100 + 0x0101_0101 * (first_bit / 8) as u32;
        layouts[bits][1][lane] = (31 - bits - first_bit % 8) as u32;
        i += 1;
    }
    let mut vectors = [(as_vector([0; 8]), as_vector([0; 8])); MAX_DIGIT_BITS + 1];
    while i > 0 {
        i -= 8;
        vectors[i / 8] = (as_vector(layouts[i / 8][0]), as_vector(layouts[i / 8][1]));
    }
    vectors
};

const fn as_vector(lanes: [u32; 8]) -> __m256i {
    // SAFETY: both types are 32 plain bytes.
    unsafe { transmute(lanes) }
}

/// Each lane carries through its own quarter of the terms; the seams are mended afterwards.
#[target_feature(enable = "avx2,fma")]
fn join_digits(data: &[[Quad; 2]], scale: f64, bits: usize, out: &mut [u64]) {
    assert!(data.len().is_multiple_of(4) && (2..=MAX_DIGIT_BITS).contains(&bits));
    assert_eq!(out.len(), data.len() * bits / 8 + 3);
    let quarter_bytes = data.len() * bits / 4;
    let whole_words = quarter_bytes / 8;
    let len = out.len();
    out[len - 4..].fill(0);
    let bytes = out.as_mut_ptr().cast::<u8>();
    let store = |word: usize, lanes: __m256i| {
        // SAFETY: both types are 32 plain bytes. Callers keep `word <= whole_words`, so the last
        // byte written is below `4 * quarter_bytes + 8`, inside `out`.
        unsafe {
            for (lane, value) in transmute::<__m256i, [u64; 4]>(lanes).into_iter().enumerate() {
                bytes.add(lane * quarter_bytes + 8 * word).cast::<u64>().write_unaligned(value);
            }
        }
    };
    store(whole_words, _mm256_setzero_si256());

    // AVX2 has no signed shift, so carries are held plus `bias`. The rounder is nudged down until
    // its bits read `bias * (2^bits - 1)`. A rounded term plus a held carry is then
    // `term + carry + bias * 2^bits`: positive, right in its low bits, and biased again once
    // shifted.
    let mask = (1 << bits) - 1;
    let bias = (ROUNDER.to_bits() / mask) as i64;
    let rounder = _mm256_set1_pd(f64::from_bits(bias as u64 * mask));
    let (scale, mask) = (_mm256_set1_pd(scale), _mm256_set1_epi64x(mask as i64));
    let (width, sixty_four) = (_mm256_set1_epi64x(bits as i64), _mm256_set1_epi64x(64));

    let mut carry = _mm256_set1_epi64x(bias);
    let (mut word, mut shift) = (_mm256_setzero_si256(), _mm256_setzero_si256());
    let (mut filled, mut written) = (0, 0);
    let (first, second) = data.split_at(data.len() / 2);
    for (x, y) in first.iter().zip(second) {
        for term in Quad::transpose([x[0], y[0], x[1], y[1]]) {
            let rounded = _mm256_castpd_si256(_mm256_fmadd_pd(term.0, scale, rounder));
            let sum = _mm256_add_epi64(rounded, carry);
            let digit = _mm256_and_si256(sum, mask);
            carry = _mm256_srlv_epi64(sum, width);
            word = _mm256_or_si256(word, _mm256_sllv_epi64(digit, shift));
            shift = _mm256_add_epi64(shift, width);
            filled += bits;
            if filled >= 64 {
                store(written, word);
                (filled, written) = (filled - 64, written + 1);
                shift = _mm256_sub_epi64(shift, sixty_four);
                word = _mm256_srlv_epi64(digit, _mm256_sub_epi64(width, shift));
            }
        }
    }

    // SAFETY: both types are 64 plain bytes.
    let [words, carries] = unsafe { transmute::<[__m256i; 2], [[i64; 4]; 2]>([word, carry]) };
    for lane in 0..4 {
        let end = 8 * (lane + 1) * quarter_bytes;
        if filled > 0 {
            add_signed_at(out, end - filled, words[lane]);
        }
        add_signed_at(out, end, carries[lane] - bias);
    }
}
