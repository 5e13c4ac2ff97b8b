//! The four kinds of stabilizer on a triangle, whose answers can be worked out by hand.

use std::time::Duration;

use capstab::{Action, Context, Graph, Numbers, Remedy, Result, Verdict};

fn triangle(cx: &mut Context) -> Result<Graph> {
    Graph::builder(3, &[[0, 1], [1, 2], [0, 2]]).weights(&[5, 4, 4]).build(cx)
}

#[test]
fn each_kind_keeps_the_best_deal() -> Result<()> {
    let cx = &mut Context::new();
    let graph = triangle(cx)?;
    for action in [Action::Remove, Action::Cut, Action::Forbid, Action::Subsidize] {
        let answer = Remedy::new(action).explain().solve(cx, &graph)?;
        let cost = if action == Action::Subsidize { "3" } else { "1" };
        answer.verify(cx, &graph)?;
        assert_eq!(answer.vertices().len() + answer.changed_edges().len(), 1);
        assert_eq!(answer.amounts().len(), 1);
        assert_eq!(answer.cost().to_string(), cost);
        assert_eq!(answer.cost_bound().to_string(), cost);
        assert_eq!(answer.certified_bound().to_string(), cost);
        assert!(answer.is_certified() && answer.reason(0).is_some());
        assert_eq!(answer.value().to_string(), "5");
        assert_eq!(answer.value_before().is_none(), action == Action::Subsidize);
    }
    Ok(())
}

#[test]
fn costs_and_protection_choose_who_goes() -> Result<()> {
    let cx = &mut Context::new();
    let graph = triangle(cx)?;
    let costs = Numbers::from_scaled(cx, &[2, 3, 4], 0)?;
    let remedy = Remedy::new(Action::Remove).costs(&costs).search(Duration::from_secs(60));
    let mut last = (0.0, 0.0);
    let answer =
        remedy.protect(&[0]).solve_with_gap(cx, &graph, |cost, bound| last = (cost, bound))?;
    assert_eq!((answer.vertices(), last), (&[1][..], (3.0, 3.0)));
    let kept = remedy.protect(&[2]).keeping(None).solve(cx, &graph)?;
    assert_eq!(kept.verdict(), Verdict::Infeasible);
    assert!(Remedy::new(Action::Forbid).costs(&costs).solve(cx, &graph).is_err());
    Ok(())
}
