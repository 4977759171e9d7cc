#include "hardware.h"

#include <linux/fs.h>
#include <linux/miscdevice.h>
#include <linux/module.h>
#include <linux/spinlock.h>

static char text[1 << 19];
static size_t text_size;
static DEFINE_SPINLOCK(text_lock);

void bench_log(u64 ns, char kind, u32 value)
{
    unsigned long flags;

    spin_lock_irqsave(&text_lock, flags);
    text_size +=
        scnprintf(text + text_size, sizeof text - text_size, "%llu %c %u\n", ns, kind, value);
    spin_unlock_irqrestore(&text_lock, flags);
}

static ssize_t take_log(struct file *file, char __user *to, size_t size, loff_t *offset)
{
    ssize_t taken = simple_read_from_buffer(to, size, offset, text, text_size);

    if (taken == 0)
        text_size = 0;
    return taken;
}

static const struct file_operations operations = {.owner = THIS_MODULE, .read = take_log};
static struct miscdevice device = {
    .minor = MISC_DYNAMIC_MINOR, .name = "bench", .fops = &operations};

/* A failure ends the whole test, so nothing is undone. */
static int __init start(void)
{
    return misc_register(&device) ?: gpio_start() ?: i2c_start() ?: cp2112_start();
}

static void __exit stop(void)
{
    cp2112_stop();
    i2c_stop();
    gpio_stop();
    misc_deregister(&device);
}

module_init(start);
module_exit(stop);
MODULE_LICENSE("Dual MIT/GPL");
