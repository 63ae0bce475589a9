/* A string of modules, restated as symbols that mean the same to frond's turtle. */
#include <inttypes.h>
#include <string.h>

#include "import/vlab/model.h"
#include "language/settings/settings.h"

enum { BOTH = CPFG | LPY };

enum {
    SOLID = 1 << 0,       /* it needs the 3D turtle */
    RADIUS = 1 << 1,      /* its argument is half of frond's */
    NO_CORNER = 1 << 2,   /* unlike frond's move, it adds none to a polygon */
    TURNS = 1 << 3,       /* by the default angle, if it has no argument */
    SKIPPED = 1 << 4,     /* it is left out */
    NO_ARGUMENT = 1 << 5, /* one would change its meaning */
    STEPS = 1 << 6,       /* with no argument, by an increment of cpfg's view file */
    SETS = 1 << 7,        /* with no argument, it does nothing */
    MATCHES = 1 << 8,     /* it is a module only on the left side of a rule */
};

typedef struct {
    const char *names; /* with spaces between them */
    unsigned programs;
    const char *symbol; /* frond's, or else what frond lacks, if the action is NULL */
    const char *action; /* empty if that is the symbol's default */
    unsigned flags;
} KnownModule;

static const KnownModule MODULES[] = {
    {"+", BOTH, "+", "", TURNS},
    {"-", BOTH, "-", "", TURNS},
    {"&", BOTH, "&", "", TURNS | SOLID},
    {"^", BOTH, "^", "", TURNS | SOLID},
    {"|", BOTH, "|", "", NO_ARGUMENT},
    {"{", BOTH, "{", "", NO_ARGUMENT},
    {"}", BOTH, "}", "", NO_ARGUMENT},
    {"%", BOTH, "%", "", NO_ARGUMENT},
    {".", BOTH, ".", "", SOLID},
    {"@v", BOTH, "$", "", SOLID | NO_ARGUMENT},
    {";", BOTH, ";", "pen", 0},
    {",", BOTH, "‹", "pen", 0},
    {"!", BOTH, "!", "width", STEPS},
    {"'", BOTH, "'", "silent", 0},
    {"?", BOTH, "queries", NULL, 0},
    {"?E", BOTH, "environment modules", NULL, 0},
    {"@M @R", BOTH, "absolute moves", NULL, 0},
    {"@T", BOTH, "tropism modules", NULL, 0},
    {"@D", BOTH, "scaling modules", NULL, 0},

    {"\\", CPFG, "\\", "", TURNS | SOLID},
    {"/", CPFG, "/", "", TURNS | SOLID},
    {"g", CPFG, "g", "move", NO_CORNER},
    {"#", CPFG, "#", "width", STEPS},
    {"@O @o @C @c", CPFG, "●", "dot", 0},
    {"@Tx @L", CPFG, "", "", SKIPPED},
    {"@G", CPFG, "generalized cylinders", NULL, 0},
    {"$", CPFG, "sub-L-systems", NULL, 0},

    /* Every name of L-Py's predefinedmodules.cpp that is not above. */
    {"* any repexp all or || $ GetModule", LPY, "patterns that match several modules", NULL,
     MATCHES},
    {"Left", LPY, "+", "", 0},
    {"Right", LPY, "-", "", 0},
    {"Down", LPY, "&", "", SOLID},
    {"Up", LPY, "^", "", SOLID},
    {"/ RollL", LPY, "/", "roll-left", SOLID},
    {"\\ RollR", LPY, "\\", "roll-right", SOLID},
    {"RollToVert", LPY, "$", "", SOLID | NO_ARGUMENT},
    {"TurnAround", LPY, "|", "", NO_ARGUMENT},
    {"SB", LPY, "[", "", 0},
    {"EB", LPY, "]", "", 0},
    {"BP", LPY, "{", "", NO_ARGUMENT},
    {"EP", LPY, "}", "", NO_ARGUMENT},
    {"PP", LPY, ".", "", SOLID},
    {"Cut", LPY, "%", "", NO_ARGUMENT},
    {"f", LPY, "f", "", NO_CORNER},
    {"G", LPY, "G", "silent", 0},
    {"$", LPY, "§", "silent", 0},
    {"MouseIns", LPY, "X", "", 0},
    {"_ IncWidth", LPY, "#", "width", 0},
    {"SetWidth", LPY, "#", "width", SETS},
    {"DecWidth", LPY, "!", "width", 0},
    {"IncColor", LPY, ";", "pen", 0},
    {"SetColor", LPY, ";", "pen", SETS},
    {"DecColor", LPY, "‹", "pen", 0},
    {"@O @o Sphere Circle", LPY, "●", "dot", RADIUS},
    {"@Gc @Ge @L StartGC EndGC Label SectionResolution InterpolateColors SetContour TextureScale "
     "TextureVScale TextureUScale TextureRotation TextureTranslation TextureBaseColor "
     "TextureVCoeff TextureTransformation InterpolateTextureBaseColors",
     LPY, "", "", SKIPPED},
    {"MoveTo MoveRel LineTo LineRel OLineTo OLineRel Pinpoint PinpointRel SetHead EulerAngles", LPY,
     "absolute moves", NULL, 0},
    {"GetPos GetHead GetUp GetLeft GetRight GetFrame GetIterator", LPY, "queries", NULL, 0},
    {"Tropism Elasticity", LPY, "tropism modules", NULL, 0},
    {"SetScale MultScale DivScale", LPY, "scaling modules", NULL, 0},
    {"SetGuide EndGuide Sweep nF PositionOnGuide", LPY, "guide curves", NULL, 0},
    {"@g @B @b PglShape Box Quad Frame Arrow surface", LPY, "PlantGL's shapes", NULL, 0},
    {"iRollL iRollR LeftReflection UpReflection HeadingReflection", LPY, "changes of the frame",
     NULL, 0},
    {"@h RollToHorizontal", LPY, "a turn to the horizontal", NULL, 0},
    {"@2D @3D StartScreenProjection EndScreenProjection", LPY, "screen coordinates", NULL, 0},
    {"new newmodule", LPY, "modules that are named by an argument", NULL, 0},
    {"None", LPY, "the empty module", NULL, 0},
    {"=", LPY, "matching of whole branches", NULL, 0},
};

