// SPDX-License-Identifier: GPL-2.0-only
/* Chooses the one address to show, from the kernel's lists of addresses and routes. */

#include <arpa/inet.h>
#include <ifaddrs.h>
#include <limits.h>
#include <linux/rtnetlink.h>
#include <string.h>
#include <unistd.h>

#include "status/facts.h"

/* The kernel fits each part of a dump to the reader's buffer, from this size up. */
#define DUMP_BYTES		8192
#define IPV4_LINK_LOCAL		0xa9fe0000
#define IPV4_LINK_LOCAL_MASK	0xffff0000

/**
 * struct route - a default route
 * @interface: the name of its interface, or "" if there is no such route
 * @metric: among several routes, the kernel uses the one for which this is lowest
 * @source: the address that it asks to send from, or 0. Only for IPv4.
 * @gateway: its router, or 0. Only for IPv4.
 */
struct route {
	char interface[IF_NAMESIZE];
	__u32 metric;
	in_addr_t source;
	in_addr_t gateway;
};

struct default_routes {
	struct route ipv4;
	struct route ipv6;
};

/* The bits of an address's score. A higher bit outranks all lower ones together. */
enum score_bit {
	IS_USABLE = 1 << 0,
	IS_IPV4 = 1 << 1,
	IS_ON_HARDWARE = 1 << 2,
	IS_NOT_LINK_LOCAL = 1 << 3,
	IS_ON_IPV6_ROUTE = 1 << 4,
	IS_ON_IPV4_ROUTE = 1 << 5,
	IS_IN_GATEWAY_SUBNET = 1 << 6,
	IS_ROUTE_SOURCE = 1 << 7,
};

static void take_route(struct default_routes *routes, const struct nlmsghdr *message)
{
	const struct rtmsg *header = NLMSG_DATA(message);
	bool is_ipv4 = header->rtm_family == AF_INET;
	struct route *best = is_ipv4 ? &routes->ipv4 : &routes->ipv6;
	int size = RTM_PAYLOAD(message);
	struct route route = {};

	if (header->rtm_dst_len || header->rtm_table != RT_TABLE_MAIN ||
	    header->rtm_type != RTN_UNICAST || header->rtm_flags & RTNH_F_LINKDOWN)
		return;

	for (struct rtattr *item = RTM_RTA(header); RTA_OK(item, size);
	     item = RTA_NEXT(item, size)) {
		const __u32 *word = RTA_DATA(item);

		if (item->rta_type == RTA_OIF)
			if_indextoname(*word, route.interface);
		else if (item->rta_type == RTA_PRIORITY)
			route.metric = *word;
		else if (item->rta_type == RTA_PREFSRC && is_ipv4)
			route.source = *word;
		else if (item->rta_type == RTA_GATEWAY && is_ipv4)
			route.gateway = *word;
	}
	if (*route.interface && (!*best->interface || route.metric < best->metric))
		*best = route;
}

/* Returns whether the dump has more parts. */
static bool read_dump_part(int fd, struct default_routes *routes)
{
	struct nlmsghdr buffer[DUMP_BYTES / sizeof(struct nlmsghdr)], *message = buffer;
	ssize_t received = recv(fd, buffer, sizeof(buffer), 0);

	if (received <= 0)
		return false;
	for (size_t size = received; NLMSG_OK(message, size); message = NLMSG_NEXT(message, size)) {
		if (message->nlmsg_type != RTM_NEWROUTE)
			return false;
		take_route(routes, message);
	}
	return true;
}

static struct default_routes read_default_routes(void)
{
	const struct {
		struct nlmsghdr header;
		struct rtmsg route;
	} request = {
		.header.nlmsg_len = sizeof(request),
		.header.nlmsg_type = RTM_GETROUTE,
		.header.nlmsg_flags = NLM_F_REQUEST | NLM_F_DUMP,
	};
	int fd = socket(AF_NETLINK, SOCK_RAW | SOCK_CLOEXEC, NETLINK_ROUTE);
	struct default_routes routes = {};

