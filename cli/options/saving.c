/* The options by which several commands save their results. */
#include "options/saving.h"

const struct option OPTION_SAVE[] = {{
    .name = "save",
    .kind = VALUE_OUTPUT,
    .value = "FILE",
    .help = "Save the result as CSV",
}};

const struct option OPTION_SAVE_MATCHING[] = {{
    .name = "save-matching",
    .kind = VALUE_OUTPUT,
    .value = "FILE",
    .help = "Save the deals as CSV, for --matching",
}};

const struct option OPTION_SAVE_PAYOFFS[] = {{
    .name = "save-payoffs",
    .kind = VALUE_OUTPUT,
    .value = "FILE",
    .help = "Save the payoffs as CSV, for --allocation",
}};

const struct option OPTION_WRITE[] = {{
    .name = "write",
    .kind = VALUE_TEXT,
    .value = "PREFIX",
    .help = "Write PREFIX.edges.csv and PREFIX.capacities.csv",
}};
