//! The engine is generic, but its instance on the default backend is compiled here, once.
//!
//! Generic code is compiled in whichever crate gives it a type, so a program would build the whole
//! engine again at each change. Every way into the engine therefore goes through [`compiled!`].

/// `compiled!(fn(Arguments) -> Result = closure)` is that closure as a function pointer. The types
/// and the closure may name the dense set `A`, and no other generic parameter.
///
/// If `A` is the default backend, the pointer comes from a static of the calling crate. The test
/// is a constant, so the other arm is then never instantiated.
#[cfg(feature = "dyadic-ibig")]
#[doc(hidden)]
#[macro_export]
macro_rules! compiled {
    ($Pointer:ty = $closure:expr) => {{
        #[allow(clippy::type_complexity, reason = "it is the signature of a function")]
        if const { <A as $crate::internal::AppRationals>::IS_DEFAULT } {
            fn instance() -> &'static dyn ::std::any::Any {
                type A = $crate::internal::DefaultBackend;
                static INSTANCE: $Pointer = $closure;
                &INSTANCE
            }
            *instance().downcast_ref::<$Pointer>().expect("one backend is the default")
        } else {
            let generic: $Pointer = $closure;
            generic
        }
    }};
}

/// Without the default backend, every instance is compiled where it is used.
#[cfg(not(feature = "dyadic-ibig"))]
#[doc(hidden)]
#[macro_export]
macro_rules! compiled {
    ($Pointer:ty = $closure:expr) => {{
        #[allow(clippy::type_complexity, reason = "it is the signature of a function")]
        let generic: $Pointer = $closure;
        generic
    }};
}
