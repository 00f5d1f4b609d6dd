use serde_json::json;

use super::*;

#[test]
fn the_workspace_is_layered() {
    run().unwrap();
}

#[test]
fn each_rule_is_enforced() {
    for (from, to, kind, req, complaint) in [
        ("exact-metric", "exact-series", None, "0.1", Some("earlier layer")),
        ("exact-real", "exact-dyadic-ibig", None, "0.1", None),
        ("exact-real", "exact-rational-num", None, "0.1", Some("no backend")),
        ("exact-analysis", "exact-dyadic-ibig", None, "0.1", Some("no backend")),
        ("exact-series", "malachite-nz", Some("build"), "0.1", Some("no backend")),
        ("exact-ops", "exact-metric", None, "0.1", Some("interfaces only")),
        ("exact-analysis", "exact-laws", None, "0.1", Some("for tests")),
        ("exact-real", "exact-dyadic-ibig", Some("dev"), "0.1", Some("by path")),
        ("benches", "paste", None, "1", Some("no longer maintained")),
        ("exact-new", "exact-ops", None, "0.1", Some("no place")),
        ("exact-real", "exact-dyadic-ibig", Some("dev"), "*", None),
        ("exact-real", "exact-series", None, "0.1", None),
    ] {
        let dependency = json!({ "name": to, "kind": kind, "req": req, "path": "." });
        let publish = (from == "benches").then_some(false);
        let package = json!({ "name": from, "publish": publish, "dependencies": [dependency] });
        let found = faults(&package).concat();
        assert!(complaint.map_or(found.is_empty(), |text| found.contains(text)), "{from}: {found}");
    }
}
