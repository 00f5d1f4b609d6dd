use super::*;

/// The faults of a crate named `real` with these files.
fn check(files: &[(&str, &str)]) -> String {
    let files = Vec::from_iter(files.iter().map(|&(name, text)| (name.into(), text.into())));
    faults("real", &files).unwrap().join("\n")
}

/// The faults of a chain of four files, the last of which has this text.
fn chain_ending_in(text: &str) -> String {
    check(&[
        ("lib.rs", "mod a; mod b; mod inner; pub use a::{A, A as Alias}; pub use inner::*;"),
        ("a.rs", "use crate::b::B; pub struct A;"),
        ("b.rs", "use crate::C; pub struct B;"),
        ("inner/mod.rs", "mod c; mod d; pub use c::C; pub(crate) use d::d;"),
        ("inner/c.rs", "use super::d; pub struct C;"),
        ("inner/d.rs", &format!("pub fn d() {{}} {text}")),
    ])
}

#[test]
fn the_workspace_imports_only_what_it_may() {
    run().unwrap();
}

#[test]
fn a_circle_of_four_is_found_however_it_is_written() {
    for text in [
        "use crate::a::A;",
        "use crate::{Alias as _};",
        "use super::super::A;",
        "use crate::*; fn f(_: A) {}",
        "use crate::a::{self}; fn f(_: Vec<a::A>) {}",
        "pub use crate::A; fn f(_: A) {}",
        "fn f() { use crate::A; }",
        "fn f() { crate::A::new(); }",
        "fn f() { vec![(1, crate::A)]; }",
        "mod inline { use crate::A; }",
    ] {
        let found = chain_ending_in(text);
        assert!(found.contains("a circle of 4 files"), "{text}: {found}");
        assert!(found.contains("inner/d.rs -> a.rs"), "{text}: {found}");
    }
}

#[test]
fn shorter_circles_tests_and_re_exports_pass() {
    for text in [
        "use crate::b::B;",
        "use other::a::A;",
        "pub use crate::A;",
        "#[cfg(test)] use crate::A;",
        "#[cfg(test)] mod tests { use crate::A; }",
        "/// See [`crate::A`].\nfn f() {}",
    ] {
        assert_eq!(chain_ending_in(text), "", "{text}");
    }
}

#[test]
fn the_graph_may_not_import_from_eval() {
    let with = |node, ladder| {
        let root = "pub use eval::ladder::Ladder; pub use graph::node::Node;";
        let empty = [("lib.rs", root), ("eval/mod.rs", ""), ("graph/mod.rs", "")];
        check(&[&empty[..], &[("graph/node.rs", node), ("eval/ladder.rs", ladder)]].concat())
    };
    let found = with("use crate::Ladder; pub struct Node;", "pub struct Ladder;");
    assert!(found.contains("graph/node.rs -> eval/ladder.rs: Ladder"), "{found}");
    assert_eq!(with("pub struct Node;", "use crate::Node; pub struct Ladder;"), "");
}
