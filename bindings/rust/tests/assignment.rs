//! Assignments under rules, on cases that can be worked out.

use capstab::*;

const PATH: [[u32; 2]; 3] = [[0, 1], [1, 2], [2, 3]];

#[test]
fn rules_change_the_answer() -> Result<()> {
    let cx = &mut Context::new();
    let graph = Graph::builder(4, &PATH).weights(&[1, 5, -2]).signed().build(cx)?;
    let rules = Rules::new().minimize();
    let cheapest = Assignment::solve(cx, &graph, &rules)?;
    cheapest.verify(cx, &graph, &rules)?;
    assert_eq!((cheapest.cause(), cheapest.edges()), (None, &[0, 2][..]));
    assert_eq!(cheapest.value().map(|value| value.to_float()), Some(-1.0));

    let rules = rules.size(Size::Exact(1)).forbid(&[2]);
    assert!(cheapest.verify(cx, &graph, &rules).is_err());
    assert_eq!(Assignment::solve(cx, &graph, &rules)?.shortfalls(), [0, 0, 1, 1]);

    let rules = rules.require(&[1]).minimums(&[1, 0, 0, 0]);
    let none = Assignment::solve(cx, &graph, &rules)?;
    none.verify(cx, &graph, &rules)?;
    assert_eq!((none.cause(), none.players()), (Some(Cause::Minimums), &[0][..]));
    assert_eq!(none.reason(), "This player needs 1 deal, and can have none.");
    assert_eq!(none.barrier(), [Barrier::Needy, Barrier::None, Barrier::None, Barrier::None]);
    assert!(none.value().is_none() && none.prices().is_none() && none.size_price().is_none());
    Ok(())
}

#[test]
fn the_base_of_a_triangle_is_the_vertex_left_out() -> Result<()> {
    let cx = &mut Context::new();
    let graph = Graph::builder(3, &[[0, 1], [1, 2], [0, 2]]).weights(&[4, 3, 3]).build(cx)?;
    let rules = Rules::new();
    let best = Assignment::solve(cx, &graph, &rules)?;
    assert_eq!((best.blossom_bases(), best.blossom_parents()), (vec![Base::Vertex(2)], vec![None]));
    assert_eq!(best.vertex_blossoms(), [Some(0); 3]);
    Ok(())
}

#[test]
fn floats_are_paired_without_a_graph() -> Result<()> {
    let cx = &mut Context::new();
    let costs = [1e-9, f64::INFINITY, 2e-9, 1e9, 3e-9, 2e9];
    assert_eq!(solve_pairs_matrix(cx, (3, 2), &costs, Sense::Minimize)?, [Some(0), Some(1), None]);
    assert!(solve_pairs_matrix(cx, (3, 3), &costs, Sense::Minimize).is_err());
    let edges = solve_pairs_edges(cx, 4, &PATH, &[0.1, 0.5, 0.2], Sense::Maximize, Size::Default)?;
    assert_eq!(edges, [None, Some(1), Some(1), None]);
    Ok(())
}
