//! Files as people have them, and errors as data.
use capstab::{Assignment, Context, Graph, Market, Options, Part, Result, Rules, Table};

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

/// A file, the options for it, and the best value.
type Case = (&'static str, &'static [(&'static str, &'static str)], &'static str);

const CASES: &[Case] = &[
    ("# deals\na b {'weight': 5}\nc d {'weight': 4}\n", &[], "9"),
    ("7 9\n3 1\n", &[("format", "matrix")], "12"),
    ("from,to,fit\na,b,12.5%\n", &[], "0.125"),
    ("3 3\n0 1 1\n1 0 1\n1 2 5\n-1 -1 -1\n", &[("mutual", "yes")], "1"),
    ("<gexf><graph><edge source='a' target='b' weight='0x1.4p+2'/></graph></gexf>", &[], "5"),
    (r#"{"links": [{"source": "a", "target": "b", "value": 2.5}]}"#, &[], "2.5"),
    ("graph [ node [ id a ] node [ id b ] edge [ source a target b value 3 ] ]", &[], "3"),
    ("Title\n*Vertices 2\n*Arcs :1 x\n1 2 3\n*Arcs :2 y\n1 2 4\n", &[("network", "y")], "4"),
    ("%%MatrixMarket matrix array unsigned-integer general\n1 2\n6\n8\n", &[], "8"),
];

fn best(cx: &mut Context, market: &Market, rules: &Rules) -> Result<String> {
    Ok(Assignment::solve(cx, market.graph(), rules)?.value().unwrap().to_string())
}

#[test]
fn every_kind_of_text_has_its_value() -> Result<()> {
    let cx = &mut Context::new();
    for (text, settings, value) in CASES {
        let options = Options::new(cx, settings)?;
        let market = Market::parse(cx, text.as_bytes(), None, Some(&options))?;
        assert_eq!(best(cx, &market, &Rules::new())?, *value, "{text}");
    }
    Ok(())
}

#[test]
fn archives_and_workbooks_are_read_by_path() -> Result<()> {
    let cx = &mut Context::new();
    for (file, value) in [("deals.csv.xz", "9"), ("deals.xlsx", "16")] {
        let market = Market::read(cx, format!("tests/files/{file}"), None, None)?;
        assert_eq!(best(cx, &market, &Rules::new())?, value, "{file}");
    }
    Ok(())
}

#[test]
fn the_option_that_an_error_names_leads_to_the_least_cost() -> Result<()> {
    let cx = &mut Context::new();
    let costs = b",K,L\na,Inf,1\nb,2,9\n";
    let error = Market::parse(cx, costs, None, None).unwrap_err();
    let options = Options::new(cx, &[(error.diagnostic().option.as_deref().unwrap(), "yes")])?;
    let market = Market::parse(cx, costs, None, Some(&options))?;
    assert_eq!(best(cx, &market, &Rules::new().minimize())?, "3");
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
