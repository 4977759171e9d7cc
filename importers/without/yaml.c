/* Replaces config/yaml.c in a build without libyaml. */
#include "importers/config/tree.h"

bool tree_read(struct tree *tree, struct import *job)
{
    *tree = (struct tree){.job = job};
    return cgram_error(job->report, import_place(job, 0, 0),
                       "this cgram was built with -DCGRAM_YAML=OFF, so it reads no YAML or JSON; "
                       "turn the file into a .cgram file with `cgram import` on another machine");
}
