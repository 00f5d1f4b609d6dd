//! The backend obeys the laws.

laws::certify!(exact_dyadic_malachite::Dyadic);
