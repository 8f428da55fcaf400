// SPDX-License-Identifier: GPL-2.0-only
/* Drives and releases single GPIO lines, through their controller's character device. */

#include <fcntl.h>
#include <linux/gpio.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "board/gpio.h"

#define KEEP_DIRECTION	0

static struct gpio_v2_line_config output_config(bool high)
{
	return (struct gpio_v2_line_config){
		.flags = GPIO_V2_LINE_FLAG_OUTPUT,
		.num_attrs = 1,
		.attrs = { {
			.attr = { .id = GPIO_V2_LINE_ATTR_ID_OUTPUT_VALUES, .values = high },
			.mask = 1,
		} },
	};
}

static int controller_ioctl(const char *controller, unsigned long request, void *argument)
{
	int chip = open(controller_chardev(controller) ?: "", O_RDWR | O_CLOEXEC);
	int result;

	if (chip < 0)
		return -1;
	result = ioctl(chip, request, argument);
	close(chip);
	return result;
}

static int request_line(const char *controller, unsigned int gpio,
			struct gpio_v2_line_config config)
{
	struct gpio_v2_line_request request = {
		.offsets = { gpio },
		.num_lines = 1,
		.consumer = "lcdctl setup",
		.config = config,
	};

	return controller_ioctl(controller, GPIO_V2_GET_LINE_IOCTL, &request) ? -1 : request.fd;
}

int line_drive(const char *controller, unsigned int gpio, bool high)
{
	return request_line(controller, gpio, output_config(high));
}

int line_raise(int line)
{
	struct gpio_v2_line_values high = { .bits = 1, .mask = 1 };

	return ioctl(line, GPIO_V2_LINE_SET_VALUES_IOCTL, &high);
}

int line_hold_high(int line)
{
	struct gpio_v2_line_config config = output_config(true);

	config.flags |= GPIO_V2_LINE_FLAG_BIAS_PULL_UP;
	return ioctl(line, GPIO_V2_LINE_SET_CONFIG_IOCTL, &config);
}

bool line_was_left_high(const char *controller, unsigned int gpio)
{
	struct gpio_v2_line_config config = { .flags = KEEP_DIRECTION };
	struct gpio_v2_line_info info = { .offset = gpio };
	struct gpio_v2_line_values level = { .mask = 1 };
	int line;

	if (controller_ioctl(controller, GPIO_V2_GET_LINEINFO_IOCTL, &info) ||
	    !(info.flags & GPIO_V2_LINE_FLAG_OUTPUT))
		return false;

	line = request_line(controller, gpio, config);
	if (line < 0)
		return false;
	ioctl(line, GPIO_V2_LINE_GET_VALUES_IOCTL, &level);
	close(line);
	return level.bits;
}

void line_make_input(const char *controller, unsigned int gpio)
{
	struct gpio_v2_line_config config = { .flags = GPIO_V2_LINE_FLAG_INPUT };
	int line;

	if (pin_bus(controller, gpio) || pin_consumer(controller, gpio))
		return;

	line = request_line(controller, gpio, config);
	if (line < 0)
		warn("cannot make GPIO %u an input again", gpio);
	else
		close(line);
}
