//! The safe wrappers give the answers of the paper and of small cases that can be worked out.

mod common;

use std::time::Duration;

use capstab::*;
use common::*;

#[test]
fn a_matching_comes_with_its_blossoms() -> Result<()> {
    let (cx, triangle) = (&mut Context::new(), cycle(3));
    let matching = Matching::solve(cx, &triangle)?;
    matching.verify(cx, &triangle)?;
    drop(triangle);
    assert_eq!((matching.edges().len(), matching.value().to_float()), (1, 1.0));
    assert_eq!(texts(matching.prices()), "0 0 0");
    assert_eq!(texts(matching.blossom_prices()), "1");
    assert_eq!(matching.vertex_blossoms(), [Some(0); 3]);
    assert_eq!((matching.blossom_parents(), matching.blossom_bases()), (vec![None], vec![None]));
    Ok(())
}

#[test]
fn both_engines_solve_the_lp() -> Result<()> {
    let (cx, pentagon) = (&mut Context::new(), cycle(5));
    for engine in [Engine::LpSolve, Engine::Flow] {
        let optimum = Fractional::solve(cx, &pentagon, engine)?;
        optimum.verify(cx, &pentagon)?;
        assert_eq!((optimum.engine(), optimum.halves()), (engine, &[1; 5][..]));
        assert_eq!(optimum.value().to_string(), "2.5");
        assert_eq!(optimum.prices().to_floats(), [0.5; 5]);
        assert_eq!(optimum.surpluses().to_floats(), [0.0; 5]);
        let tampered = verify_fractional(cx, &pentagon, &[2, 0, 2, 0, 0], optimum.prices());
        assert_fails(tampered, ErrorKind::Rejected, "vertex 4");
    }
    let fewest = Fractional::solve_fewest_cycles(cx, &pentagon)?;
    assert_eq!(fewest.cycles().map(|walk| walk.edges().len()).collect::<Vec<_>>(), [5]);
    Ok(())
}

#[test]
fn stability_is_proved_either_way() -> Result<()> {
    let (cx, graph) = (&mut Context::new(), path(&[1, 3]));
    let stable = Stability::solve(cx, &graph, None)?;
    stable.verify(cx, &graph)?;
    assert!(stable.is_stable() && stable.walk().is_none());
    assert_eq!((stable.edges(), stable.value().to_float()), (&[1][..], 3.0));
    verify_prices(cx, &graph, &[1], stable.prices().unwrap())?;
    assert_fails(
        verify_prices(cx, &graph, &[0], stable.prices().unwrap()),
        ErrorKind::Rejected,
        "",
    );

    for matching in [&[0][..], &[]] {
        let unstable = Stability::solve(cx, &graph, Some(matching))?;
        assert!(!unstable.is_stable() && unstable.prices().is_none());
        unstable.walk().unwrap().verify(cx, &graph, matching)?;
    }
    Ok(())
}

#[test]
fn a_walk_round_a_triangle_is_a_flower() -> Result<()> {
    let (cx, triangle, matching) = (&mut Context::new(), cycle(3), &[1]);
    let walk = Walk::new(cx, &triangle, &[0, 1, 2, 0])?;
    assert_eq!(walk.edges(), [0, 1, 2]);
    let class = walk.classify(cx, &triangle, matching)?;
    assert!(class.alternating && class.augmenting && class.feasible && !class.proper);
    assert_eq!(texts(&*walk.gain(cx, &triangle, matching)?), "1");
    let epsilon = walk.max_epsilon(cx, &triangle, matching)?;
    assert_eq!(texts(&*walk.augment(cx, &triangle, matching, &epsilon)?), "0.5 0.5 0.5");

    let flower = Structure::new(cx, &triangle, matching, &walk)?;
    assert_eq!((flower.shape(), flower.root()), (Shape::Flower, Some(0)));
    assert_eq!((flower.path().unwrap().vertices(), flower.blossoms().count()), (&[0][..], 1));
    flower.walk().verify(cx, &triangle, matching)?;

    assert!(Walk::search(cx, &triangle, matching, 0, 2)?.is_none());
    assert_eq!(Walk::search(cx, &triangle, matching, 0, usize::MAX)?.unwrap().edges().len(), 3);
    let there_and_back = Walk::new(cx, &triangle, &[0, 1, 2, 1])?;
    let traceback = there_and_back.traceback(cx, &triangle, 0)?;
    assert_eq!(traceback.vertices(), [0, 1, 2, 1, 0]);
    Ok(())
}

