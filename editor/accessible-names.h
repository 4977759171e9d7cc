/* Accessible names for controls that have only an icon and a tooltip. */
#ifndef EDITOR_ACCESSIBLE_NAMES_H
#define EDITOR_ACCESSIBLE_NAMES_H

/* From now on, such a control takes its tooltip as its name when it first shows. */
void accessible_names_install(void);

#endif