/*
 * Widths and colours. Where a module would change them otherwise in frond, an interpretation rule
 * makes up the difference, and the string stays as the program has it.
 */

typedef struct {
    const char *symbol;
    size_t arguments;
    unsigned programs;
    const char *rule;
    const char *action, *helper; /* of a symbol that the rule brings in, or NULL */
} LookRule;

/* cpfg's width increment is 0 and L-Py's is 1. L-Py's turtle starts with colour 1, not 0. */
static const LookRule LOOKS[] = {
    {"!", 0, CPFG, .rule = "! ->"},
    {"#", 0, CPFG, .rule = "# ->"},
    {"!", 0, LPY, "! -> ♯(-1)", "width-shift", "♯"},
    {"#", 0, LPY, "# -> ♯", "width-shift", "♯"},
    {"F", 2, LPY, "F(l,r) : l != 0 && r >= 0 -> F(l)▲(r)", "taper", "▲"},
    {"‹", 0, CPFG | LPY, "‹ -> ♭(-1)", "pen-shift", "♭"},
    {"‹", 1, LPY, .rule = "‹(n) -> ‹(n-1)"},
    {";", 1, LPY, .rule = ";(n) -> ;(n-1)"},
    {";", 4, LPY, .rule = ";(r,g,b,a) -> ;(r,g,b)"},
};

/* PlantGL's colours from 1 on, as they read on any page. Its colour 0 ends the palette. */
static const char MATERIALS[] = "#a8702e #2f9e44 #d03838 #c9a800 #3f6fe0 #b048c0";
static const char MATERIAL_ZERO[] = "#8a8f98";

enum { MATERIAL_COUNT = 6, LEVELS = 3, CUBE_COLORS = LEVELS * LEVELS * LEVELS };

