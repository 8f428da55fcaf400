/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_LOAD_H
#define LCDCTL_LOAD_H

#include "picture/picture.h"

void picture_load(struct picture *picture, const char *path, bool every_frame);

#endif
