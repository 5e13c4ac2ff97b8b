"""Files as people have them, through the command."""
import json


def test_two_sides_are_shown_as_written_and_read_back(capstab):
    capstab.table("staff.csv", "worker,job,value", [(1, 1, 9), (1, 2, 4), (2, 2, 8)])
    done = capstab.run("match", "staff.csv", "--two-sided", "--json", "--save", "deals.csv")
    assert json.loads(done.stdout)["matching"] == [["1", "1"], ["2", "2"]]
    done = capstab.run("check", "staff.csv", "--two-sided", "--matching", "deals.csv", "--json")
    assert set(json.loads(done.stdout)["y"]) == {"worker 1", "worker 2", "job 1", "job 2"}
    assert json.loads(done.stdout)["labels"]["job 2"] == "2"


def test_mutual_counts_the_arcs_that_it_drops(capstab):
    capstab.table("arcs.csv", "from,to", [("a", "b"), ("b", "a"), ("b", "c")])
    answer = json.loads(capstab.run("convert", "arcs.csv", "--mutual", "--json").stdout)
    assert (answer["edge_count"], answer["merged"], answer["one_way"]) == (1, 1, 1)
