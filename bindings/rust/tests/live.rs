mod common;

use capstab::{
    Context, Edits, ErrorKind, LiveMarket, Margins, Market, Result, Rounding, Subject, Usage,
};
use common::{assert_fails, cycle, path, texts};

#[test]
fn a_triangle_is_edited_and_comes_back() -> Result<()> {
    let cx = &mut Context::new();
    let mut live = LiveMarket::new(cx, &cycle(3), Rounding::Refuse)?;
    assert!(!live.is_stable());
    live.checkpoint(cx)?;
    live.add_vertex(cx, 3, 1)?;
    live.set_text_weight(cx, [3, 0], "1.25")?;
    assert_eq!((live.value().to_string(), live.is_stable()), ("2.25".into(), true));
    assert_eq!((live.partners(3), live.weight([0, 3])), (vec![0], Some((125, 2))));
    live.remove_vertex(cx, 1)?;
    let (graph, ids) = live.to_graph(cx)?;
    assert_eq!(ids, [Some(0), None, Some(1), Some(2)]);
    live.to_matching(cx)?.verify(cx, &graph)?;
    assert_fails(live.set_capacity(cx, 1, 2), ErrorKind::Input, "not in the market");
    assert_fails(live.set_weight(cx, [3, 2], -1, 0), ErrorKind::Input, "negative");
    live.set_signed(cx, true)?;
    live.set_weight(cx, [3, 2], -1, 2)?;
    assert_eq!((live.weight([2, 3]), live.weight([1, 3])), (Some((-1, 2)), None));
    live.undo(cx)?;
    assert_eq!(texts(&*live.prices(cx, None)?), "0.5 0.5 0.5");
    Ok(())
}

#[test]
fn a_table_of_edits_is_applied() -> Result<()> {
    let (cx, folder) = (&mut Context::new(), std::path::Path::new("../../examples"));
    let mut market = Market::read(cx, folder.join("market.edges.csv"), None, None)?;
    let edits = Edits::read(cx, &mut market, folder.join("day.csv"), None)?;
    let mut live = LiveMarket::new(cx, market.graph(), Rounding::Allow)?;
    (0..edits.count()).try_for_each(|index| edits.apply(cx, &mut live, index))?;
    assert_eq!((edits.line(0), edits.vertex_name(10)), (Some(2), Some("Market stall")));
    assert_eq!((live.vertex_count(), edits.text(edits.count())), (11, None));
    Ok(())
}

#[test]
fn margins_of_a_path() -> Result<()> {
    let (cx, graph) = (&mut Context::new(), path(&[4, 6, 5]));
    assert_eq!(texts(Margins::solve(cx, &graph, Subject::Players, None)?.amounts()), "3 4 5 3");
    let deals = Margins::solve(cx, &graph, Subject::Deals, Some(&[1, 0]))?;
    assert_eq!(
        (texts(deals.amounts()), deals.usages()),
        ("3 3".into(), vec![Usage::Unused, Usage::Chosen])
    );
    Ok(())
}
