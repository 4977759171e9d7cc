/* A CP2112 USB adapter on the same bus, for Debian's own hid-cp2112 driver. It only writes. */
#include "hardware.h"

#include <linux/hid.h>
#include <linux/module.h>

enum {
    DATA_WRITE = 0x14,
    STATUS_REQUEST = 0x15,
    STATUS_RESPONSE = 0x16,
    STATUS_COMPLETE = 2,
    STATUS_ERROR = 3, /* with a detail of 0: no acknowledge */
};

static bool usb;
module_param(usb, bool, 0);

static struct hid_device *device;
static bool acknowledged;

static int parse(struct hid_device *hid)
{
    /* A vendor's page with one input report, of six bytes. */
    static u8 descriptor[] = {0x06, 0x00, 0xff, 0x09, 0x01, 0xa1, 0x01, 0x85, STATUS_RESPONSE,
                              0x75, 0x08, 0x95, 0x06, 0x09, 0x01, 0x81, 0x02, 0xc0};

    return hid_parse_report(hid, descriptor, sizeof descriptor);
}

static int succeed(struct hid_device *hid)
{
    return 0;
}

static void do_nothing(struct hid_device *hid)
{
}

/* Every feature report reads as zeros. */
static int feature(struct hid_device *hid, unsigned char number, u8 *bytes, size_t size,
                   unsigned char type, int request)
{
    if (request == HID_REQ_GET_REPORT)
        memset(bytes, 0, size);
    return size;
}

static int output(struct hid_device *hid, u8 *bytes, size_t size)
{
    if (bytes[0] == DATA_WRITE)
        acknowledged = bus_write(bytes[1] >> 1, bytes + 3, bytes[2]);
    if (bytes[0] == STATUS_REQUEST) {
        u8 status[64] = {STATUS_RESPONSE, acknowledged ? STATUS_COMPLETE : STATUS_ERROR};

        hid_input_report(hid, HID_INPUT_REPORT, status, sizeof status, 1);
    }
    return size;
}

static struct hid_ll_driver transport = {
    .parse = parse,
    .start = succeed,
    .stop = do_nothing,
    .open = succeed,
    .close = do_nothing,
    .raw_request = feature,
    .output_report = output,
};

int cp2112_start(void)
{
    if (!usb)
        return 0;
    device = hid_allocate_device();
    if (IS_ERR(device))
        return PTR_ERR(device);
    device->ll_driver = &transport;
    device->bus = BUS_USB;
    device->vendor = 0x10c4;
    device->product = 0xea90;
    return hid_add_device(device);
}

void cp2112_stop(void)
{
    if (device)
        hid_destroy_device(device);
}
