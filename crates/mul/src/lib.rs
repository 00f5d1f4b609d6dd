//! Multiplication of limb slices.