	if (fd < 0)
		return routes;
	if (send(fd, &request, sizeof(request), 0) == sizeof(request))
		while (read_dump_part(fd, &routes))
			;
	close(fd);
	return routes;
}

static const struct in_addr *ipv4_of(const struct sockaddr *address)
{
	return &((const struct sockaddr_in *)address)->sin_addr;
}

static const struct in6_addr *ipv6_of(const struct sockaddr *address)
{
	return &((const struct sockaddr_in6 *)address)->sin6_addr;
}

/* This tells a port or a radio from the bridges and tunnels of containers and VPNs. */
static bool is_hardware(const char *interface)
{
	char path[PATH_MAX];

	snprintf(path, sizeof(path), "%s/sys/class/net/%s/device", facts_root, interface);
	return !access(path, F_OK);
}

static unsigned int score_of_ipv4(const struct ifaddrs *entry, const struct route *route)
{
	in_addr_t address = ipv4_of(entry->ifa_addr)->s_addr;
	in_addr_t mask = ipv4_of(entry->ifa_netmask)->s_addr;
	unsigned int score = IS_USABLE | IS_IPV4;

	if ((ntohl(address) & IPV4_LINK_LOCAL_MASK) != IPV4_LINK_LOCAL)
		score |= IS_NOT_LINK_LOCAL;
	if (address == route->source)
		score |= IS_ROUTE_SOURCE;
	if (strcmp(entry->ifa_name, route->interface))
		return score;
	if (route->gateway && (address & mask) == (route->gateway & mask))
		score |= IS_IN_GATEWAY_SUBNET;
	return score | IS_ON_IPV4_ROUTE;
}

/* Returns a mask of &enum score_bit, which is 0 for an address that must not be shown. */
static unsigned int score_of(const struct ifaddrs *entry, const struct default_routes *routes)
{
	const struct sockaddr *address = entry->ifa_addr;
	unsigned int score;

	if (!address || entry->ifa_flags & IFF_LOOPBACK || !(entry->ifa_flags & IFF_RUNNING))
		return 0;

	/* Every link has a link-local IPv6 address, so one does not prove a network. */
	if (address->sa_family == AF_INET)
		score = score_of_ipv4(entry, &routes->ipv4);
	else if (address->sa_family == AF_INET6 && !IN6_IS_ADDR_LINKLOCAL(ipv6_of(address)))
		score = IS_USABLE | IS_NOT_LINK_LOCAL;
	else
		return 0;

	if (score & IS_NOT_LINK_LOCAL && !strcmp(entry->ifa_name, routes->ipv6.interface))
		score |= IS_ON_IPV6_ROUTE;
	if (is_hardware(entry->ifa_name))
		score |= IS_ON_HARDWARE;
	return score;
}

static struct network describe(const struct ifaddrs *entry)
{
	const struct sockaddr *address = entry->ifa_addr;
	struct network network;

	snprintf(network.interface, sizeof(network.interface), "%s", entry->ifa_name);
	if (address->sa_family == AF_INET)
		inet_ntop(AF_INET, ipv4_of(address), network.address, sizeof(network.address));
	else
		inet_ntop(AF_INET6, ipv6_of(address), network.address, sizeof(network.address));
	return network;
}

struct network network_read(void)
{
	struct default_routes routes = read_default_routes();
	struct network network = {};
	struct ifaddrs *entries;
	unsigned int best = 0;

	if (getifaddrs(&entries))
		return network;
	for (const struct ifaddrs *entry = entries; entry; entry = entry->ifa_next) {
		unsigned int score;

		/* An alias such as eth0:1 is listed by that label, but its routes name eth0. */
		*strchrnul(entry->ifa_name, ':') = '\0';
		score = score_of(entry, &routes);
		if (score > best) {
			best = score;
			network = describe(entry);
		}
	}
	freeifaddrs(entries);
	return network;
}
