// SPDX-License-Identifier: GPL-2.0-only
/* A module that commits the fault named by its parameter, for the test runner to catch. */
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/slab.h>

#define BLOCK_SIZE_BYTES	64
#define LEAKED_BLOCKS		16

static char *fault = "";
module_param(fault, charp, 0);

static DEFINE_MUTEX(first);
static DEFINE_MUTEX(second);

/* A variable, so that the compiler cannot see the faults coming. */
static char *block;

static void lock_both(struct mutex *outer, struct mutex *inner)
{
	mutex_lock(outer);
	mutex_lock(inner);
	mutex_unlock(inner);
	mutex_unlock(outer);
}

static int __init faulty_init(void)
{
	int i;

	if (!strcmp(fault, "warn")) {
		WARN_ON(true);
	} else if (!strcmp(fault, "oops")) {
		return *READ_ONCE(block);
	} else if (!strcmp(fault, "use-after-free")) {
		WRITE_ONCE(block, kzalloc(BLOCK_SIZE_BYTES, GFP_KERNEL));
		kfree(block);
		pr_info("%d\n", *READ_ONCE(block));
	} else if (!strcmp(fault, "shift")) {
		pr_info("%d\n", 1 << (strlen(fault) + BITS_PER_TYPE(int)));
	} else if (!strcmp(fault, "deadlock")) {
		lock_both(&first, &second);
		lock_both(&second, &first);
	} else if (!strcmp(fault, "atomic-sleep")) {
		preempt_disable();
		might_sleep();
		preempt_enable();
	} else if (!strcmp(fault, "leak")) {
		for (i = 0; i < LEAKED_BLOCKS; i++)
			WRITE_ONCE(block, kzalloc(BLOCK_SIZE_BYTES, GFP_KERNEL));
	}

	return 0;
}
module_init(faulty_init);

MODULE_DESCRIPTION("Deliberate faults");
MODULE_LICENSE("GPL");
