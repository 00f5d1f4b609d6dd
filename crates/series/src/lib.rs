//! Constants, roots and transcendental functions on balls.
