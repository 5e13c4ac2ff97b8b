/* capstab_market_read() on a workbook, which has files and pools of its own. */
#include "host/vocabulary.h"
#include "io/archives.h"

#define TEXT(text) "<c t='inlineStr'><is><t>" text "</t></is></c>"
#define SHARED "<c t='s'><v>0</v></c>"

static void prepare(const struct scene *scene, struct path *path)
{
    static const char *const sheets[] = {
        "Deals",
        "<row>" TEXT("from") TEXT("to") TEXT("value") "</row><row>" SHARED TEXT(
            "b") "<c s='2'><v>0.69999999999999996</v></c></row>",
        "Players",
        "<row>" TEXT("player") TEXT("capacity") "</row><row>" SHARED "<c><v>2</v></c></row>",
        "Costs",
        "<row>" TEXT("player") TEXT("cost") "</row><row>" SHARED "<c><v>1.5</v></c></row>",
        "Remarks",
        "<row>" SHARED "</row>",
        NULL};
    *path = path_in(&scene->folder, "market.xlsx");
    write_workbook(path->text, sheets, "<sst><si><t>a_x0001_</t></si></sst>");
}

static void release(struct path *path)
{
    EXPECT(remove(path->text) == 0);
}

FIXTURE(struct path, prepare, release)

MAKES(read_workbook, STEEP, market,
      capstab_market_read(C, NEED(OWN(struct path)->text), NULL, NULL, OUT))
