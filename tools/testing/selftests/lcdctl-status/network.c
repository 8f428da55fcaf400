// SPDX-License-Identifier: GPL-2.0-only
/* The address that shows, as interfaces and routes come and go. */

#include <sys/mount.h>
#include <sys/stat.h>

#include "../kselftest_harness.h"
#include "status.h"

FIXTURE(network) {
	struct sim *sim;
	pid_t status;
};

FIXTURE_SETUP(network)
{
	enter_machine();
	run_ip("link set lo up");
	self->sim = plug("lcd20x2");
	self->status = start_status("[page]\n{address}\n{interface}\n");
}

FIXTURE_TEARDOWN(network)
{
	EXPECT_EQ(0, stop_status(self->status));
}

#define EXPECT_GLASS(text)	EXPECT_TRUE(comes_to_show(self->sim, text, UPDATE_MS))

TEST_F(network, comes_and_goes)
{
	EXPECT_GLASS("No network\n");
	add_interface("eth0", "10.0.0.7/24");
	EXPECT_GLASS("10.0.0.7\neth0");
	run_ip("address flush dev eth0");
	run_ip("address add 10.0.0.8/24 dev eth0");
	EXPECT_GLASS("10.0.0.8\neth0");
	run_ip("link set eth0 down");
	EXPECT_GLASS("No network\n");
}

TEST_F(network, the_default_route_decides)
{
	add_interface("docker0", "172.17.0.1/16");
	add_interface("wlan0", "10.0.1.7/24");
	add_interface("eth0", "10.0.2.7/24");
	run_ip("route add default via 10.0.1.1 metric 600");
	EXPECT_GLASS("10.0.1.7\nwlan0");
	run_ip("route add default via 10.0.2.1 metric 100");
	EXPECT_GLASS("10.0.2.7\neth0");

	/* A cable that is pulled leaves the address and the route in place. */
	ASSERT_EQ(0, mount("sys", "/tmp", "sysfs", 0, NULL));
	ASSERT_EQ(0, write_file("/tmp/class/net/eth0/carrier", "0"));
	ASSERT_EQ(0, umount("/tmp"));
	EXPECT_GLASS("10.0.1.7\nwlan0");
}

TEST_F(network, of_several_addresses_the_routed_one_shows)
{
	add_interface("eth0", "169.254.3.4/16");
	EXPECT_GLASS("169.254.3.4\neth0");
	run_ip("address add 10.0.1.7/24 dev eth0");
	EXPECT_GLASS("10.0.1.7\neth0");
	run_ip("address add 10.0.2.7/24 dev eth0");
	run_ip("address add 10.0.2.8/24 dev eth0");
	run_ip("route add default via 10.0.2.1");
	EXPECT_GLASS("10.0.2.7\neth0");
	run_ip("route replace default via 10.0.2.1 src 10.0.2.8");
	EXPECT_GLASS("10.0.2.8\neth0");
}

TEST_F(network, an_alias_counts_as_its_interface)
{
	add_interface("eth0", "192.168.7.2/24");
	run_ip("address add 10.0.0.5/24 dev eth0 label eth0:1");
	run_ip("route add default via 10.0.0.1");
	EXPECT_GLASS("10.0.0.5\neth0");
}

TEST(without_a_route_a_port_comes_before_a_bridge)
{
	struct sim *sim = plug("lcd20x2");

	enter_machine();
	add_interface("docker0", "172.17.0.1/16");
	add_interface("eth0", "10.0.0.7/24");
	hide_folder("/sys/class/net");
	ASSERT_EQ(0, mkdir("/sys/class/net/eth0", 0755));
	ASSERT_EQ(0, mkdir("/sys/class/net/eth0/device", 0755));

	EXPECT_QUIET("status", "--once");
	EXPECT_STREQ(HOST "\n10.0.0.7", sim_text(sim));
}

TEST_F(network, ipv6_shows_where_it_is_the_way_out)
{
	add_interface("eth0", "fe80::7/64");
	sleep_ms(UPDATE_MS);
	EXPECT_GLASS("No network\n");

	add_interface("docker0", "172.17.0.1/16");
	run_ip("address add 2001:db8:1:2:aaaa:bbbb:cccc:dddd/64 dev eth0");
	run_ip("-6 route add default via fe80::1 dev eth0");
	EXPECT_TRUE(comes_to_show(self->sim, "2001:db8:1:2:aaaa:\nbbbb:cccc:dddd", ROUND_MS));
	run_ip("address add 10.0.0.7/24 dev eth0");
	EXPECT_TRUE(comes_to_show(self->sim, "10.0.0.7\neth0", ROUND_MS));
}

TEST_HARNESS_MAIN
