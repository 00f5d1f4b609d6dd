use serde_json::json;

use super::is_kept;

#[test]
fn only_a_refusal_may_give_way() {
    // For each old status, the new ones that are allowed. A panic gives 101.
    for (old, allowed) in [(0, &[0][..]), (1, &[1]), (2, &[0, 1, 2]), (3, &[0, 1, 3])] {
        for new in [0, 1, 2, 3, 101] {
            let case = json!({ "status": old, "output": "" });
            assert_eq!(is_kept(&case, new, ""), allowed.contains(&new), "{old} to {new}");
        }
    }
}

#[test]
fn a_refusal_gives_way_only_to_the_truth() {
    let known = json!({ "status": 3, "output": "", "answer": "true\n" });
    assert!(is_kept(&known, 0, "true\n") && is_kept(&known, 3, ""));
    assert!(!is_kept(&known, 0, "false\n") && !is_kept(&known, 1, ""));
    let undefined = json!({ "status": 3, "output": "", "undefined": true });
    assert!(is_kept(&undefined, 1, "") && !is_kept(&undefined, 0, "1\n"));
}

#[test]
fn an_answer_stays() {
    let digest = "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad";
    let long = json!({ "status": 0, "sha256": digest });
    assert!(is_kept(&long, 0, "abc") && !is_kept(&long, 0, "abd"));

    let one = format!("1.{:050}", 0);
    let case = |option| json!({ "arguments": [option], "status": 0, "output": one });
    assert!(is_kept(&case("--group"), 0, "1") && !is_kept(&case("--group"), 0, "2"));
    assert!(!is_kept(&case("-d50"), 0, "1"));
}
