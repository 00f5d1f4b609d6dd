//! Guesses at what an unknown name was meant to be.

use crate::names::{self, Builtins};

/// Longer names get no suggestion.
pub const LONGEST_NAME: usize = 40;

/// Built-ins, each with what other programs call it. The arguments may differ, so these are no
/// aliases.
const SYNONYMS: &[(&str, &str)] = &[
    ("abs", "absolute magnitude"),
    ("binomial", "choose comb combin combination combinations ncr nck nchoosek binom"),
    ("cbrt", "cuberoot"),
    ("ceil", "roundup"),
    ("cos", "cosine"),
    ("cot", "cotangent cotg ctg"),
    ("diff", "derivative deriv der derive differentiate nderiv grad gradient"),
    ("exp", "exponential"),
    ("frac", "fract modf fractionalpart"),
    ("gcd", "gcf hcf igcd"),
    ("hypot", "norm dist"),
    ("if", "iif ifelse ite where when then else elif piecewise cases case switch which"),
    ("integrate", "quad quadgk quadts integral nintegrate intnum fnint trapz simpson romberg"),
    ("iterate", "nest repeat loop for while"),
    ("log", "logarithm logb logn logbase"),
    ("max", "fmax amax"),
    ("maximum", "maximize maximise nmaximize findmaximum maxvalue"),
    ("min", "fmin amin"),
    ("minimum", "minimize minimise nminimize findminimum minvalue fminbnd fminsearch"),
    ("mod", "modulo modulus"),
    ("ode", "odeint odefun ode45 dsolve ndsolve desolve solve_ivp rk4"),
    ("pow", "power powi powf"),
    ("product", "nprod nproduct"),
    ("root", "nthroot nth_root nroot rootn surd"),
    ("round", "rint nint"),
    ("sin", "sine"),
    ("solve", "fsolve nsolve fzero findroot find_root uniroot brentq bisect newton roots"),
    ("sqrt", "squareroot"),
    ("sum", "summation nsum fsum"),
    ("tan", "tangent tg"),
    ("trunc", "fix truncate integerpart"),
];

/// Other names from elsewhere, with what to write for them.
const FORMULAS: &[(&str, &str)] = &[
    ("powmod modpow powermod pow_mod mod_pow modexp expmod", "pow(b, e, m)"),
    ("modinv invmod inverse_mod mod_inverse modinverse", "pow(a, -1, m)"),
    ("rem fmod remainder", "x mod y for the sign of y, or x - y*trunc(x/y) for the sign of x"),
    ("div idiv quotient divmod", "floor(x/y), and x mod y for what is left"),
    ("perm permut npr permutations", "binomial(n, k)*k!"),
    ("isqrt", "floor(sqrt(n))"),
    ("exp10 pow10", "10^x"),
    ("lg lb ld", "log10(x) or log2(x)"),
    ("sinc", "if(x == 0, 1, sin(x)/x)"),
    ("coth", "1/tanh(x)"),
    ("sech", "1/cosh(x)"),
    ("csch cosech", "1/sinh(x)"),
    ("acot arccot", "atan(1/x), or pi/2 - atan(x)"),
    ("asec arcsec", "acos(1/x)"),
    ("acsc arccsc", "asin(1/x)"),
    ("acoth arcoth arccoth", "atanh(1/x)"),
    ("asech arsech arcsech", "acosh(1/x)"),
    ("acsch arcsch arccsch", "asinh(1/x)"),
    ("sind cosd tand radians rad deg2rad", "x° for an angle in degrees, as in sin(30°)"),
    ("asind acosd atand degrees rad2deg", "x/deg for an angle in degrees, as in atan(1)/deg"),
    ("sinpi cospi tanpi", "sin(pi*x) and the like"),
    ("phi φ goldenratio", "(1 + sqrt(5))/2 for the golden ratio"),
    ("heaviside step unitstep", "if(x < 0, 0, 1)"),
    ("clamp clip", "min(max(x, low), high)"),
    ("mean avg average", "(x + y)/2 and the like"),
    ("neg negate", "-x"),
    ("even odd", "n mod 2 == 0 for an even n"),
    ("bin oct dec hex", "the command `base B`"),
    ("true false", "a comparison, such as 1 < 2"),
    ("xor", "(p or q) and not (p and q)"),
    ("def let var function", "x = ... or f(t) = ... to define"),
    ("print echo disp eval evalf", "the expression alone"),
];

/// Names from elsewhere that have no counterpart, and are no slip for anything.
const ABSENT: &str = "ai ci ei si li erf erfc erfi erfinv expint gamma lgamma digamma beta zeta \
    det dot cross inv eig trace rank len length dim arg argmax argmin conj real imag lim limit \
    inf infinity nan rand random factor factors factorint factorial2 prime isprime expand \
    simplify series sort map set mode median std cov cis sinint cosint logit expit end \
    psi sinhc expm logm sqrtm nroots egcd xgcd crt lcd mad mid any all del";

fn lists(words: &str, name: &str) -> bool {
    words.split(' ').any(|word| word == name)
}

/// Advice for a name that other programs have, which is followed by so many arguments.
pub fn foreign(name: &str, arguments: Option<usize>, builtins: &Builtins) -> Option<String> {
    let name = names::bare(name);
    let base = name.strip_prefix("log").and_then(|base| base.trim_matches('_').parse::<u32>().ok());
    let meant = match (name.as_str(), arguments, base) {
        ("int", Some(1), _) => "trunc(x), or floor(x) to round down".to_owned(),
        ("int", Some(_), _) => "integrate(body, x, a, b)".to_owned(),
        ("int", None, _) => "trunc(x), or integrate(body, x, a, b)".to_owned(),
        (_, Some(_), Some(base @ 2..)) => format!("log(x, {base})"),
        _ if lists(ABSENT, &name) => return Some("`help` lists the names".to_owned()),
        _ => match SYNONYMS.iter().find(|(_, others)| lists(others, &name)) {
            Some((builtin, _)) => builtins.find(builtin)?.usage.to_owned(),
            None => FORMULAS.iter().find(|(others, _)| lists(others, &name))?.1.to_owned(),
        },
    };
    Some(format!("write {meant}"))
}

/// The user's own name or the built-in that `name` is most likely a slip for.
pub fn nearest<'a>(
    name: &str,
    own: impl Iterator<Item = &'a str>,
    builtins: impl Iterator<Item = &'a str>,
) -> Option<&'a str> {
    if name.len() > LONGEST_NAME {
        return None;
    }
    let name = name.to_lowercase();
    let allowed = (name.chars().count() / 3).min(2);
    let candidates = own.map(|other| (other, true)).chain(builtins.map(|other| (other, false)));
    let short = candidates.filter(|(other, _)| other.len() <= LONGEST_NAME);
    let ranked = short.filter_map(|(other, is_own)| {
        let lower = other.to_lowercase();
        let distance = strsim::osa_distance(&name, &lower);
        // A name that goes on past a built-in's, as `logistic` does, is mostly another function.
        let begins = lower.len() > 2
            && name.len() > 2
            && (lower.starts_with(&name) || (is_own && name.starts_with(&lower)));
        (distance <= allowed || begins).then_some((distance, !begins, other))
    });
    ranked.min().map(|(.., other)| other)
}
