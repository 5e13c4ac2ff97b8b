//! Numbers, graphs and files.

mod common;

use std::{env, fs, process};

use capstab::*;
use common::*;

#[test]
fn numbers_are_exact() -> Result<()> {
    let cx = &mut Context::new();
    assert_eq!(texts(&*Numbers::from_floats(cx, &[0.1, 1e-3])?), "0.1 0.001");
    let numbers = Numbers::from_texts(cx, &["-2/3", "5.50"])?;
    let third = numbers.get(0).unwrap();
    assert_eq!(format!("{numbers:?}|{third:6}|{third:.2}"), "[-2/3, 5.5]|  -2/3|-0.67");
    assert!(numbers.get(2).is_none() && Numbers::from_scaled(cx, &[], 0)?.is_empty());
    Ok(())
}

#[test]
fn every_form_of_weights_gives_the_same_graph() -> Result<()> {
    let cx = &mut Context::new();
    let parts = Graph::builder(3, &[[1, 0], [1, 2]]).capacities(&[1, 2, 0]);
    for builder in [
        parts.scaled_weights(&[1, 25], 1),
        parts.float_weights(&[0.1, 2.5]),
        parts.text_weights(&["1e-1", "2.5"]),
    ] {
        let graph = builder.build(cx)?;
        assert_eq!((graph.ends(), graph.capacities()), (&[[1, 0], [1, 2]][..], &[1, 2, 0][..]));
        assert_eq!((graph.scaled_weights(), graph.rounding_error()), ((&[1, 25][..], 1), 0.0));
        assert_eq!(texts(graph.weights()), "0.1 2.5");
        assert_eq!((graph.find_edge(2, 1), graph.find_edge(0, u32::MAX)), (Some(1), None));
    }
    let wide = parts.float_weights(&[1e-20, 1.0]);
    assert!(wide.build(cx)?.rounding_error() > 0.0);
    assert_fails(wide.rounding(Rounding::Refuse).build(cx), ErrorKind::Input, "digits");
    Ok(())
}

#[test]
fn graphs_derive_from_graphs() -> Result<()> {
    let (cx, graph) = (&mut Context::new(), path(&[4, 5]));
    let rest = graph.remove_vertices(cx, &[0])?;
    assert_eq!(format!("{:?}", rest.graph), "Graph { vertex_count: 2, edge_count: 1, .. }");
    assert_eq!(
        (rest.vertex_map, rest.edge_map),
        (vec![None, Some(0), Some(1)], vec![None, Some(0)])
    );
    let roomy = graph.replace_capacities(cx, &[1, 2, 1])?;
    assert_eq!(Matching::solve(cx, &roomy)?.edges(), [0, 1]);
    Ok(())
}

#[test]
fn an_empty_graph_has_empty_answers() -> Result<()> {
    let cx = &mut Context::new();
    let graph = Graph::builder(0, &[]).weights(&[]).capacities(&[]).build(cx)?;
    assert!(graph.ends().is_empty() && graph.capacities().is_empty());
    assert!(Matching::solve(cx, &graph)?.vertex_blossoms().is_empty());
    assert!(Fractional::solve(cx, &graph, Engine::Auto)?.halves().is_empty());
    assert!(Market::new(cx, &graph, Some(&[]), None)?.names().is_empty());
    Ok(())
}

