//! Empty: this package only makes cargo build FLINT, which `peers.c` links.
