//! A handle on a function.

use std::any::{Any, TypeId};
use std::fmt;
use std::ops::Deref;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use ops::AppRationals;

use super::Function;

/// A cheap handle on a [`Function`], which [applies](Self::apply) it to reals.
///
/// Clones are known to be the same function. So are all handles on a type that holds no data.
///
/// ```
/// # type FunctionRef = exact_real::FunctionRef<dyadic_ibig::Dyadic>;
/// let cosine = FunctionRef::built_in().find(|f| f.about().name() == "cos").unwrap();
/// assert_eq!(format!("{:.3}", cosine.apply([1])), "0.540");
/// ```
#[derive(Clone)]
pub struct FunctionRef<A: AppRationals>(Kind<A>);

#[derive(Clone)]
enum Kind<A: AppRationals> {
    Listed(u16, &'static dyn Function<A>),
    Shared(Arc<(FunctionId, Box<dyn Function<A>>)>),
}

/// What tells one function from all others.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum FunctionId {
    /// A place in the list.
    Listed(u16),
    /// A type that holds no data.
    Type(TypeId),
    /// A number that is never used again.
    Serial(u64),
}

/// A function in the list of the built-in ones.
pub(crate) trait Listed {
    const INDEX: u16;
}

impl<A: AppRationals> FunctionRef<A> {
    /// A handle on a new function.
    pub fn new<F: Function<A>>(function: F) -> Self {
        static SERIAL: AtomicU64 = AtomicU64::new(0);
        let id = match size_of::<F>() {
            0 => FunctionId::Type(TypeId::of::<F>()),
            _ => FunctionId::Serial(SERIAL.fetch_add(1, Relaxed)),
        };
        Self(Kind::Shared(Arc::new((id, Box::new(function)))))
    }

    pub(crate) fn from_list(index: u16, function: &'static dyn Function<A>) -> Self {
        Self(Kind::Listed(index, function))
    }

    /// What tells it from all others.
    #[doc(hidden)]
    pub fn id(&self) -> FunctionId {
        match &self.0 {
            Kind::Listed(index, _) => FunctionId::Listed(*index),
            Kind::Shared(shared) => shared.0,
        }
    }

    pub(crate) fn is<F: Listed>(&self) -> bool {
        self.id() == FunctionId::Listed(F::INDEX)
    }

    /// Whether it is one of the built-in functions.
    #[doc(hidden)]
    #[inline]
    pub fn is_listed(&self) -> bool {
        matches!(self.0, Kind::Listed(..))
    }

    /// The function, if it was made from this type.
    #[doc(hidden)]
    #[inline]
    pub fn downcast<F: Any>(&self) -> Option<&F> {
        match &self.0 {
            Kind::Listed(..) => None,
            Kind::Shared(shared) => (&*shared.1 as &dyn Any).downcast_ref(),
        }
    }
}

impl<A: AppRationals> Deref for FunctionRef<A> {
    type Target = dyn Function<A>;

    #[inline]
    fn deref(&self) -> &Self::Target {
        match &self.0 {
            Kind::Listed(_, function) => *function,
            Kind::Shared(shared) => &*shared.1,
        }
    }
}

impl<A: AppRationals> fmt::Debug for FunctionRef<A> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.about().usage())
    }
}
