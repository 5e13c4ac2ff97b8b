/* --draw. The library writes DOT, and Graphviz turns that into the other formats. */
#include <errno.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/wait.h>
#include <unistd.h>

#include "files.h"

extern char **environ;

static const struct format {
    const char *ending;
    char *flag; /* For Graphviz; NULL if it is not needed. */
} FORMATS[] = {
    {".dot", NULL}, {".gv", NULL}, {".svg", "-Tsvg"}, {".png", "-Tpng"}, {".pdf", "-Tpdf"},
};

static const struct format *find_format(struct session *session)
{
    const char *ending = strrchr(given(session, OPTION_DRAW), '.');
    for (size_t i = 0; ending && i < sizeof FORMATS / sizeof *FORMATS; i++)
        if (!strcasecmp(ending, FORMATS[i].ending))
            return &FORMATS[i];
    fail_usage(session, "--draw needs a name that ends in .dot, .gv, .svg, .png or .pdf");
}

/* Whether posix_spawnp() would find a `dot`. Without a PATH that is left for it to tell. */
static bool has_graphviz(struct session *session)
{
    const char *folder = getenv("PATH");
    bool found = !folder;
    while (folder && !found) {
        int length = (int)strcspn(folder, ":");
        char *path = allocate_text(session, "%.*s%sdot", length, folder, length > 0 ? "/" : "");
        found = access(path, X_OK) == 0;
        free(path);
        folder = folder[length] == ':' ? folder + length + 1 : NULL;
    }
    return found;
}

void draw_check_path(struct session *session)
{
    if (given(session, OPTION_DRAW) && find_format(session)->flag && !has_graphviz(session))
        fail(session, "cannot find Graphviz's dot; install graphviz, or draw to a .dot file");
}

static void add_marks(struct session *session, uint8_t **marks, int32_t size, struct ids ids,
                      unsigned mark)
{
    if (!given(session, OPTION_DRAW))
        return;
    if (!*marks)
        *marks = allocate(session, (size_t)size, 1);
    for (int32_t i = 0; i < ids.count; i++)
        (*marks)[ids.items[i]] |= (uint8_t)mark;
}

void mark_vertices(struct session *session, struct ids vertices, unsigned mark)
{
    add_marks(session, &session->vertex_marks, capstab_graph_vertex_count(session->graph), vertices,
              mark);
}

void mark_edges(struct session *session, struct ids edges, unsigned mark)
{
    add_marks(session, &session->edge_marks, capstab_graph_edge_count(session->graph), edges, mark);
}

void mark_walk(struct session *session, const capstab_walk *walk, unsigned mark)
{
    struct ids edges = {0};
    edges.items = capstab_walk_edges(walk, &edges.count);
    mark_edges(session, edges, mark);
}

/* Runs `dot` from one open file to another. No shell is involved, and it sees no user's path. */
static void run_graphviz(struct session *session, char *flag, FILE *source, FILE *image)
{
    posix_spawn_file_actions_t actions;
    pid_t child = 0;
    if (posix_spawn_file_actions_init(&actions) ||
        posix_spawn_file_actions_adddup2(&actions, fileno(source), STDIN_FILENO) ||
        posix_spawn_file_actions_adddup2(&actions, fileno(image), STDOUT_FILENO))
        fail(session, "out of memory");
    int error = posix_spawnp(&child, "dot", &actions, NULL, (char *[]){"dot", flag, NULL}, environ);
    posix_spawn_file_actions_destroy(&actions);
    if (error)
        fail(session, "cannot run Graphviz's dot: %s; try a .dot file", strerror(error));
    int status = 0;
    if (waitpid(child, &status, 0) < 0 || !WIFEXITED(status) || WEXITSTATUS(status) != 0)
        fail(session, "Graphviz could not make %s; try a .dot file", given(session, OPTION_DRAW));
}

/* Returns the image for free(). Temporary files, unlike pipes, cannot fill up and block. */
static char *render(struct session *session, char *flag, const char *dot, size_t *size)
{
    FILE *source = tmpfile();
    FILE *image = tmpfile();
    if (!source || !image || fputs(dot, source) < 0 || fseek(source, 0, SEEK_SET) != 0)
        fail(session, "cannot write a temporary file for Graphviz: %s", strerror(errno));
    run_graphviz(session, flag, source, image);
    long length = fseek(image, 0, SEEK_END) == 0 ? ftell(image) : 0;
    *size = length > 0 ? (size_t)length : 0;
    char *bytes = allocate(session, *size, 1);
    if (*size == 0 || fseek(image, 0, SEEK_SET) != 0 || fread(bytes, *size, 1, image) != 1)
        fail(session, "Graphviz gave no image for %s", given(session, OPTION_DRAW));
    fclose(source);
    fclose(image);
    return bytes;
}

void draw(struct session *session, const capstab_numbers *amounts, const char *amount_name)
{
    draw_changes(session, NULL, amounts, amount_name);
}

void draw_changes(struct session *session, const capstab_numbers *changes,
                  const capstab_numbers *amounts, const char *amount_name)
{
    if (!given(session, OPTION_DRAW))
        return;
    capstab_drawing *drawing = NULL;
    must(session, capstab_drawing_create_with_changes(
                      session->context, session->graph, session->verdict, session->names,
                      session->vertex_marks, session->edge_marks, changes, amounts, amount_name,
                      (int32_t)given_or(session, OPTION_DRAW_LIMIT, 0), &drawing));
    const char *dot = capstab_drawing_dot(drawing);
    size_t size = strlen(dot);
    char *flag = find_format(session)->flag;
    char *image = flag ? render(session, flag, dot, &size) : NULL;
    wrote(session, OPTION_DRAW,
          capstab_market_write_bytes(session->context, session->market, given(session, OPTION_DRAW),
                                     image ? image : dot, size));
    free(image);
    capstab_drawing_free(drawing);
}
