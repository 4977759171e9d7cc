/* A rectangle of dots. */
#ifndef EDITOR_AREA_H
#define EDITOR_AREA_H

struct area {
    int x, y, width, height;
};

#endif
