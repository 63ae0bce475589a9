/*
 * The view settings: those that say how a figure is shown, and not what it is. A row gives its
 * SettingId, its field in ViewSettings, the field's type and default, and then its Setting.
 */
#ifndef FROND_LANGUAGE_VIEW_TABLE_H
#define FROND_LANGUAGE_VIEW_TABLE_H

/* clang-format off */
#define VIEW_SETTINGS(ROW) \
    ROW(SETTING_GENERATION, generation, Range, {0}, \
        "generation", SHOWN, &RANGE_VALUE, "N", "how many rewrites; A..B shows several", \
        .applies = {TASKS_FIGURE & ~TASK_FORMULA, NEEDS(FREE_POINTS)}) \
    ROW(SETTING_VIEW, tab, TabName, TAB_GROWTH, \
        "view", SHOWN, &CHOICE_VALUE, "VIEW", "the view to open or print", .choices = TAB_NAMES, \
        .applies = {TASKS_SHEETS, NEEDS(TAB) | NEEDS(ONE_PICTURE)}) \
    ROW(SETTING_SWEEP, sweep, Sweep, {0}, \
        "sweep", ANY, &SWEEP_VALUE, "KEY=A,B", "a row of tiles for each value", \
        .applies = {TASKS_SHEETS, NEEDS(INK)}) \
    ROW(SETTING_LOCK, lock, bool, false, \
        "lock", ANY, &SWITCH_VALUE, "SWITCH", "keep one step length across generations", \
        .choices = SWITCH_NAMES, \
        .applies = {TASKS_PICTURES, NEEDS(INK) | NEEDS(GENERATIONS) | NEEDS(GROWTH)}) \
    ROW(SETTING_CAMERA, viewpoint, Viewpoint, {0}, \
        "camera", LSYSTEM, &VIEWPOINT_VALUE, "AZ,EL", "where a 3D figure is seen from, in degrees", \
        .applies = {TASKS_PICTURES, NEEDS(INK) | NEEDS(SPACE)}) \
    ROW(SETTING_CENTER, center, RealPoint, {{{0}}}, \
        "center", SHOWN, &CENTER_VALUE, "X,Y", "the middle of the view; y is up", \
        .applies = {TASKS_CAMERA, NEEDS(INK)}) \
    ROW(SETTING_SPAN, span, Wide, {0}, \
        "span", SHOWN, &SPAN_VALUE, "WIDTH", "the view's width, in the figure's units", \
        .applies = {TASKS_CAMERA, NEEDS(INK)}) \
    ROW(SETTING_ZOOM, zoom, Wide, {1}, \
        "zoom", SHOWN, &ZOOM_VALUE, "FACTOR", "magnify the fitted view", \
        .applies = {TASKS_CAMERA, NEEDS(INK)}) \
    ROW(SETTING_COLOR_BY, color_by, ColorBy, COLOR_BY_PATH, \
        "color-by", SHOWN, &CHOICE_VALUE, "WHAT", "what colour follows", .choices = COLOR_BY_NAMES, \
        .applies = {TASKS_COLORED, NEEDS(INK_OR_TREE) | NEEDS(COLOR) | NEEDS(COLORING)}) \
    ROW(SETTING_PARENT, parent, uint64_t, 0, \
        "parent", LSYSTEM, &WHOLE_VALUE, "N", "the generation that 'parent' colours by", \
        .high = MAX_GENERATION, \
        .applies = {TASKS_COLORED, NEEDS(INK_OR_TREE) | NEEDS(COLOR) | NEEDS(BY_PARENT)}) \
    ROW(SETTING_PALETTE, palette, Palette, {0}, \
        "palette", SHOWN, &PALETTE_VALUE, "COLORS", "a palette's name, or colours such as green #e8453c", \
        .applies = {TASKS_COLORED, NEEDS(INK_OR_TREE) | NEEDS(COLOR) | NEEDS(COLORED_INK)}) \
    ROW(SETTING_BUDS, buds, bool, false, \
        "buds", LSYSTEM, &SWITCH_VALUE, "SWITCH", "mark silent symbols that have a rule or a paint", \
        .choices = SWITCH_NAMES, .applies = {TASKS_PICTURES, NEEDS(INK) | NEEDS(BUDS)}) \
    ROW(SETTING_LINE_WIDTH, line_width, double, 1, \
        "line-width", SHOWN, &NUMBER_VALUE, "FACTOR", "thicken every line", .low = 0.01, .high = 20, \
        .applies = {TASKS_PICTURES | TASKS_MESHES, NEEDS(INK) | NEEDS(LINES) | NEEDS(WHOLE_DOTS)})
/* clang-format on */

#endif
