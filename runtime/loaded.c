#include "loaded.h"

__thread const struct rt_tables *rt_loaded;