#[test]
fn the_auxiliary_graph_of_figure_1() -> Result<()> {
    let (cx, graph) = (&mut Context::new(), figure_1());
    let auxiliary = Auxiliary::new(cx, &graph, FIGURE_1_BOLD)?;
    assert_eq!(auxiliary.vertex_origins(), [0, 1, 2, 2, 3, 3, 4, 5, 6, 7, 7, 8]);
    assert_eq!((auxiliary.copies(2), auxiliary.copies(9)), (Some(&[2, 3][..]), None));
    let origins = auxiliary.matching().iter().map(|&e| auxiliary.edge_origins()[e as usize]);
    assert_eq!(origins.collect::<Vec<_>>(), FIGURE_1_BOLD);

    let structure = auxiliary.find_structure(cx)?.unwrap();
    let walk = auxiliary.project(cx, structure.walk())?;
    walk.verify(cx, &graph, FIGURE_1_BOLD)?;
    auxiliary.lift(cx, &walk)?.verify(cx, auxiliary.graph(), auxiliary.matching())?;
    let tied = Walk::new(cx, auxiliary.graph(), &[2, 4, 3])?;
    assert_eq!(auxiliary.find_ties(cx, &tied)?, [None, Some(0)]);
    assert!(Auxiliary::new(cx, &path(&[1]), &[0])?.find_structure(cx)?.is_none());
    Ok(())
}

#[test]
fn the_exposed_vertex_of_a_triangle_is_removed() -> Result<()> {
    let (cx, graph, kept) = (&mut Context::new(), cycle(3), Some(&[1][..]));
    let fast = Stabilizer::solve_keeping(cx, &graph, kept, Explain::Yes, Duration::ZERO)?;
    let paper = Stabilizer::solve_paper(cx, &graph, kept, Explain::No)?;
    for result in [&fast, &paper] {
        result.verify(cx, &graph)?;
        assert_eq!((result.vertices(), result.edges()), (&[0][..], &[1][..]));
        assert_eq!((result.verdict(), result.action()), (Verdict::Optimal, Action::Remove));
        assert!(result.prices().is_some() && result.walk().is_none());
    }
    assert!(fast.reason(0).unwrap().vertices().contains(&0));
    assert!(fast.reason(usize::MAX).is_none() && paper.reason(0).is_none());
    Ok(())
}

#[test]
fn an_infeasible_matching_is_an_answer() -> Result<()> {
    let (cx, graph) = (&mut Context::new(), path(&[1, 3, 1]));
    let result = Stabilizer::solve_keeping(cx, &graph, Some(&[0, 2]), Explain::No, Duration::MAX)?;
    assert!(result.verdict() == Verdict::Infeasible && result.prices().is_none());
    result.walk().unwrap().verify(cx, &graph, &[0, 2])
}

#[test]
fn figure_3_needs_one_removal_or_one_cut() -> Result<()> {
    let (cx, graph) = (&mut Context::new(), figure_3());
    let removal = Stabilizer::solve(cx, &graph, Duration::MAX)?;
    let cut = Stabilizer::solve_cutting(cx, &graph)?;
    assert_eq!((removal.action(), cut.action()), (Action::Remove, Action::Cut));
    for result in [removal, cut] {
        assert_eq!((result.vertices().len(), result.lower_bound()), (1, 1));
        let stabilized = result.apply(cx, &graph)?;
        let stability = Stability::solve(cx, &stabilized, None)?;
        assert!(stability.is_stable());
        assert_eq!(stability.value().to_string(), result.value().to_string());
    }
    Ok(())
}

