//! The built-in functions: one file each, and one line in the list at the end of this one.

#[macro_use]
mod declare;
mod shared;
#[cfg(test)]
mod tests;

pub use shared::powers::small_integer;

// Those that have help are the language's, in this order.
list! {
    pi::Pi,
    e::E,
    tau::Tau,
    deg::Deg,
    sqrt::Sqrt,
    cbrt::Cbrt,
    root::Root,
    pow::Pow,
    factorial::Factorial,
    exp::Exp,
    exp2::Exp2,
    expm1::Expm1,
    ln::Ln,
    log::Log,
    log1p::Log1p,
    log2::Log2,
    log10::Log10,
    sin::Sin,
    cos::Cos,
    sin_cos::SinCos,
    tan::Tan,
    cot::Cot,
    sec::Sec,
    csc::Csc,
    asin::Asin,
    acos::Acos,
    atan::Atan,
    atan2::Atan2,
    sinh::Sinh,
    cosh::Cosh,
    tanh::Tanh,
    asinh::Asinh,
    acosh::Acosh,
    atanh::Atanh,
    abs::Abs,
    min::Min,
    max::Max,
    hypot::Hypot,
    floor::Floor,
    ceil::Ceil,
    round::Round,
    trunc::Trunc,
    frac::Frac,
    sign::Sign,
    modulo::Modulo,
    gcd::Gcd,
    lcm::Lcm,
    binomial::Binomial,
    pow_mod::PowMod,
}
