//! Saved answers.

use capstab::{
    Assignment, Audit, Context, Core, ErrorKind, Fractional, Market, Matching, Outcome, Result,
    Rules, Stability, Stabilizer,
};

const TRIANGLE: &[u8] = b"source,target,weight\na,b,4\nb,c,3\nc,a,3\n";

#[test]
fn every_kind_of_answer_is_proved() -> Result<()> {
    let cx = &mut Context::new();
    let market = Market::parse(cx, TRIANGLE, None, None)?;
    let (graph, rules) = (market.graph(), Rules::new().minimize().forbid(&[1]));
    let proofs = [
        ("match", Matching::solve(cx, graph)?.prove(cx, &market)?),
        ("assign", Assignment::solve(cx, graph, &rules)?.prove(cx, &market, &rules)?),
        ("fractional", Fractional::solve_fewest_cycles(cx, graph)?.prove(cx, &market)?),
        ("check", Stability::solve(cx, graph, None)?.prove(cx, &market)?),
        ("stabilize", Stabilizer::solve_cutting(cx, graph)?.prove(cx, &market)?),
        ("bargain", Outcome::solve(cx, graph, None)?.prove(cx, &market)?),
        ("core", Core::solve(cx, graph)?.prove(cx, &market)?),
    ];
    for (kind, proof) in proofs {
        let audit = Audit::parse(cx, &market, proof.text().as_bytes())?;
        assert_eq!(audit.kind(), kind);
        assert_eq!(audit.question().contains("Forbidden deals"), kind == "assign");
        assert!(audit.claims().iter().any(|claim| claim.key == "value"));
        assert!(audit.claims().iter().all(|claim| claim.is_proved && claim.json.is_some()));
    }
    Ok(())
}

#[test]
fn a_forged_or_missing_answer_is_an_error() -> Result<()> {
    let cx = &mut Context::new();
    let market = Market::parse(cx, TRIANGLE, None, None)?;
    let proof = Matching::solve(cx, market.graph())?.prove(cx, &market)?;
    let forged = proof.text().replace("\"value\": 4", "\"value\": 5");
    let error = Audit::parse(cx, &market, forged.as_bytes()).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Rejected);
    assert_eq!(Audit::read(cx, &market, "no such file").unwrap_err().kind(), ErrorKind::File);
    Ok(())
}
