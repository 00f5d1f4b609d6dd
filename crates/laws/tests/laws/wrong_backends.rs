//! Each fault in a backend is reported by the name of the law that it breaks.

use exact_laws::{self as laws, Report, sample};

use crate::assert_fails;
use crate::faulty::{Dense, FAULT, Fault, Integer};

fn dense_set(fault: Fault) -> Report {
    FAULT.set(fault);
    laws::check(sample::dyadics::<Dense>().with_cases(32), laws::ops::app_rationals)
}

fn integers(fault: Fault) -> Report {
    FAULT.set(fault);
    laws::check(sample::integers::<Integer>().with_cases(32), laws::ops::big_integer)
}

#[test]
fn without_a_fault_every_law_holds() {
    dense_set(Fault::None).and(integers(Fault::None)).assert_holds();
}

#[test]
fn faults_of_the_dense_set() {
    assert_fails(&dense_set(Fault::DivisionOffByTwoUnits), "AppDiv: aq_div");
    assert_fails(&dense_set(Fault::ApproximationOneBitShort), "AppApprox: aq_compress");
    assert_fails(&dense_set(Fault::ProductOneBitShort), "AppRationals: app_mul");
}

#[test]
fn faults_of_the_integers() {
    assert_fails(&integers(Fault::ShiftRoundsTowardZero), "BigInteger: shifted");
    assert_fails(&integers(Fault::FusedProductOffByOneMore), "BigInteger: mul_shr");
    assert_fails(&integers(Fault::WindowLosesItsTopBit), "BigInteger: mul_window");
    assert_fails(&integers(Fault::WordQuotientRoundsUpWhenExact), "BigInteger: div_word");
    assert_fails(&integers(Fault::NegativeFactorSkipsAWordTooMany), "BigInteger: add_mul_word");
}
