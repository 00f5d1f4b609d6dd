//! The backend obeys the laws, and its integers agree with ibig's.

mod against_ibig;
mod extremes;

laws::certify!(exact_dyadic_ibig::Dyadic);
