#include "packs.h"
#include "base/scanner.h"

#include <cgram/pack.h>
#include <stdio.h>

bool cgram_pack_at(size_t index, struct cgram_pack_info *info)
{
    struct scanner scanner = scanner_of_asset("fonts/packs/index.txt");

    if (!scanner_find_nth(&scanner, "pack", index))
        return false;
    span_copy(scanner_word(&scanner), info->name, sizeof info->name);
    span_copy(scanner_rest(&scanner), info->about, sizeof info->about);
    return true;
}

const struct cgram_asset *pack_asset(const char *name)
{
    char path[80];

    snprintf(path, sizeof path, "fonts/packs/%.40s.cgram", name);
    return cgram_asset_find(path);
}

struct cgram_document *cgram_pack_open(const char *name, struct cgram_report *report)
{
    const struct cgram_asset *asset = pack_asset(name);

    if (asset)
        return cgram_document_parse(asset->text, asset->size, name, NULL, report);
    cgram_error(report, CGRAM_NOWHERE, "there is no pack \"%.60s\": see `cgram list packs`", name);
    return NULL;
}
