use ibig::UBig;

use super::{Source, base, big, cpus, effort};
use crate::cpu::{dispatch, portable};
use crate::linear::{by_limb, scale};

/// Operands of every length up to 110, the second no longer than the first.
fn for_operands(mut check: impl FnMut(&mut Source, &[u64], &[u64])) {
    let mut source = Source::seeded(1);
    for len in (0..110).cycle().take(3000 * effort()) {
        let shorter = if source.below(2) == 0 { len } else { source.below(len + 1) };
        let (a, b) = (source.operand(len), source.operand(shorter));
        check(&mut source, &a, &b);
    }
}

#[test]
fn sums_and_differences() {
    for_operands(|source, a, b| {
        let carried = |carry: bool| base(a.len()) * u8::from(carry);
        let (mut out, mut in_place) = (source.random(a.len()), a.to_vec());
        let carry = crate::add(&mut out, a, b);
        assert_eq!(big(&out) + carried(carry), big(a) + big(b));
        assert_eq!((crate::add_assign(&mut in_place, b), &in_place), (carry, &out));

        in_place.copy_from_slice(a);
        let borrow = crate::sub(&mut out, a, b);
        assert_eq!(big(&out) + big(b), big(a) + carried(borrow));
        assert_eq!((crate::sub_assign(&mut in_place, b), &in_place), (borrow, &out));
    });
}

#[test]
fn portable_carry_chains() {
    for_operands(|_, a, b| {
        let (a, mut out) = (&a[..b.len()], b.to_vec());
        // SAFETY: the three slices have the same length.
        let carry =
            unsafe { portable::add_limbs(out.as_mut_ptr(), a.as_ptr(), b.as_ptr(), b.len()) };
        assert_eq!(big(&out) + base(b.len()) * u8::from(carry), big(a) + big(b));
        // SAFETY: as above.
        let borrow =
            unsafe { portable::sub_limbs(out.as_mut_ptr(), a.as_ptr(), b.as_ptr(), b.len()) };
        assert_eq!(big(&out) + big(b), big(a) + base(b.len()) * u8::from(borrow));
    });
}

#[test]
fn products_by_a_limb() {
    for_operands(|source, a, _| {
        let (start, factor) = (source.operand(a.len()), source.operand(1)[0]);
        let product = big(a) * factor;
        let run = |operation: &dyn Fn(&mut [u64]) -> u64| {
            let mut out = start.clone();
            let top = operation(&mut out);
            (big(&out), base(a.len()) * top)
        };
        let set = run(&|out| crate::mul_limb(out, a, factor));
        assert_eq!(&set.0 + &set.1, product);
        let added = run(&|out| crate::add_mul_limb(out, a, factor));
        assert_eq!(&added.0 + &added.1, big(&start) + &product);
        let taken = run(&|out| crate::sub_mul_limb(out, a, factor));
        assert_eq!(&taken.0 + &product, big(&start) + &taken.1);
        for cpu in cpus() {
            dispatch!(cpu, |rows, _| {
                let mut scaled = a.to_vec();
                assert_eq!(base(a.len()) * scale(rows, &mut scaled, factor), set.1);
                assert_eq!(big(&scaled), set.0);
                assert_eq!(run(&|out| by_limb::<0, 0>(rows, out, a, factor)), set);
                assert_eq!(run(&|out| by_limb::<{ !0 }, 0>(rows, out, a, factor)), added);
                assert_eq!(run(&|out| by_limb::<{ !0 }, { !0 }>(rows, out, a, factor)), taken);
            });
        }
    });
}

#[test]
fn division_by_a_limb() {
    for_operands(|source, a, _| {
        let divisor = (source.operand(1)[0] >> (source.below(2) * source.below(64))).max(1);
        // A patterned quotient is what makes carries run far.
        let mut multiple = a.to_vec();
        let top = crate::mul_limb_assign(&mut multiple, divisor);
        multiple.push(top);
        for a in [a, &multiple] {
            let mut out = a.to_vec();
            let remainder = crate::div_limb_assign(&mut out, divisor);
            assert_eq!((big(&out), remainder), (big(a) / divisor, big(a) % divisor));
        }
        let (high, low) = (source.limb() % divisor, source.limb());
        let sum = [source.limb(), source.limb(), high];
        let total = portable::add_wide_product(sum, low, divisor);
        assert_eq!(big(&total), big(&sum) + big(&[low]) * divisor);
        let (quotient, remainder) = portable::div_wide(high, low, divisor);
        assert_eq!(
            (quotient.into(), remainder),
            (big(&[low, high]) / divisor, big(&[low, high]) % divisor)
        );
    });
}

#[test]
fn shifts() {
    for_operands(|source, a, _| {
        let (mut out, bits) = (source.random(a.len()), source.below(64));
        let top = crate::shl(&mut out, a, bits as u32);
        assert_eq!(big(&out) + base(a.len()) * UBig::from(top), big(a) << bits);

        let (len, bits) = (source.below(a.len() + 3), source.below(64 * a.len() + 130));
        let mut out = source.random(len);
        crate::shr(&mut out, a, bits as u64);
        assert_eq!(big(&out), (big(a) >> bits) % base(len));
    });
}
