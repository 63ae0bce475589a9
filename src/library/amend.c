#include "library/amend.h"

#include "language/line.h"
#include "language/settings/settings.h"

typedef struct {
    Slice value;       /* on the key's last line; its start is NULL if there is none */
    const char *after; /* the end of the last line of an earlier key; NULL likewise */
} Finding;

static Finding find_setting(Slice text, SettingId key)
{
    Finding finding = {0};
    while (!slice_empty(text)) {
        const Slice line = line_take(&text);
        Slice value;
        const SettingId found = line_setting(line, &value);
        if (found == key)
            finding.value = value;
        else if (found < key && found != SETTING_RULE)
            finding.after = line.end;
    }
    return finding;
}

void amend_setting(Buffer *text, SettingId key, const char *value)
{
    const char *start = buffer_text(text);
    const Finding finding = find_setting(buffer_slice(text), key);
    if (finding.value.start) {
        buffer_replace(text, (size_t)(finding.value.start - start),
                       (size_t)(finding.value.end - start), slice_of(value));
        return;
    }
    Buffer line = {0};
    const size_t at = finding.after ? (size_t)(finding.after - start) : 0;
    buffer_printf(&line, finding.after ? "\n%s: %s" : "%s: %s\n", setting_of(key)->name, value);
    buffer_replace(text, at, at, buffer_slice(&line));
    buffer_free(&line);
}

void amend_remove(Buffer *text, SettingId key)
{
    Buffer rest = {0};
    for (Slice lines = buffer_slice(text), value; !slice_empty(lines);) {
        const Slice line = slice_take_until(&lines, '\n');
        if (line_setting(line, &value) != key)
            buffer_add_slice(&rest, (Slice){line.start, lines.start});
        else if (!slice_empty(line_comment(line)))
            buffer_printf(&rest, "%.*s\n", WHOLE(line_comment(line)));
    }
    buffer_set(text, buffer_slice(&rest));
    buffer_free(&rest);
}

static void copy_setting(Buffer *text, const Spec *spec, SettingId key)
{
    Buffer value = {0};
    setting_add_value(&value, spec, key);
    amend_setting(text, key, buffer_text(&value));
    buffer_free(&value);
}

void amend_source(Buffer *text, const Spec *spec)
{
    bool rewritten = spec->foreign || slice_empty(spec->source.text);
    for (SettingId key = 0; key < SETTING_COUNT; key++)
        rewritten |= spec_has_option(spec, key) && setting_of(key)->type->adds;
    if (!rewritten) {
        buffer_add_slice(text, spec->source.text);
        for (SettingId key = 0; key < SETTING_COUNT; key++)
            if (spec_has_option(spec, key))
                copy_setting(text, spec, key);
        return;
    }
    for (Slice rest = spec->source.text; !slice_empty(rest);) {
        const Slice comment = line_comment(slice_take_until(&rest, '\n'));
        buffer_add_slice(text, comment);
        buffer_add(text, slice_empty(comment) ? "" : "\n");
    }
    write_spec(text, spec);
}