_Static_assert(MATERIAL_COUNT + MAX_EXACT_COLORS + CUBE_COLORS + 1 <= MAX_COLORS,
               "one palette holds them all");

static void state_action(VlabModel *model, const char *action, const char *symbol)
{
    const SettingId key = setting_named(slice_of(action));
    vlab_state_once(model, key, symbol);
    if (strncmp(action, "pen", 3) == 0)
        vlab_state_once(model, SETTING_COLOR_BY, "pen");
    /* L-Py gives a radius. cpfg's unit is in its view file. */
    if (strncmp(action, "width", 5) == 0 || strcmp(action, "taper") == 0)
        vlab_state_once(model, SETTING_WIDTH_SCALE, model->program == LPY ? "2" : "auto");
}

/* False unless the first three arguments are plain numbers from 0 to 255. */
static bool read_rgb(Slice arguments, uint32_t *rgb)
{
    *rgb = 0;
    for (int i = 0; i < 3; i++) {
        Slice rest = slice_trim(slice_take_until(&arguments, ','));
        if (!prose_is_number(rest) || slice_starts(rest, "-") || prose_number(rest) > UINT8_MAX)
            return false;
        *rgb = *rgb << 8 | (uint32_t)prose_number(rest);
    }
    return true;
}

static void note_color(VlabModel *model, Slice arguments)
{
    uint32_t rgb = 0;
    const bool is_plain = read_rgb(arguments, &rgb);
    for (size_t i = 0; is_plain && i < model->color_count; i++)
        if (model->colors[i] == rgb)
            return;
    if (is_plain && model->color_count < MAX_EXACT_COLORS)
        model->colors[model->color_count++] = rgb;
    else
        model->rounds_colors = true;
}

/* A colour that the model works out takes the nearest of a cube's, which starts at `first`. */
static void state_color_cube(VlabModel *model, Buffer *palette, size_t first)
{
    static const char *const SHADES[LEVELS] = {"00", "80", "ff"};
    for (int i = 0; i < CUBE_COLORS; i++)
        buffer_printf(palette, " #%s%s%s", SHADES[i / LEVELS / LEVELS], SHADES[i / LEVELS % LEVELS],
                      SHADES[i % LEVELS]);
    reader_statef(model->reader, SETTING_INTERPRET, NULL,
                  ";(r,g,b) -> ;(%zu+9*floor(r/128+0.5)+3*floor(g/128+0.5)+floor(b/128+0.5))",
                  first);
}

static void state_colors(VlabModel *model)
{
    Buffer palette = {0};
    buffer_add(&palette, MATERIALS);
    size_t index = MATERIAL_COUNT + 1;
    for (size_t i = 0; i < model->color_count; i++) {
        const uint32_t rgb = model->colors[i];
        buffer_printf(&palette, " #%06" PRIx32, rgb);
        reader_statef(model->reader, SETTING_INTERPRET, NULL,
                      ";(r,g,b) : r == %" PRIu32 " && g == %" PRIu32 " && b == %" PRIu32
                      " -> ;(%zu)",
                      rgb >> 16, rgb >> 8 & UINT8_MAX, rgb & UINT8_MAX, index++);
    }
    if (model->rounds_colors)
        state_color_cube(model, &palette, index);
    buffer_printf(&palette, " %s", MATERIAL_ZERO);
    reader_state_made(model->reader, SETTING_PALETTE, &palette, NULL);
}

void vlab_state_looks(VlabModel *model)
{
    for (size_t i = 0; i < COUNT_OF(LOOKS); i++) {
        const LookRule *look = &LOOKS[i];
        const uint64_t module = hash_text(look->arguments, slice_of(look->symbol));
        if (!(look->programs & model->program) || !map_has(&model->drawn, module) ||
            map_has(&model->interpreted, module))
            continue;
        vlab_state_once(model, SETTING_INTERPRET, look->rule);
        if (look->action)
            state_action(model, look->action, look->helper);
    }
    if (model->color_count > 0 || model->rounds_colors)
        state_colors(model);
}

/* Taking modules, and restating them */

