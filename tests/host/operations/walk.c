/* The calls of <capstab/walk.h>. */
#include "host/vocabulary.h"

void digest_walk(uint64_t *digest, const capstab_walk *walk)
{
    DIGEST_ARRAY(capstab_walk_vertices, walk);
    DIGEST_ARRAY(capstab_walk_edges, walk);
}

MAKES(walk, BRIEF, walk, capstab_walk_create(C, G, 2, NEED(s->ends), OUT))
DOES(walk_check, BRIEF, capstab_walk_verify(C, G, LIST(s->best), NEED(s->walk)))
DOES(walk_classes, BRIEF,
     capstab_walk_classify(C, G, LIST(s->best), NEED(s->walk), NEED((uint32_t *)IDS(0))))
MAKES(walk_gain, BRIEF, numbers, capstab_walk_gain(C, G, LIST(s->best), NEED(s->walk), OUT))
MAKES(walk_epsilon, BRIEF, numbers,
      capstab_walk_max_epsilon(C, G, LIST(s->best), NEED(s->walk), OUT))
MAKES(walk_augmentation, BRIEF, numbers,
      capstab_walk_augment(C, G, LIST(s->best), NEED(s->walk), NEED(s->epsilon), OUT))
MAKES(walk_search, LOCAL, walk, capstab_walk_search(C, CALM, LIST(s->kept), s->exposed, 30, OUT))
MAKES(walk_traceback, BRIEF, walk,
      capstab_walk_traceback(C, G, NEED(s->return_trip), s->ends[0], OUT))
