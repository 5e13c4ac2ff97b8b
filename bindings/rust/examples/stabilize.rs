//! Takes a market from unstable to stabilized to fair payoffs.
//!
//!     cargo run --example stabilize [GRAPH]

use std::process::ExitCode;
use std::time::Duration;

use capstab::{Context, Market, Outcome, Result, Stability, Stabilizer, DEFAULT_TOLERANCE};

const SAMPLE: &str = "source,target,weight
Alder,Birch,8
Birch,Cedar,6
Cedar,Elm,10
Cedar,Fir,7
Elm,Fir,7
";

fn run() -> Result<()> {
    let cx = &mut Context::new().with_time_limit(Duration::from_secs(60));
    let market = match std::env::args_os().nth(1) {
        Some(path) => Market::read(cx, path, None, None)?,
        None => Market::parse(cx, SAMPLE.as_bytes(), None, None)?,
    };
    let (graph, names) = (market.graph(), market.names());
    let name = |vertex: u32| names[vertex as usize].escape_debug();

    let stability = Stability::solve(cx, graph, None)?;
    println!("value: {}\nstable: {}", stability.value(), stability.is_stable());

    let stabilizer = Stabilizer::solve(cx, graph, Duration::from_secs(10))?;
    stabilizer.verify(cx, graph)?;
    for &vertex in stabilizer.vertices() {
        println!("remove: {}", name(vertex));
    }

    let stabilized = stabilizer.apply(cx, graph)?;
    let deals = Some(stabilizer.edges());
    let outcome = Outcome::solve_balanced(cx, &stabilized, deals, DEFAULT_TOLERANCE)?;
    let payoffs = outcome.payoffs().expect("a stabilized market has an outcome");
    for (vertex, payoff) in (0..).zip(payoffs.iter()) {
        println!("{} gets {payoff:.2}", name(vertex));
    }
    Ok(())
}

fn main() -> ExitCode {
    match run() {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("stabilize: {error}");
            ExitCode::FAILURE
        }
    }
}
