/* SPDX-License-Identifier: GPL-2.0-only */
/* What the text core offers to a chip driver. Documentation/porting.rst shows how to use it. */
#ifndef TEXTLCD_H
#define TEXTLCD_H

#include <linux/pm.h>

#include "transport.h"

struct device;

int textlcd_read_size(struct device *dev, struct textlcd_layout *layout);
int devm_textlcd_register(struct device *dev, struct textlcd_chip *chip);
void textlcd_request_init(struct device *dev);
void textlcd_shutdown(struct device *dev);

extern const struct dev_pm_ops textlcd_pm_ops;

#endif /* TEXTLCD_H */
