// SPDX-License-Identifier: GPL-2.0-only
/* /dev/lcdsim: an open file is a handle on one chip of one rig. */
#include <linux/completion.h>
#include <linux/fs.h>
#include <linux/kref.h>
#include <linux/miscdevice.h>
#include <linux/module.h>
#include <linux/slab.h>
#include <linux/uaccess.h>

#include "parallel.h"

#define UNPLUG_TIMEOUT	HZ

struct handle {
	struct sim_chip *chip;
	unsigned int generation;
	bool unplug_on_close;
	struct work_struct unplug;
	struct completion unplugged;
	struct kref users;
};

static struct workqueue_struct *unplug_queue;

static int power_up(struct sim_chip *chip, const struct sim_request *request)
{
	struct sim_rig *rig = chip->rig;
	char *overrides = NULL;
	int error;

	if (request->buffer)
		overrides = strndup_user(u64_to_user_ptr(request->buffer), PAGE_SIZE);
	if (IS_ERR(overrides))
		return PTR_ERR(overrides);

	flush_workqueue(unplug_queue);
	/* A probe that is stalled on the bus holds plug_lock, so let it finish first. */
	sim_rig_clear_faults(rig);
	mutex_lock(&rig->plug_lock);
	error = sim_rig_power_up(rig, request->a, chip, overrides);
	mutex_unlock(&rig->plug_lock);
	kfree(overrides);
	return error;
}

static int open_chip(struct handle *handle, const struct sim_request *request)
{
	struct sim_chip *chip = sim_chip_find(request->name);
	struct sim_rig *rig;
	int error;

	if (!chip)
		return -ENOENT;
	if (handle->chip)
		return -EBUSY;

	rig = chip->rig;
	if (request->operation == SIM_OP_POWER_UP) {
		error = power_up(chip, request);
		if (error)
			return error;
		handle->unplug_on_close = true;
	}
	if (!READ_ONCE(rig->up))
		return -ENODEV;

	handle->chip = chip;
	handle->generation = READ_ONCE(rig->generation);
	return 0;
}

/* False once the rig has been unplugged, even if it was plugged in again. */
static bool is_current(struct handle *handle)
{
	return handle->chip && handle->generation == READ_ONCE(handle->chip->rig->generation);
}

static int plug(struct handle *handle, u32 operation, const char *part)
{
	struct sim_rig *rig = handle->chip->rig;
	int error = 0;

	if (operation == SIM_OP_UNPLUG && is_current(handle))
		sim_rig_clear_faults(rig);

	mutex_lock(&rig->plug_lock);
	if (!is_current(handle))
		error = -ENODEV;
	else if (operation == SIM_OP_ADD)
		error = sim_rig_add(rig, part);
	else if (operation == SIM_OP_REMOVE)
		error = sim_rig_remove(rig, part);
	else
		sim_rig_unplug(rig);
	mutex_unlock(&rig->plug_lock);

	if (operation == SIM_OP_ADD)
		wait_for_device_probe();
	return error;
}

static int set_fault(struct sim_chip *chip, const struct sim_request *request)
{
	if (request->a > SIM_STALL || (!chip->address && request->a != SIM_STALL))
		return -EINVAL;

	if (request->a == SIM_NEVER_ACKS)
		chip->never_acks = true;
	else
		chip->pending = (struct sim_pending_fault){
			.armed = true,
			.fault = request->a,
			.bytes_left = request->b,
			.persistent = request->c,
		};
	return 0;
}

static int break_part(struct sim_rig *rig, const char *name)
{
	struct sim_part *part = sim_part_find(rig, name);

	if (!part)
		return -ENOENT;
	WRITE_ONCE(part->broken, true);
	return 0;
}

static int copy_events(struct sim_chip *chip, struct sim_event *events, unsigned int room)
{
	if (chip->event_count > SIM_MAX_EVENTS)
		return -EOVERFLOW;
	if (room && chip->event_count)
		memcpy(events, chip->events, min(room, chip->event_count) * sizeof(*events));
	return chip->event_count;
}