typedef struct {
    Slice name;
    const KnownModule *known; /* NULL for one of the model's own */
    Slice arguments;          /* within the parentheses */
} ModuleToken;

static bool starts_with(Slice text, Slice prefix)
{
    return slice_length(text) >= slice_length(prefix) && *text.start == *prefix.start &&
           memcmp(text.start, prefix.start, slice_length(prefix)) == 0;
}

/* The longest name wins. */
static ModuleToken take_name_of_module(const VlabModel *model, Slice *rest, Role role)
{
    const KnownModule *known = NULL;
    size_t length = 0;
    for (size_t i = 0; i < COUNT_OF(MODULES); i++) {
        if (!(MODULES[i].programs & model->program) || !strchr(MODULES[i].names, *rest->start) ||
            (MODULES[i].flags & MATCHES && role != AS_PATTERN))
            continue;
        for (Slice names = slice_of(MODULES[i].names); !slice_empty(names);) {
            const Slice name = slice_take_word(&names);
            if (slice_length(name) > length && starts_with(*rest, name)) {
                known = &MODULES[i];
                length = slice_length(name);
            }
        }
    }
    for (size_t i = 0; i < model->words.count; i++) {
        const Slice word = model->words.items[i];
        if (slice_length(word) > length && starts_with(*rest, word)) {
            known = NULL;
            length = slice_length(word);
        }
    }
    if (*rest->start == '~' && slice_length(*rest) > 1 && is_word_char(rest->start[1]))
        length = 2;
    const Slice name = {rest->start, rest->start + MAX(length, 1)};
    rest->start = name.end;
    return (ModuleToken){name, known, {name.end, name.end}};
}

static bool take_token(VlabModel *model, Slice *rest, Role role, ModuleToken *token)
{
    *token = take_name_of_module(model, rest, role);
    const char *at = token->name.start;
    if (++model->tokens > MAX_MODULES)
        return vlab_refuse(model, at, "a text of so many modules");
    if (token->known && !token->known->action)
        return vlab_refuse(model, at, token->known->symbol);
    if (!token->known && slice_length(token->name) == 1 && (*at < ' ' || strchr("@~<>:()", *at)))
        return vlab_refuse(model, at, "a module of this name");
    if (!prose_take_sign(rest, "("))
        return true;
    const char *close = word_find_bare(*rest, ")");
    if (!close)
        return vlab_refuse(model, at, "a '(' that is never closed");
    token->arguments = slice_trim((Slice){rest->start, close});
    rest->start = close + 1;
    return true;
}

static bool add_known(VlabModel *model, Buffer *out, ModuleToken token, Role role)
{
    const KnownModule *known = token.known;
    const char *at = token.name.start;
    const bool is_bare = slice_empty(token.arguments);
    if (known->flags & NO_ARGUMENT && !is_bare)
        return vlab_refuse(model, at, "an argument for this module");
    if (known->flags & RADIUS && role == AS_PATTERN && !is_bare)
        return vlab_refuse(model, at, "a rule for a sphere or a circle");
    if (known->flags & TURNS && is_bare && role == AS_BODY && model->program == CPFG)
        vlab_warn(model, at,
                  "cpfg keeps its angle in the view file (.v), so frond takes 45 degrees unless "
                  "you give --angle");
    if (known->flags & STEPS && is_bare && role == AS_BODY && model->program == CPFG)
        vlab_warn(model, at,
                  "cpfg keeps its width increment in the view file (.v), so frond takes its "
                  "default, which is 0");
    if (known->flags & SOLID && role == AS_BODY)
        vlab_state_once(model, SETTING_TURTLE, "3d");
    if (*known->action && role == AS_BODY)
        state_action(model, known->action, known->symbol);
    buffer_add(out, known->symbol);
    return true;
}

static bool add_symbol(VlabModel *model, Buffer *out, ModuleToken token, Role role)
{
    if (token.known)
        return add_known(model, out, token, role);
    if (slice_take(&token.name, "~")) {
        vlab_warn(model, token.name.start, "frond draws each surface as a leaf of its own");
        state_action(model, "leaf", "❧");
        buffer_add(out, "❧_");
    }
    buffer_add_slice(out, token.name);
    return true;
}

