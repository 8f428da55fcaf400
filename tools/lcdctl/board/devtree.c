// SPDX-License-Identifier: GPL-2.0-only
/* Reads the running kernel's device tree, and finds the devices that were made from it. */

#include <dirent.h>
#include <endian.h>
#include <fcntl.h>
#include <libgen.h>
#include <string.h>
#include <unistd.h>

#include "board/devtree.h"
#include "device/sysfs.h"

#define MAX_PROPERTY_BYTES	1024

struct property {
	size_t size;
	union {
		char text[MAX_PROPERTY_BYTES + 1];
		__u32 cells[MAX_PROPERTY_BYTES / sizeof(__u32)];
	};
};

static struct property read_property(const char *node, const char *name)
{
	int fd = node ? open(format("%s/%s", node, name), O_RDONLY | O_CLOEXEC) : -1;
	struct property property = {};

	if (fd >= 0) {
		ssize_t size = read(fd, property.text, MAX_PROPERTY_BYTES);

		property.size = size > 0 ? size : 0;
		close(fd);
	}
	return property;
}

static int is_child_node(const struct dirent *entry)
{
	return entry->d_type == DT_DIR && entry->d_name[0] != '.';
}

/* Returns every node, in a list that ends in NULL. */
char **devtree_nodes(void)
{
	static char **nodes;
	size_t count = 1;

	if (nodes)
		return nodes;
	nodes = allocate(count + 1, sizeof(*nodes));
	nodes[0] = DEVTREE_ROOT;

	for (size_t i = 0; i < count; i++) {
		struct dirent **children;
		int found = scandir(nodes[i], &children, is_child_node, versionsort);

		if (found <= 0)
			continue;
		nodes = reallocarray(nodes, count + found + 1, sizeof(*nodes));
		if (!nodes)
			fail("out of memory");
		for (int child = 0; child < found; child++)
			nodes[count++] = format("%s/%s", nodes[i], children[child]->d_name);
		nodes[count] = NULL;
	}
	return nodes;
}

char **nodes_with(const char *property)
{
	char **nodes = devtree_nodes(), **found;
	size_t count = 0;

	while (nodes[count])
		count++;
	found = allocate(count + 1, sizeof(*found));
	for (count = 0; *nodes; nodes++)
		if (node_has(*nodes, property))
			found[count++] = *nodes;
	return found;
}

const char *node_path(const char *node)
{
	return node + strlen(DEVTREE_ROOT);
}

const char *node_parent(const char *node)
{
	return dirname(format("%s", node));
}

bool node_has(const char *node, const char *property)
{
	return node && exists(node, property);
}

/* Returns the property's first string, or NULL. */
const char *node_string(const char *node, const char *property)
{
	struct property value = read_property(node, property);

	return value.size ? format("%s", value.text) : NULL;
}

/* Returns all of the property's strings, in a list that ends in NULL. */
const char **node_strings(const char *node, const char *property)
{
	struct property value = read_property(node, property);
	const char **strings = allocate(value.size + 1, sizeof(*strings));
	size_t count = 0;

	for (size_t at = 0; at < value.size; at += strlen(value.text + at) + 1)
		strings[count++] = format("%s", value.text + at);
	return strings;
}

bool node_lists(const char *node, const char *property, const char *string)
{
	return list_has(node_strings(node, property), string);
}

bool node_is_compatible(const char *node, const char *compatible)
{
	return node_lists(node, "compatible", compatible);
}

bool node_is_inside(const char *node, const char *ancestor)
{
	return node && starts_with(node, ancestor) && node[strlen(ancestor)] == '/';
}

bool node_is_enabled(const char *node)
{
	struct property status = read_property(node, "status");

	return !status.size || starts_with(status.text, "ok");
}

__u32 node_cell(const char *node, const char *property, unsigned int index, __u32 fallback)
{
	struct property value = read_property(node, property);

	return index < value.size / sizeof(__u32) ? be32toh(value.cells[index]) : fallback;
}

const char *node_with_phandle(__u32 phandle)
{
	static __u32 *phandles;
	char **nodes = devtree_nodes();
	size_t count = 0;

	if (!phandle)
		return NULL;
	if (!phandles) {
		while (nodes[count])
			count++;
		phandles = allocate(count, sizeof(*phandles));
		for (size_t i = 0; i < count; i++)
			phandles[i] = node_cell(nodes[i], "phandle", 0, 0);
	}
	for (size_t i = 0; nodes[i]; i++)
		if (phandles[i] == phandle)
			return nodes[i];
	return NULL;
}

/* Returns the node whose phandle is the property's first cell, or NULL. */
const char *node_referenced(const char *node, const char *property)
{
	return node_with_phandle(node_cell(node, property, 0, 0));
}

/* Returns the node that has this path, alias or label, or NULL. */
const char *node_named(const char *name)
{
	const char *path = name;

	if (name[0] != '/')
		path = node_string(DEVTREE_ROOT "/aliases", name);
	if (!path)
		path = node_string(DEVTREE_ROOT "/__symbols__", name);
	return path ? link_target(DEVTREE_ROOT, path) : NULL;
}

/* Returns what people call the node: "i2c1" or "spi0" if it has such a name, else its path. */
const char *node_name(const char *node)
{
	char **names = find_paths(DEVTREE_ROOT "/{aliases,__symbols__}/{i2c,i2s,spi,uart}[0-9]");

	for (; *names; names++) {
		const char *name = strrchr(*names, '/') + 1;

		if (!strcmp(node_named(name) ?: "", node))
			return name;
	}
	return node_path(node);
}

const char *device_node(const char *device)
{
	return link_target(device, "of_node");
}

static const char *find_device(const char *pattern, const char *node)
{
	for (char **link = find_paths(format("%s/of_node", pattern)); *link; link++)
		if (!strcmp(link_target(*link, ".") ?: "", node))
			return link_target(node_parent(*link), ".");
	return NULL;
}

const char *node_device(const char *node)
{
	return find_device("/sys/bus/{i2c/devices/[0-9]*,{platform,amba,spi}/devices/*}", node);
}

const char *node_adapter(const char *node)
{
	return find_device("/sys/bus/i2c/devices/i2c-*", node);
}
