//! Long and deep input is ordinary, and what would not fit is refused.

use crate::fed;

const MANY: usize = 100_000;

fn lines(count: usize, line: impl Fn(usize) -> String) -> String {
    (1..=count).map(|n| line(n) + "\n").collect()
}

#[test]
fn long_chains_need_no_stack() {
    fed(&[], "1+".repeat(MANY) + "0").prints("100000");
    fed(&[], "1^".repeat(MANY) + "2").prints("1");
    fed(&[], "-".repeat(MANY + 1) + "2").prints("-2");
    fed(&[], format!("2{}", "!".repeat(MANY))).prints("2");
    fed(&[], "√".repeat(MANY) + "1").prints("1");
    fed(&[], format!("max({}7)", "1,".repeat(MANY))).prints("7");
}

#[test]
fn deep_brackets_need_no_stack() {
    fed(&[], "(1+".repeat(MANY) + "0" + &")".repeat(MANY)).prints("100000");
    fed(&[], "abs(".repeat(MANY) + "-3" + &")".repeat(MANY)).prints("3");
    fed(&[], "(".repeat(MANY) + "1").fails(2, "no closing");
}

#[test]
fn long_and_deep_conditions_need_no_stack() {
    const SOME: usize = MANY / 10;
    fed(&[], "1 <= ".repeat(SOME) + "2").prints("true");
    fed(&[], "not ".repeat(MANY) + "1 < 2").prints("true");
    fed(&[], "1 < 2 and ".repeat(SOME) + "2 < 1").prints("false");
    fed(&[], "if(1 > 2, 0, ".repeat(SOME) + "7" + &")".repeat(SOME)).prints("7");
    fed(&[], "3 mod (2 + (".repeat(SOME) + "1" + &"))".repeat(SOME)).prints("1");
}

#[test]
fn many_definitions_need_no_stack() {
    fed(&[], format!("x = 0\n{}x", lines(MANY, |_| "x = x + 1".into()))).prints("100000");
    let calls = lines(MANY, |n| format!("f{n}(t) = f{}(t) + 1", n - 1));
    fed(&[], format!("f0(t) = t\n{calls}f{MANY}(0)")).prints("100000");
}

#[test]
fn variables_are_shared() {
    let doublings = lines(200, |_| "x = x + x".into());
    fed(&["-d", "5"], format!("x = pi\n{doublings}x / 2^200")).prints("3.14159");
}

#[test]
fn functions_that_blow_up_are_refused() {
    let doublings = lines(100, |n| format!("f{n}(t) = f{0}(f{0}(t))", n - 1));
    let script = |last| format!("f0(t) = t + 1\n{doublings}{last}");
    fed(&[], script("f12(0)")).prints("4096");
    for last in ["f100(0)", "x = f30(0)", "f30(0) < 1", "sum(f30(k), k, 1, 2)", "plot 0..1 f30(x)"]
    {
        fed(&[], script(last)).fails(3, "too large");
    }
}

#[test]
fn forms_nest_to_the_stated_depth() {
    let typed = |depth| "sum(".repeat(depth) + "k" + &",k,1,1)".repeat(depth);
    fed(&[], typed(64)).prints("1");
    fed(&[], typed(65)).fails(3, "64 deep");
    fed(&[], typed(MANY)).fails(3, "64 deep");
    let called = lines(65, |n| format!("f{n}(t) = sum(f{}(k), k, 1, t)", n - 1));
    fed(&[], format!("f0(t) = t\n{called}")).fails(3, "64 deep");
}

#[test]
fn long_numbers_are_read_and_written_whole() {
    let digits = "1234567890".repeat(MANY / 10);
    fed(&[], &digits).prints(&digits);
    fed(&["--fraction"], format!("{digits}1/2")).prints(&format!("{digits}1/2"));
    fed(&[], format!("{digits} {digits}")).fails(2, "operator is missing");
    fed(&[], "x".repeat(MANY)).fails(2, "unknown name");
}
