/* The calls of <capstab/drawing.h>. */
#include "host/vocabulary.h"

void digest_drawing(uint64_t *digest, const capstab_drawing *drawing)
{
    digest_text(digest, capstab_drawing_dot(drawing));
}

MAKES(drawing, 0, drawing,
      capstab_drawing_create(C, G, MAY("title"), MAY(s->names), NULL, NULL,
                             MAY(capstab_outcome_payoffs(s->outcome)), MAY("payoff"), 9, OUT))
MAKES(drawing_of_changes, 0, drawing,
      capstab_drawing_create_with_changes(C, G, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0, OUT))
