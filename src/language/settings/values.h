/* The types of value that settings have. */
#ifndef FROND_LANGUAGE_SETTINGS_VALUES_H
#define FROND_LANGUAGE_SETTINGS_VALUES_H

#include "language/settings/settings.h"

/* values.c */
extern const ValueType TEXT_VALUE, CHOICE_VALUE, SWITCH_VALUE, PARTS_VALUE, NUMBER_VALUE,
    WHOLE_VALUE;
extern const ValueType SEED_VALUE, WIDTH_SCALE_VALUE, ASK_VALUE, TEXTS_VALUE, FROM_VALUE;
extern const ValueType REQUIRE_VALUE;

/* view_values.c */
extern const ValueType RANGE_VALUE, CENTER_VALUE, SPAN_VALUE, ZOOM_VALUE, PALETTE_VALUE,
    SWEEP_VALUE;
extern const ValueType VECTOR_VALUE, VIEWPOINT_VALUE;

/* grammar_values.c */
extern const ValueType DEFINE_VALUE, AXIOM_VALUE, RULE_VALUE, WORDS_VALUE, SYMBOLS_VALUE,
    PAINT_VALUE;

/* figure_values.c */
extern const ValueType SHAPE_VALUE, FILL_VALUE, CHILD_VALUE, MAP_VALUE, COMPLEX_VALUE;

/* A value that is one number, which may have a decimal comma. */
bool value_read_number(Reader *reader, Slice text, double *value);
bool value_parse_whole(Reader *reader, const Setting *setting, Slice text, uint64_t *whole);
bool value_refuse_color(Reader *reader, Slice word, bool may_be_palette);

/* A copy that lasts as long as the Spec, and is safe to show. */
const char *value_keep_text(Reader *reader, Slice value);

#define LIST_GAPS " \t\n\v\f\r,"

/* Takes an item of a list that has white space or commas between them. Empty at the end. */
Slice value_take_listed(Slice *list);

extern const char *const CHILD_PARTS[]; /* in the order of a Child's fields */

#define DEFINE_PREFIX "define." /* tells a constant from a setting of the same name */

/* The setting that a knob's name is a part of, or SETTING_COUNT. Only the defines need be read. */
SettingId setting_of_knob(const Spec *spec, Slice name);

#endif
