/* Splits a text into rows of fields, as RFC 4180 does but with any delimiter and any line end. */
#ifndef CAPSTAB_IO_TABLE_ROWS_H
#define CAPSTAB_IO_TABLE_ROWS_H

#include "io/source/source.h"

/* As a delimiter, this means any run of spaces and tabs. */
#define WHITE_SPACE ' '

/* Where NetworkX writes an edge's attributes, as in "a b {'weight': 3}". */
enum {
    DICTIONARY_COLUMN = 2
};

struct field {
    struct span text; /* Trimmed; or if quoted, all within the quotes, where "" stands for ". */
    bool quoted;
};

struct row {
    struct field *fields;
    int32_t width;  /* Up to the last field that is not empty. */
    int32_t places; /* With the empty fields at its end. */
    uint32_t line;
    const char *start;
    const char *comment;   /* What follows the mark of the last comment just above, or NULL. */
    int64_t comment_count; /* Of all the lines above. */
};

/* Which lines that begin with '#' or '%' are comments. */
enum comments {
    COMMENTS_ALL,
    COMMENTS_NONE,
    COMMENTS_UNLESS_ROWS /* Those with a space after the mark, or without a delimiter. */
};

struct rows {
    struct source *source;
    const char *at;
    uint32_t line;
    char delimiter;
    enum comments comments;
    bool has_quotes;       /* If not, a quote is a character like any other. */
    bool has_backslashes;  /* If so, \" is a quote within quotes too. */
    int32_t enough_fields; /* If not 0, what follows this many fields of a row is passed over. */
    bool ends_field[256];

    struct row row; /* The current one. Its width is 0 at the end of the text. */
    size_t room;
};

/* Starts before the row at `start`, which is on line `line` of the source. */
void rows_open(struct rows *rows, struct source *source, char delimiter, const char *start,
               uint32_t line);

/* Moves to the next row that is neither empty nor a comment. */
capstab_status rows_next(struct rows *rows);

/* Reads a field of the current row as a vertex's number, from 1 to `count`. */
capstab_status read_numbered_vertex(struct rows *rows, int32_t column, int64_t count,
                                    int64_t *vertex);

/* The start of the next line, or the end of the text. */
const char *next_line(const char *at);

/* The first line, from its first word, that is not empty and does not begin with one of `marks`. */
const char *first_statement(const char *at, const char *marks);

/* Takes the next word of the line. */
struct span take_word(const char **at);

/* Whether a field is a Python dictionary. */
static inline bool is_dictionary(struct span text)
{
    return text.length >= 2 && text.at[0] == '{' && text.at[text.length - 1] == '}' &&
           is_one_of(text.at[1], "'}");
}

/* The text of a field, which is empty beyond the row's width. */
static inline struct span cell(const struct row *row, int32_t column)
{
    return column >= 0 && column < row->width ? row->fields[column].text : (struct span){"", 0};
}

/* The first column that is not empty, or the row's width. */
static inline int32_t row_first_filled(const struct row *row)
{
    int32_t column = 0;
    while (column < row->width && row->fields[column].text.length == 0)
        column++;
    return column;
}

/* The first line of a row, for a message. */
static inline struct shown row_show(const struct row *row)
{
    return show((struct span){row->start, strcspn(row->start, "\r\n")});
}

#endif