static bool add_parameters(VlabModel *model, Buffer *out, Slice names)
{
    while (!slice_empty(names)) {
        Slice rest = slice_trim(slice_take_until(&names, ','));
        const Slice name = slice_take_while(&rest, is_word_char);
        if (slice_empty(name) || is_digit(*name.start) || !slice_empty(rest))
            return vlab_refuse(model, name.start, "a pattern in place of a parameter's name");
        map_add(&model->names, hash_text(model->rule_number, name));
        buffer_add_slice(out, name);
        buffer_add(out, slice_empty(names) ? "" : ",");
    }
    return true;
}

static bool add_arguments(VlabModel *model, Buffer *out, ModuleToken token, Role role)
{
    if (slice_empty(token.arguments))
        return true;
    const bool doubles = token.known && token.known->flags & RADIUS;
    buffer_add(out, doubles ? "(2*(" : "(");
    const bool ok = role == AS_PATTERN ? add_parameters(model, out, token.arguments)
                                       : vlab_add_formula(model, out, token.arguments);
    buffer_add(out, doubles ? "))" : ")");
    return ok;
}

static bool add_module(VlabModel *model, Buffer *out, ModuleToken token, Role role)
{
    const size_t start = out->length;
    if (!add_symbol(model, out, token, role))
        return false;
    size_t count = !slice_empty(token.arguments);
    Slice rest = token.arguments;
    for (const char *comma; (comma = word_find_bare(rest, ",")); rest.start = comma + 1)
        count++;
    const Slice symbol = slice_of(buffer_text(out) + start);
    model->last_module = hash_text(count, symbol);
    if (role == AS_BODY)
        map_add(&model->drawn, model->last_module);
    if (role == AS_BODY && model->program == LPY && slice_is(symbol, ";") && count >= 3) {
        note_color(model, token.arguments);
        map_add(&model->drawn, hash_text(1, symbol));
    }
    model->module_count++;
    if (model->interprets && role == AS_BODY && model->last_module != model->exempt_module)
        ARRAY_PUSH(model->uses, (Use){model->last_module, token.name.start});
    const bool ok = add_arguments(model, out, token, role);
    buffer_add_char(out, ' ');
    return ok;
}

/* The preprocessor would replace a whole run of letters that is a macro's name. */
static bool starts_macro(const VlabModel *model, Slice rest)
{
    return model->program == CPFG && !is_word_char(rest.start[-1]) &&
           map_has(&model->macros, hash_text(0, slice_take_while(&rest, is_word_char)));
}

bool vlab_add_modules(VlabModel *model, Buffer *out, Slice text, Role role)
{
    bool in_polygon = false;
    for (slice_skip_space(&text); !slice_empty(text); slice_skip_space(&text)) {
        if (text.start > model->text && starts_macro(model, text))
            return vlab_refuse(model, text.start, "a macro that stands for modules");
        ModuleToken token;
        if (!take_token(model, &text, role, &token))
            return false;
        const unsigned flags = token.known ? token.known->flags : 0;
        if (token.known && !(flags & SKIPPED) && strchr("{}", *token.known->symbol))
            in_polygon = *token.known->symbol == '{';
        if (model->program == CPFG && slice_is(token.name, "{") && !slice_starts(text, "."))
            vlab_warn(model, token.name.start,
                      "frond may count a polygon's start as a corner, and cpfg does not");
        if (in_polygon && flags & NO_CORNER)
            return vlab_refuse(model, token.name.start, "a move that adds no corner to a polygon");
        const bool is_idle =
            slice_is(token.name, "*") || (flags & SETS && slice_empty(token.arguments));
        if (flags & SKIPPED)
            vlab_warn(model, token.name.start, "frond skips textures, labels and cross-sections");
        else if (!(is_idle && role == AS_BODY) && !add_module(model, out, token, role))
            return false;
    }
    return true;
}
