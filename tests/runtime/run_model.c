/* `runtime-model FILE` runs the controller model of FILE's panel on the pairs of bytes that
 * driver.inc writes. It prints a line for each pair: the pair, each controller's cursor bits and
 * address (-1 in CGRAM), and "ROW,COLUMN,DOTS" for each cell that changed. The dots leave the
 * cursor out. */
#include <stdio.h>
#include <stdlib.h>

#include <cgram/cgram.h>

enum {
    WRITE_KINDS = 2 * CGRAM_MAX_CONTROLLERS,
    CURSOR_BITS = CGRAM_DISPLAY_CURSOR | CGRAM_DISPLAY_BLINK,
    DISPLAY_ON = CGRAM_DISPLAY_CONTROL | CGRAM_DISPLAY_ON,
};

static void print_changes(const struct cgram_dots *now, const struct cgram_dots *before)
{
    for (unsigned row = 0; row < now->rows; row++)
        for (unsigned column = 0; column < now->columns; column++) {
            if (cgram_bitmap_equal(&now->cells[row][column], &before->cells[row][column]))
                continue;
            printf(" %u,%u,", row, column);
            for (unsigned y = 0; y < cgram_cell_height(now->cell); y++)
                printf("%02x", now->cells[row][column].rows[y]);
        }
}

static void run(struct cgram_model *model, const struct cgram_rom *rom)
{
    static struct cgram_dots now, before;
    uint8_t pair[2], cursors[CGRAM_MAX_CONTROLLERS] = {0};

    while (fread(pair, 1, sizeof pair, stdin) == sizeof pair) {
        uint8_t kind = pair[0], byte = pair[1];

        printf("%u %u", kind, byte);
        if (kind < WRITE_KINDS) {
            if (kind % 2 == 0 && (byte & ~CURSOR_BITS) == DISPLAY_ON) {
                cursors[kind / 2] = byte & CURSOR_BITS;
                byte ^= cursors[kind / 2];
            }
            cgram_model_write(model, kind / 2U, kind % 2, byte);
            cgram_model_dots(model, rom, false, &now);
        }
        for (unsigned i = 0; i < CGRAM_MAX_CONTROLLERS; i++) {
            const struct cgram_controller *controller = cgram_model_controller(model, i);
            printf(" %u %d", cursors[i],
                   !controller            ? 0
                   : controller->in_cgram ? -1
                                          : controller->address);
        }
        print_changes(&now, &before);
        before = now;
        putchar('\n');
    }
}

int main(int argc, char **argv)
{
    struct cgram_buffer text = {0};
    struct cgram_document *document = NULL;
    struct cgram_model *model = NULL;

    if (argc == 2 && cgram_file_read(argv[1], CGRAM_MAX_TEXT_BYTES, &text, NULL))
        document = cgram_document_parse(text.data, text.size, argv[1], NULL, NULL);
    if (document)
        model = cgram_model_new(cgram_document_panel(document), CGRAM_SLOWEST_KHZ);

    int status = model ? EXIT_SUCCESS : EXIT_FAILURE;
    if (model)
        run(model, cgram_document_rom(document));
    cgram_model_free(model);
    cgram_document_free(document);
    cgram_buffer_release(&text);
    return status;
}
