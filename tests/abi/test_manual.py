"""The manual's links lead somewhere, and its C functions do what it says."""
import re

import pytest

from project import ROOT, STRICT, run

PAGES = [ROOT / "README.md", *ROOT.glob("docs/**/*.md")]

PROGRAM = """
#include <capstab/capstab.h>
#include <stdatomic.h>
#include <stdio.h>
%s
static int32_t ends[2 * 99999];

int main(void)
{
    /* An odd cycle, in which every other edge is a deal. */
    static int32_t deals[99999 / 2];
    const int32_t n = %d;
    for (int32_t e = 0; e < n; e++) {
        ends[2 * e] = e;
        ends[2 * e + 1] = (e + 1) %% n;
    }
    for (int32_t i = 0; i < n / 2; i++)
        deals[i] = 2 * i;
    (void)deals;
    capstab_graph *graph = NULL;
    if (capstab_graph_create(NULL, n, n, ends, NULL, 0, NULL, CAPSTAB_ROUNDING_REFUSE, &graph))
        return 2;
    %s
}
"""
FINDS_A_WALK = """capstab_walk *walk = NULL;
    return find_walk(graph, n / 2, deals, &walk) ||
           capstab_walk_verify(NULL, graph, n / 2, deals, walk);"""
STOPS_A_CALL = """atomic_bool stop = true;
    capstab_context *context = NULL;
    capstab_matching *matching = NULL;
    return capstab_context_create(&context) || limit(context, &stop) ||
           capstab_matching_solve(context, graph, &matching) != CAPSTAB_ERROR_CANCELLED;"""


@pytest.mark.parametrize("page, size, check", [("paper.md", 5, FINDS_A_WALK),
                                               ("embedding.md", 99999, STOPS_A_CALL)],
                         ids=["paper", "embedding"])
def test_the_functions_of_a_page_work(page, size, check, prefix, tmp_path):
    code = re.search(r"^```c\n(.*?)^```", (ROOT / "docs" / page).read_text(), re.M | re.S)[1]
    run("gcc", "-std=c11", *STRICT, f"-I{prefix}/include", "-xc", "-", f"-L{prefix}/lib",
        f"-Wl,-rpath,{prefix}/lib", "-lcapstab", "-o", tmp_path / "program",
        input=PROGRAM % (code, size, check))
    run(tmp_path / "program")


def prose(page):
    return re.sub(r"^```.*?^```", "", page.read_text(), flags=re.M | re.S)


def leads_somewhere(page, link):
    name, _, anchor = link.partition("#")
    target = page.parent / name if name else page
    if not anchor or not target.exists():
        return target.exists()
    return anchor in [re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-")
                      for heading in re.findall(r"^#+ (.*)", prose(target), re.M)]


def test_every_link_leads_to_a_file_and_a_heading():
    links = [(page, link) for page in PAGES
             for link in re.findall(r"\]\((?!https?:)([^)]+)\)", prose(page))]
    assert len(links) > 50
    assert [f"{page.name}: {link}" for page, link in links if not leads_somewhere(page, link)] == []
