//! A program that picks the backend, by feature flag, for a library that names none.

use exact_reals::Real;

fn main() -> Result<(), exact_reals::Error> {
    println!("{}", std::any::type_name::<Real>());
    for line in downstream_library::report::<Real, _>()? {
        println!("{line}");
    }
    Ok(())
}
