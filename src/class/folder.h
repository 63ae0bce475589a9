/*
 * The class that this process takes part in. A class is a folder of plain files, and
 * docs/class-server.md gives its layout. It is set once, as the program starts.
 */
#ifndef FROND_CLASS_FOLDER_H
#define FROND_CLASS_FOLDER_H

#include "base/embedded.h"
#include "base/file.h"

enum { LONGEST_STUDENT_NAME = 32 };

/* `student` is NULL for the teacher. Both must outlast the program's work. */
void class_join(const char *folder, const char *student);

const char *class_folder(void);  /* NULL outside a class */
const char *class_student(void); /* NULL for the teacher, and outside a class */

static inline bool class_is_taught(void)
{
    return class_folder() && !class_student();
}

/* The path of something in the class's folder. */
FilePath class_path(const char *format, ...) PRINTF_LIKE(1, 2);

/* The one folder that this student's viewer may write. */
FilePath class_work_folder(const char *student);

#define CLASS_NAME_RULE                                                                            \
    "A name has up to 32 of a-z, 0-9, '.', '_' and '-', and starts with a letter or a digit."

bool class_name_is_valid(Slice name);

typedef struct {
    char text[LONGEST_STUDENT_NAME + 1];
} StudentName;

typedef ARRAY(StudentName) StudentNames;

/* Those who have a folder, in order. The caller frees the items. */
StudentNames class_list_students(void);

/* The value on a line "key: value". It is empty if there is none. */
typedef struct {
    char text[256];
} ClassFact;

/* A teacher may have typed the file, so a key's capitals do not count, and its last line wins. */
ClassFact class_fact(const char *path, const char *key);

/* Changes one fact of the file `class`, and keeps the other lines. */
bool class_set_fact(const char *key, const char *value, Error *error);

/* Generated from samples/. It ends in a row of NULLs. */
extern const EmbeddedFile CLASS_SAMPLES[];

/* Fails unless the folder is a class that this frond knows. */
bool class_check(Error *error);
bool class_exists(void);

/* The folder may be missing, or have lessons and a roster. With anything else, it is refused. */
bool class_make(Error *error);

/* Makes the folders that are missing: the class's, and those of the student who joined. */
bool class_make_folders(Error *error);

/* confinement.c. Call it once the clerk is forked, and before what the student wrote is read. */
bool class_confine_student(Error *error);

#endif
