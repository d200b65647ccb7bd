//! Every conformance spec builds its automata.

use lexgen_core::Options;

#[test]
fn every_conformance_spec_loads() {
    let mut failures = Vec::new();
    for line in include_str!("../../data/cases.jsonl").lines() {
        let case: serde_json::Value = serde_json::from_str(line).unwrap();
        let (name, spec) = (case["name"].as_str().unwrap(), case["spec"].as_str().unwrap());
        failures.extend(Options::new().load_str(name, spec).err().map(|error| error.to_string()));
    }
    assert!(failures.is_empty(), "{}", failures.join("\n\n"));
}
