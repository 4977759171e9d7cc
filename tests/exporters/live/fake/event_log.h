/* Maps a bench's file, and replays its log into the controller model. */
#ifndef CGRAM_FAKE_EVENT_LOG_H
#define CGRAM_FAKE_EVENT_LOG_H

#include "bench.h"

/* Start with {0}. */
struct replay {
    struct cgram_model *model;
    int64_t done, power_ns;
    unsigned levels;
    uint8_t answer;
};

struct bench *bench_map(const char *folder);
/* Runs the next event. False if there is none. */
bool replay_step(struct replay *replay, const struct bench *bench);

#endif
