//! Misuse, callbacks and threads.

mod common;

use std::ops::ControlFlow;
use std::panic::{catch_unwind, panic_any, AssertUnwindSafe};
use std::thread;
use std::time::Duration;

use capstab::*;
use common::*;

const LONG: u32 = 50_001;

#[test]
fn a_slice_of_the_wrong_length_never_reaches_c() {
    let (cx, graph) = (&mut Context::new(), cycle(3));
    let parts = Graph::builder(3, graph.ends());
    for short in [parts.weights(&[1]), parts.float_weights(&[1.0]), parts.text_weights(&["1"])] {
        assert_fails(short.build(cx), ErrorKind::Argument, "1 weights where 3");
    }
    assert_fails(parts.capacities(&[]).build(cx), ErrorKind::Argument, "0 capacities");
    assert_fails(graph.replace_capacities(cx, &[1]), ErrorKind::Argument, "1 capacities");
    assert_fails(Market::new(cx, &graph, Some(&["a"]), None), ErrorKind::Argument, "1 names");
    assert_fails(Graph::builder(usize::MAX, &[]).build(cx), ErrorKind::Limit, "2^31");
    assert_fails(Numbers::from_texts(cx, &["1\0"]), ErrorKind::Argument, "NUL");
}

#[test]
fn ids_out_of_range_are_errors() {
    let (cx, graph) = (&mut Context::new(), cycle(3));
    for id in [3, i32::MAX as u32, u32::MAX] {
        assert!(Graph::builder(3, &[[0, id]]).build(cx).is_err());
        assert!(graph.remove_vertices(cx, &[id]).is_err());
        assert!(Stability::solve(cx, &graph, Some(&[id])).is_err());
        assert!(Walk::new(cx, &graph, &[0, id]).is_err());
        assert!(Walk::search(cx, &graph, &[], id, 3).is_err());
        assert!(verify_mids(cx, &graph, &[id]).is_err());
    }
    assert_fails(Graph::builder(2, &[[1, 1]]).build(cx), ErrorKind::Input, "self-loop");
}

#[test]
fn a_time_limit_applies_to_every_call() {
    let (cx, graph) = (&mut Context::new().with_time_limit(Duration::ZERO), cycle(LONG));
    assert_fails(Matching::solve(cx, &graph), ErrorKind::TimeLimit, "time limit");
    assert_fails(Stabilizer::solve_cutting(cx, &graph), ErrorKind::TimeLimit, "time limit");
}

#[test]
fn a_callback_borrows_from_its_caller_and_can_cancel() {
    let graph = cycle(LONG);
    let mut heard = Vec::new();
    let mut cx = Context::new().with_callback(|progress| {
        heard.push(progress);
        ControlFlow::Break(())
    });
    let error = Matching::solve(&mut cx, &graph).unwrap_err();
    drop(cx);
    assert_eq!((error.kind(), heard.len()), (ErrorKind::Cancelled, 1));
    assert!(error.to_string().contains(heard[0].stage) && (0.0..=1.0).contains(&heard[0].fraction));
}

#[test]
fn a_panic_in_the_callback_reaches_the_caller_and_leaves_the_context_usable() {
    let graph = cycle(LONG);
    let mut calls = 0;
    let mut cx = Context::new().with_callback(|_| {
        calls += 1;
        if calls == 1 {
            panic_any(7_u8);
        }
        assert_eq!(cycle(3).edge_count(), 3, "a callback may call the library");
        ControlFlow::Continue(())
    });
    let panic = catch_unwind(AssertUnwindSafe(|| Matching::solve(&mut cx, &graph))).unwrap_err();
    assert_eq!(panic.downcast_ref::<u8>(), Some(&7));
    assert_eq!(Matching::solve(&mut cx, &graph).unwrap().edges().len(), LONG as usize / 2);
    drop(cx);
    assert!(calls > 1);
}

#[test]
fn the_answer_is_the_same_on_any_number_of_threads() {
    let ends: Vec<_> = (0..601).flat_map(|u| (0..u).map(move |v| [u, v])).collect();
    let weights: Vec<_> = ends.iter().map(|[u, v]| i64::from(1000 - (u - v))).collect();
    let graph = Graph::builder(601, &ends).weights(&weights).build(&mut Context::new()).unwrap();
    let alone = Matching::solve(&mut Context::new(), &graph).unwrap();
    for count in [0, 2, usize::MAX] {
        let shared = Matching::solve(&mut Context::new().with_threads(count), &graph).unwrap();
        assert_eq!(shared.edges(), alone.edges());
    }
}

#[test]
fn threads_share_a_graph_and_hand_back_results() {
    fn shareable<T: Send + Sync>() {}
    shareable::<(Graph, Numbers, Walk, &GraphRef, &NumbersRef, &WalkRef, Number, Market, Options)>(
    );
    shareable::<(Matching, Fractional, Stability, Stabilizer, Auxiliary, Structure, Reduction)>();
    shareable::<(Outcome, Core, Membership, Error)>();

    let graph = &cycle(101);
    thread::scope(|scope| {
        let solve =
            |engine| scope.spawn(move || Fractional::solve(&mut Context::new(), graph, engine));
        let workers = [[Engine::Flow, Engine::LpSolve]; 4].concat().into_iter().map(solve);
        for worker in workers.collect::<Vec<_>>() {
            assert_eq!(worker.join().unwrap().unwrap().value().to_string(), "50.5");
        }
    });
}