#[test]
fn the_reduction_maps_both_ways() -> Result<()> {
    let (cx, graph) = (&mut Context::new(), path(&[1, 1]));
    let reduction = Reduction::new(cx, &graph)?;
    assert_eq!((reduction.graph().vertex_count(), reduction.graph().edge_count()), (45, 61));
    assert_eq!(reduction.roles().filter(|&role| role == Role::E5).count(), 6);
    assert_eq!(reduction.origins()[..3], [0, 1, 2]);
    assert_eq!(reduction.indices().iter().max(), Some(&3));
    let stabilizer = reduction.to_stabilizer(cx, &[0, 2])?;
    stabilizer.verify(cx, reduction.graph())?;
    assert_eq!(reduction.to_set(cx, stabilizer.vertices())?, [0, 2]);

    let mids = Mids::solve(cx, &graph, Duration::MAX)?;
    verify_mids(cx, &graph, &mids.vertices)?;
    assert_eq!((mids.vertices, mids.lower_bound), (vec![1], 1));
    assert_fails(verify_mids(cx, &graph, &[0]), ErrorKind::Rejected, "2");
    Ok(())
}

#[test]
fn the_middle_of_a_path_earns_more() -> Result<()> {
    let (cx, graph) = (&mut Context::new(), path(&[24, 24, 24]));
    let fair = Outcome::solve_balanced(cx, &graph, None, DEFAULT_TOLERANCE)?;
    fair.verify(cx, &graph)?;
    assert!(fair.exists() && fair.residual() <= DEFAULT_TOLERANCE);
    assert_eq!((fair.edges(), fair.value().to_float()), (&[0, 2][..], 48.0));
    assert_eq!(texts(fair.payoffs().unwrap()), "8 16 16 8");
    assert_eq!(texts(fair.outside_options().unwrap()), "0 8 8 0");
    verify_balanced_shares(cx, &graph, &[0, 2], fair.shares().unwrap(), 0.0)?;

    let halves = Numbers::from_scaled(cx, &[12; 4], 0)?;
    verify_shares(cx, &graph, &[0, 2], &halves, 0.0)?;
    assert_fails(
        verify_balanced_shares(cx, &graph, &[0, 2], &halves, 0.0),
        ErrorKind::Rejected,
        "",
    );
    let none = Outcome::solve(cx, &cycle(3), None)?;
    assert!(!none.exists() && none.shares().is_none() && none.walk().is_some());
    Ok(())
}

#[test]
fn the_core_of_figure_3_is_not_empty_but_a_triangle_s_is() -> Result<()> {
    let (cx, graph, triangle) = (&mut Context::new(), figure_3(), cycle(3));
    let core = Core::solve(cx, &graph)?;
    core.verify(cx, &graph)?;
    assert!(!core.is_empty() && core.multipliers().is_none() && core.value().to_float() == 3.0);
    assert!(Membership::solve(cx, &graph, core.allocation().unwrap())?.is_member());

    let empty = Core::solve(cx, &triangle)?;
    assert!(empty.is_empty() && empty.allocation().is_none());
    let count = empty.multipliers().unwrap().len();
    assert!(empty.coalition_edges(count - 1).is_some() && empty.coalition_edges(count).is_none());

    let allocation = Numbers::from_texts(cx, &["1/3", "1/3", "1/3"])?;
    let blocked = Membership::solve(cx, &triangle, &allocation)?;
    blocked.verify(cx, &triangle, &allocation)?;
    assert!(!blocked.is_member() && blocked.coalition().len() == 2 && blocked.edges().len() == 1);
    assert_eq!(format!("{} < {}", blocked.payoff(), blocked.value()), "2/3 < 1");
    Ok(())
}
