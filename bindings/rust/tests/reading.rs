//! Files as people have them, and errors as data.
use capstab::{Context, Graph, Market, Options, Part, Result, Table};

#[test]
fn a_matrix_and_two_sides_are_read() -> Result<()> {
    let cx = &mut Context::new();
    let matrix = Market::parse(cx, b",K,L\na,$1.50,\nb,$2,$3\n", None, None)?;
    assert_eq!((matrix.format(), matrix.graph().edge_count()), ("matrix", 3));

    let options = Options::new(cx, &[("two-sided", "yes")])?;
    let mut staff = Market::parse(cx, b"cost,worker,job\n5,1,1\n", None, Some(&options))?;
    assert_eq!((staff.names(), staff.labels()), (vec!["worker 1", "job 1"], vec!["1", "1"]));
    assert_eq!((staff.side(1), staff.columns()), (Some(1), [Some(1), Some(2), Some(0)]));
    assert_eq!(staff.diagnostics().last().unwrap().option.as_deref(), Some("minimize"));
    staff.parse_table(cx, Table::Minimums, b"job,minimum\n1,1\n", None)?;
    staff.parse_table(cx, Table::Protected, b"vertex\nworker 1\n", None)?;
    assert_eq!(staff.minimums(), Some(&[-1, 1][..]));
    assert_eq!(staff.protected(), Some(&[0][..]));
    assert!(staff.costs().is_none());
    Ok(())
}

#[test]
fn an_error_is_data() {
    let cx = &mut Context::new();
    let error = Market::parse(cx, b"from,to,w\na,b,1\nb,a,2\n", None, None).unwrap_err();
    let found = error.diagnostic();
    assert_eq!((found.code.as_str(), found.line), ("duplicate-edge", Some(3)));
    assert!(found.to_string().ends_with(r#"use ("duplicates", "sum" or "max" or "min")"#));
    assert!(error.to_string().ends_with("use --duplicates sum, max or min"));

    let builder = Graph::builder(2, &[[0, 1]]).weights(&[-1]);
    let error = builder.build(cx).unwrap_err();
    assert!(matches!(error.diagnostic().parts[1], Part::Edge(0, _)));
    assert!(builder.signed().build(cx).is_ok());
}
