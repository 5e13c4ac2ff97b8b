//! Graphs whose answers are known. Each test program uses some of them.
#![allow(dead_code)]

use capstab::{Context, ErrorKind, Graph, NumbersRef, Result};

/// The paper's Figure 1: the vertices t u v x y z a b c are 0 to 8.
pub fn figure_1() -> Graph {
    let ends = [[0, 1], [1, 2], [2, 3], [3, 4], [3, 5], [4, 5], [6, 7], [7, 8], [8, 2]];
    Graph::builder(9, &ends)
        .scaled_weights(&[10, 10, 10, 10, 10, 10, 10, 5, 10], 1)
        .capacities(&[1, 1, 2, 2, 1, 1, 1, 2, 1])
        .build(&mut Context::new())
        .unwrap()
}

pub const FIGURE_1_BOLD: &[u32] = &[1, 3, 4, 6, 8];

/// The paper's Figure 3, which is unstable although its core is not empty.
pub fn figure_3() -> Graph {
    let ends = [[0, 1], [0, 2], [1, 2], [1, 3], [2, 3]];
    Graph::builder(4, &ends).capacities(&[2, 2, 2, 1]).build(&mut Context::new()).unwrap()
}

/// Edge `e` joins `e` to the next vertex, and weighs 1.
pub fn cycle(n: u32) -> Graph {
    let ends: Vec<_> = (0..n).map(|v| [v, (v + 1) % n]).collect();
    Graph::builder(n as usize, &ends).build(&mut Context::new()).unwrap()
}

pub fn path(weights: &[i64]) -> Graph {
    let ends: Vec<_> = (0..weights.len() as u32).map(|v| [v, v + 1]).collect();
    Graph::builder(ends.len() + 1, &ends).weights(weights).build(&mut Context::new()).unwrap()
}

pub fn texts(numbers: &NumbersRef) -> String {
    numbers.iter().map(|number| number.to_string()).collect::<Vec<_>>().join(" ")
}

#[track_caller]
pub fn assert_fails<T: std::fmt::Debug>(result: Result<T>, kind: ErrorKind, words: &str) {
    let error = result.unwrap_err();
    assert!(error.kind() == kind && error.to_string().contains(words), "{error:?}");
}
