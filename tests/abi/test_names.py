"""Every released name and argument of Python and Rust is there, and every option and JSON key."""
import shutil

from names import losses, offered
from project import ROOT


def test_nothing_that_was_released_is_lost(prefix):
    assert losses(offered(prefix)) == []


def test_a_loss_in_either_binding_is_caught(prefix, tmp_path):
    for folder, name, old, new in [("python/capstab", "_write.py", "prefix", "stem"),
                                   ("rust/src", "graph.rs", "fn find_edge", "fn edge")]:
        path = shutil.copytree(ROOT / "bindings" / folder, tmp_path / "bindings" / folder) / name
        path.write_text(path.read_text().replace(old, new))
    assert losses(offered(prefix, tmp_path)) == [
        "python write_csv: 1: prefix",
        "rust GraphRef: fn find_edge(&self, u: u32, v: u32) -> Option<u32>"]
