/* The calls of <capstab/structure.h>. */
#include "host/vocabulary.h"

void digest_structure(uint64_t *digest, const capstab_structure *structure)
{
    digest_integer(digest, capstab_structure_shape(structure));
    digest_integer(digest, capstab_structure_root(structure) + 1);
    digest_walk(digest, capstab_structure_walk(structure));
    digest_walk(digest, capstab_structure_path(structure));
    digest_walk(digest, capstab_structure_blossom(structure, 0));
    digest_walk(digest, capstab_structure_blossom(structure, 1));
}

MAKES(structure_of_walk, LOCAL, structure,
      capstab_structure_create(C, NEED(capstab_auxiliary_graph(s->auxiliary)),
                               LIST(s->lifted_matching), NEED(s->lifted), OUT))