#[test]
fn a_market_is_read_with_its_options_and_tables() -> Result<()> {
    let cx = &mut Context::new();
    let table = "source,target,price\nZoë,Bob,1.5\nBob,Zoë,2\nBob,Cy,1\n".as_bytes();
    assert_fails(Market::parse(cx, table, None, None), ErrorKind::Input, "duplicates");
    assert_fails(Options::new(cx, &[("duplicates", "mean")]), ErrorKind::Argument, "sum");
    assert!(Options::names().any(|name| name == "duplicates"));

    let options = Options::new(cx, &[("duplicates", "sum"), ("weight-column", "price")])?;
    let mut market = Market::parse(cx, table, Some(b"vertex,capacity\nBob,2\n"), Some(&options))?;
    assert_eq!(market.names(), ["Zoë", "Bob", "Cy"]);
    assert_eq!((market.find_vertex("Cy"), market.find_vertex("C\0y")), (Some(2), None));
    assert_eq!(market.graph().capacities(), [1, 2, 1]);
    assert_eq!(texts(market.graph().weights()), "3.5 1");
    assert!(market.weight_column().unwrap().contains("price") && market.tally(Tally::Merged) == 1);
    assert!(market.account().ends_with('\n') && market.notes().contains("merged"));

    assert!(market.matching().is_none() && market.allocation().is_none());
    let shares = b"source,target,source_share,target_share\nCy,Bob,0.25,0.75\n";
    market.parse_table(cx, Table::Shares, shares, None)?;
    assert_eq!(market.matching(), Some(&[1][..]));
    assert_eq!(texts(market.shares().unwrap()), "0.75 0.25");
    Ok(())
}

#[test]
fn what_is_written_reads_back() -> Result<(), Box<dyn std::error::Error>> {
    let cx = &mut Context::new();
    let folder = env::temp_dir().join(format!("capstab-rust-{}", process::id()));
    fs::create_dir_all(&folder)?; // A run that failed may have had the same process id.
    let graph = path(&[4, 5]).replace_capacities(cx, &[1, 2, 3])?;
    let market = Market::new(cx, &graph, Some(&["a", "b,\"", "c"]), None)?;
    let payoffs = Numbers::from_floats(cx, &[0.5])?;
    market.write_csv(cx, folder.join("m"))?;
    market.write_graphml(cx, folder.join("m.graphml"), Some(&[1]))?;
    market.write_edges(cx, folder.join("deals.csv"), &[0], None)?;
    market.write_vertices(cx, folder.join("payoffs.csv"), &[2], Some((&["payoff"], &payoffs)))?;

    let (edges, capacities) = (folder.join("m.edges.csv"), folder.join("m.capacities.csv"));
    let csv = Market::read(cx, &edges, Some(&capacities), None)?;
    assert_eq!((csv.names(), csv.graph().capacities()), (market.names(), &[1, 2, 3][..]));
    assert_fails(csv.write_bytes(cx, &edges, b"lost"), ErrorKind::File, "m.edges.csv");
    let mut graphml = Market::read(cx, folder.join("m.graphml"), None, None)?;
    assert_eq!((graphml.format(), graphml.matching()), ("graphml", Some(&[1][..])));
    graphml.read_table(cx, Table::Matching, folder.join("deals.csv"), None)?;
    graphml.read_table(cx, Table::Allocation, folder.join("payoffs.csv"), None)?;
    assert_eq!(graphml.matching(), Some(&[0][..]));
    assert_eq!(texts(graphml.allocation().unwrap()), "0 0 0.5");

    fs::remove_dir_all(&folder)?;
    assert_fails(Market::read(cx, &edges, None, None), ErrorKind::File, "m.edges.csv");
    Ok(())
}

#[test]
fn a_drawing_shows_its_title_and_marks() -> Result<()> {
    let (cx, graph) = (&mut Context::new(), path(&[1]));
    let mut drawing = Drawing::default();
    drawing.title = Some("Harbour");
    drawing.names = Some(&["Ada", "Bob"]);
    let plain = drawing.to_dot(cx, &graph)?;
    assert!(plain.contains("Harbour") && plain.contains("Bob") && !plain.contains("dashed"));
    let marks = [Marks::HALF | Marks::WALK];
    drawing.edge_marks = Some(&marks);
    assert!(drawing.to_dot(cx, &graph)?.contains("dashed"));
    drawing.vertex_marks = Some(&[Marks::REMOVED]);
    assert_fails(drawing.to_dot(cx, &graph), ErrorKind::Argument, "1 vertex marks where 2");
    Ok(())
}