static bool model_can(struct sim_chip *chip, u32 operation)
{
	switch (operation) {
	case SIM_OP_FALSE_PULSE:
	case SIM_OP_START:
		return chip->ops->model == SIM_ST7066U;
	case SIM_OP_CELLS:
	case SIM_OP_PICTURE:
		return chip->text;
	case SIM_OP_CORRUPT:
	case SIM_OP_DOTS:
		return chip->ops->dots;
	case SIM_OP_BUTTONS:
		return chip->ops->press;
	default:
		return true;
	}
}

/* Runs under the rig's lock. */
static int operate(struct sim_chip *chip, const struct sim_request *request, void *answer)
{
	switch (request->operation) {
	case SIM_OP_ADAPTER:
		chip->rig->adapter_flags = request->a;
		chip->rig->max_write_len = request->b;
		return 0;
	case SIM_OP_WATCH:
		chip->watching = true;
		fallthrough;
	case SIM_OP_MARK:
		sim_chip_mark(chip);
		return 0;
	case SIM_OP_EXPECT:
		chip->expected = request->a;
		return 0;
	case SIM_OP_FAULT:
		return set_fault(chip, request);
	case SIM_OP_BREAK:
		return break_part(chip->rig, request->name);
	case SIM_OP_POWER:
		sim_module_lose_power(chip, !request->a);
		return 0;
	case SIM_OP_FALSE_PULSE:
		sim_parallel_false_pulse(chip, request->a);
		return 0;
	case SIM_OP_START:
		sim_parallel_start_in(chip, request->a, request->b);
		return 0;
	case SIM_OP_CORRUPT:
		prandom_seed_state(&chip->random, request->a);
		chip->ops->corrupt(chip);
		return 0;
	case SIM_OP_BUTTONS:
		chip->ops->press(chip, request->a);
		return 0;
	case SIM_OP_EDGE:
		sim_drive_at(chip->rig, request->a, request->b, chip->rig->edge_ns + request->c);
		return 0;
	case SIM_OP_STATE:
		sim_chip_state(chip, answer);
		return 0;
	case SIM_OP_CELLS:
		sim_text_cells(chip, answer);
		return 0;
	case SIM_OP_PICTURE:
		sim_text_picture(chip->text, request->a, answer);
		return 0;
	case SIM_OP_DOTS:
		chip->ops->dots(chip, answer);
		return 0;
	case SIM_OP_EVENTS:
		return copy_events(chip, answer, request->a);
	default:
		return -ENOTTY;
	}
}

static size_t answer_size(const struct sim_request *request)
{
	switch (request->operation) {
	case SIM_OP_STATE:
		return sizeof(struct sim_state);
	case SIM_OP_CELLS:
		return sizeof(struct sim_cells);
	case SIM_OP_PICTURE:
		return sizeof(struct sim_cell);
	case SIM_OP_DOTS:
		return sizeof(struct sim_dots);
	case SIM_OP_EVENTS:
		return min_t(u32, request->a, SIM_MAX_EVENTS) * sizeof(struct sim_event);
	default:
		return 0;
	}
}

static int ask_chip(struct sim_chip *chip, const struct sim_request *request)
{
	size_t size = answer_size(request);
	void *answer;
	int result;

	if (!model_can(chip, request->operation))
		return -EOPNOTSUPP;

	answer = kvzalloc(size, GFP_KERNEL);
	if (!answer)
		return -ENOMEM;

	spin_lock_irq(&chip->rig->lock);
	chip->now = ktime_get_ns();
	result = operate(chip, request, answer);
	spin_unlock_irq(&chip->rig->lock);

	if (result >= 0 && size && copy_to_user(u64_to_user_ptr(request->buffer), answer, size))
		result = -EFAULT;
	kvfree(answer);
	return result;
}

