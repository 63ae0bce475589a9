/* The settings table. It yields the file keys, the long options, --help and --show. */
#ifndef FROND_LANGUAGE_SETTINGS_SETTINGS_H
#define FROND_LANGUAGE_SETTINGS_SETTINGS_H

#include "language/applicability.h"
#include "language/parse/reader.h"

#define KIND_BIT(kind) (1U << (kind))

typedef struct Setting Setting;

typedef struct {
    bool (*read)(Reader *reader, const Setting *setting, Slice value);
    /* Appends whole lines, as in a .frond file. */
    void (*write)(Buffer *out, const Spec *spec, const Setting *setting);
    bool adds;   /* giving it again adds to it, rather than replacing it */
    int doubles; /* that its field consists of, if they may take any value between two others */
} ValueType;

struct Setting {
    const char *name;
    unsigned kinds; /* any other refuses it */
    const ValueType *type;
    const char *placeholder; /* for the value, in help */
    const char *help;
    size_t offset; /* of its field in Spec */
    double low, high;
    const char *const *choices; /* ends in NULL */
    Applicability applies;
    const char *option; /* its name as an option, where the key's own is taken; or NULL */
};

extern const char *const KIND_NAMES[];
extern const char *const COLOR_BY_NAMES[];
extern const char *const PART_NAMES[];
extern const char *const MEASURE_NAMES[];

const Setting *setting_of(SettingId key);
SettingId setting_id(const Setting *setting);

/* Appends a whole .frond file. */
void write_spec(Buffer *out, const Spec *spec);

/* Appends the value of a setting that takes one line. */
void setting_add_value(Buffer *out, const Spec *spec, SettingId id);

/* It goes by what is written. A Spec does not keep its `from`, so that always differs. */
bool setting_differs(const Spec *a, const Spec *b, SettingId id);

/* Ignores case, and takes "colour" and "centre" too. SETTING_COUNT if there is none. */
SettingId setting_named(Slice name);
const char *setting_nearest(Slice name); /* NULL if none is near */

const char *action_name(Action action);

/* Appends "a, b or c". */
void setting_add_choices(Buffer *out, const char *const *choices);

static inline const char *setting_option(SettingId key)
{
    return setting_of(key)->option ? setting_of(key)->option : setting_of(key)->name;
}

/* Has the Spec's kind this setting? Only a kind with an axiom has strings, for example. */
static inline bool spec_takes(const Spec *spec, SettingId key)
{
    return setting_of(key)->kinds & KIND_BIT(spec->kind);
}

static inline const char *sweep_name(const Sweep *sweep)
{
    return *sweep->knob ? sweep->knob : setting_of(sweep->key)->name;
}

#endif
