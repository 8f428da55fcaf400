/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_DEVTREE_H
#define LCDCTL_DEVTREE_H

#include "util.h"

#define DEVTREE_ROOT	"/sys/firmware/devicetree/base"

/* A node is its folder under DEVTREE_ROOT. NULL is a node with no properties. */
char **devtree_nodes(void);
char **nodes_with(const char *property);
const char *node_path(const char *node);
const char *node_parent(const char *node);
bool node_has(const char *node, const char *property);
const char *node_string(const char *node, const char *property);
const char **node_strings(const char *node, const char *property);
bool node_lists(const char *node, const char *property, const char *string);
bool node_is_inside(const char *node, const char *ancestor);
bool node_is_compatible(const char *node, const char *compatible);
bool node_is_enabled(const char *node);
__u32 node_cell(const char *node, const char *property, unsigned int index, __u32 fallback);
const char *node_with_phandle(__u32 phandle);
const char *node_referenced(const char *node, const char *property);
const char *node_named(const char *name);
const char *node_name(const char *node);

/* A device is its folder under /sys/devices. */
const char *node_device(const char *node);
const char *node_adapter(const char *node);
const char *device_node(const char *device);

#endif
