/* The options of every command, and --verify and --proof, which most have. */
#include "options/common.h"

#include "options/reading.h"

const struct option OPTION_VERIFY[] = {{
    .name = "verify",
    .help = "Run the independent checker on the proof",
    .details = "Fail if it objects. Of a stabilizer, it checks that the set works, and the lower "
               "bound up to the certified one.",
}};

const struct option OPTION_PROOF[] = {{
    .name = "proof",
    .help = "Print JSON that `capstab verify` can check",
    .details = "It implies --json, and adds the key proof.",
    .scope = ": that answer has no saved proof",
}};

const struct option OPTION_DRAW[] = {{
    .name = "draw",
    .kind = VALUE_OUTPUT,
    .value = "FILE",
    .help = "Draw the answer: .dot, .svg, .png or .pdf",
    .details = "The ending may also be .gv. An image needs Graphviz.",
}};

const struct option OPTION_DRAW_LIMIT[] = {{
    .name = "draw-limit",
    .kind = VALUE_COUNT,
    .value = "N",
    .help = "Draw at most N players; 30 by default",
    .needs = OPTION_DRAW,
}};

const struct option OPTION_JSON[] = {{
    .name = "json",
    .help = "Print one JSON object",
    .details = "The keys are listed in docs/cli.md of the source distribution.",
}};

const struct option OPTION_ALL[] = {{
    .name = "all",
    .help = "Print long lists in full",
}};

const struct option OPTION_TIME_LIMIT[] = {{
    .name = "time-limit",
    .kind = VALUE_REAL,
    .value = "SECONDS",
    .help = "Stop a search at its best, or else give up",
    .details = "A search for a minimum ends with the best set so far. Any other solver fails "
               "when it has run this long.",
}};

const struct option OPTION_THREADS[] = {{
    .name = "threads",
    .kind = VALUE_COUNT,
    .value = "N",
    .help = "Use at most N threads; all cores by default",
    .details = "The answer is the same for any number.",
}};

const struct option OPTION_TIMING[] = {{
    .name = "timing",
    .help = "Add the seconds spent reading and solving",
}};

const struct option OPTION_QUIET[] = {{
    .name = "quiet",
    .help = "Print no notes and no progress",
}};

const struct option *const COMMON_OPTIONS[] = {
    OPTION_CAPACITIES, OPTION_DRAW,    OPTION_DRAW_LIMIT, OPTION_JSON,  OPTION_ALL,
    OPTION_TIME_LIMIT, OPTION_THREADS, OPTION_TIMING,     OPTION_QUIET, NULL,
};