static long control_ioctl(struct file *file, unsigned int command, unsigned long argument)
{
	struct handle *handle = file->private_data;
	struct sim_request request;

	if (command != SIM_IOCTL)
		return -ENOTTY;
	if (copy_from_user(&request, (void __user *)argument, sizeof(request)))
		return -EFAULT;
	request.name[SIM_NAME_SIZE - 1] = '\0';

	if (request.operation == SIM_OP_POWER_UP || request.operation == SIM_OP_ATTACH)
		return open_chip(handle, &request);
	if (!is_current(handle))
		return -ENODEV;

	switch (request.operation) {
	case SIM_OP_KEEP:
		handle->unplug_on_close = false;
		return 0;
	case SIM_OP_UNPLUG:
	case SIM_OP_ADD:
	case SIM_OP_REMOVE:
		return plug(handle, request.operation, request.name);
	case SIM_OP_MEND:
		sim_rig_clear_faults(handle->chip->rig);
		return 0;
	case SIM_OP_ATOMIC_WRITE:
		return sim_i2c_atomic_write(handle->chip);
	default:
		return ask_chip(handle->chip, &request);
	}
}

static void free_handle(struct kref *users)
{
	kfree(container_of(users, struct handle, users));
}

static void unplug_work(struct work_struct *work)
{
	struct handle *handle = container_of(work, struct handle, unplug);

	plug(handle, SIM_OP_UNPLUG, "");
	complete(&handle->unplugged);
	kref_put(&handle->users, free_handle);
}

static int control_open(struct inode *inode, struct file *file)
{
	struct handle *handle = kzalloc(sizeof(*handle), GFP_KERNEL);

	if (!handle)
		return -ENOMEM;

	INIT_WORK(&handle->unplug, unplug_work);
	init_completion(&handle->unplugged);
	kref_init(&handle->users);
	file->private_data = handle;
	return 0;
}

static int control_release(struct inode *inode, struct file *file)
{
	struct handle *handle = file->private_data;

	/*
	 * An adapter cannot be removed while its /dev/i2c-N is open, and a dying process
	 * may close that file only after this one. Unplug from a worker to avoid a deadlock.
	 */
	if (handle->unplug_on_close && is_current(handle)) {
		kref_get(&handle->users);
		queue_work(unplug_queue, &handle->unplug);
		wait_for_completion_timeout(&handle->unplugged, UNPLUG_TIMEOUT);
	}
	kref_put(&handle->users, free_handle);
	return 0;
}

static const struct file_operations control_operations = {
	.owner = THIS_MODULE,
	.open = control_open,
	.release = control_release,
	.unlocked_ioctl = control_ioctl,
	.compat_ioctl = compat_ptr_ioctl,
};

/* A write returns once no driver is probing, which user space has no other way to wait for. */
static ssize_t wait_for_probes_store(struct device *dev, struct device_attribute *attribute,
				     const char *buffer, size_t count)
{
	wait_for_device_probe();
	return count;
}
static DEVICE_ATTR_WO(wait_for_probes);

static struct attribute *control_attrs[] = { &dev_attr_wait_for_probes.attr, NULL };
ATTRIBUTE_GROUPS(control);

static struct miscdevice control_device = {
	.minor = MISC_DYNAMIC_MINOR,
	.name = "lcdsim",
	.fops = &control_operations,
	.groups = control_groups,
};

static struct platform_driver *const drivers[] = {
	&sim_gpio_driver, &sim_i2c_driver,
	&sim_supply_driver, &sim_backlight_driver, &sim_pwm_driver,
};

static int __init lcdsim_init(void)
{
	int error;

	unplug_queue = alloc_ordered_workqueue("lcdsim", 0);
	if (!unplug_queue)
		return -ENOMEM;

	error = platform_register_drivers(drivers, ARRAY_SIZE(drivers));
	if (error)
		goto destroy_queue;
	error = sim_rigs_create();
	if (error)
		goto unregister_drivers;
	error = misc_register(&control_device);
	if (!error)
		return 0;

	sim_rigs_destroy();
unregister_drivers:
	platform_unregister_drivers(drivers, ARRAY_SIZE(drivers));
destroy_queue:
	destroy_workqueue(unplug_queue);
	return error;
}
module_init(lcdsim_init);

static void __exit lcdsim_exit(void)
{
	misc_deregister(&control_device);
	destroy_workqueue(unplug_queue);
	sim_rigs_destroy();
	platform_unregister_drivers(drivers, ARRAY_SIZE(drivers));
}
module_exit(lcdsim_exit);

MODULE_DESCRIPTION("Simulated buses and LCD controllers, for tests only");
MODULE_AUTHOR("The bolymin-lcd project");
MODULE_LICENSE("GPL");
