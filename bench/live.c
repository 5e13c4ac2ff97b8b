/*
 * Times the edits of a live market, or its margins, beside solving it again, and prints JSON.
 *
 *     live edits|margins COUNT SECONDS GRAPH [CAPACITIES]
 *
 * It makes COUNT edits or finds all players' margins, or as many as fit in SECONDS. It also prints
 * what a fresh solve finds, for comparison.
 */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include <capstab/capstab.h>

enum {
    OPENING_EDITS = 200
};

static capstab_context *context;

static void must(capstab_status status)
{
    if (status == CAPSTAB_OK)
        return;
    fprintf(stderr, "%s\n", capstab_context_message(context));
    exit(EXIT_FAILURE);
}

static void *allocate(int32_t count, size_t size)
{
    void *items = calloc((size_t)count + 1, size);
    if (!items)
        exit(EXIT_FAILURE);
    return items;
}

static double now(void)
{
    struct timespec time = {0};
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + (double)time.tv_nsec / 1e9;
}

static double resident_bytes(void)
{
    char line[256] = "";
    char *second = line;
    FILE *file = fopen("/proc/self/statm", "r");
    if (file && fgets(line, sizeof line, file))
        (void)strtol(line, &second, 10);
    if (file)
        fclose(file);
    return strtod(second, NULL) * (double)sysconf(_SC_PAGESIZE);
}

static int32_t draw(int32_t count)
{
    static uint64_t state;
    state = state * 6364136223846793005U + 1442695040888963407U;
    return (int32_t)((state >> 33) % (uint64_t)count);
}

/* Edits are drawn from the first graph, so the market stays of its kind. */
struct stream {
    const capstab_graph *graph;
    capstab_live *live;
    int32_t *gone; /* Players who have left. */
    int32_t gone_count;
};

/* One end of the edge moves on to one of its partners. The market's geometry is thus kept. */
static int32_t nearby(const capstab_live *live, int32_t u, int32_t v)
{
    int32_t partners[4];
    int32_t count = capstab_live_partners(live, v, partners, 4);
    int32_t partner = count > 0 ? partners[draw(count < 4 ? count : 4)] : v;
    return partner == u ? v : partner;
}

static void join(struct stream *stream, int64_t capacity)
{
    int32_t vertex = stream->gone_count > 0 ? stream->gone[--stream->gone_count]
                                            : capstab_live_vertex_count(stream->live);
    must(capstab_live_add_vertex(context, stream->live, vertex, capacity));
}

/* Of 100 edits, 50 move a weight by up to 10%, 15 add a deal, 15 remove one, 16 change a capacity
 * by 1, 2 remove a player and 2 add one. Returns the time, or -1 if it drew what is not there. */
static double edit(struct stream *stream, int32_t dice)
{
    capstab_live *live = stream->live;
    int32_t scale = 0;
    int32_t e = draw(capstab_graph_edge_count(stream->graph));
    int32_t end = draw(2);
    int32_t u = capstab_graph_ends(stream->graph)[2 * (size_t)e + (size_t)end];
    int32_t v = capstab_graph_ends(stream->graph)[2 * (size_t)e + (size_t)!end];
    int64_t weight = capstab_graph_scaled_weights(stream->graph, &scale)[e];
    int64_t capacity = capstab_graph_capacities(stream->graph)[u];
    bool exists = capstab_live_weight(live, u, v, NULL, NULL);
    if (capstab_live_capacity(live, u) < 0 || capstab_live_capacity(live, v) < 0)
        return -1;
    v = dice >= 50 && dice < 65 && exists ? nearby(live, u, v) : v;
    exists = capstab_live_weight(live, u, v, NULL, NULL);
    if (dice < 80 && exists == (dice >= 50 && dice < 65))
        return -1;
    weight += (int64_t)((double)weight * (draw(2001) - 1000) / 1e4);
    int64_t other = capstab_live_capacity(live, u) != capacity ? capacity : capacity + 2 * end - 1;

    double start = now();
    if (dice < 65)
        must(capstab_live_set_weight(context, live, u, v, weight, scale));
    else if (dice < 80)
        must(capstab_live_remove_edge(context, live, u, v));
    else if (dice < 96)
        must(capstab_live_set_capacity(context, live, u, other < 0 ? 1 : other));
    else if (dice < 98)
        must(capstab_live_remove_vertex(context, live, stream->gone[stream->gone_count++] = u));
    else
        join(stream, capacity);
    (void)capstab_numbers_double(capstab_live_value(live), 0);
    (void)capstab_live_is_stable(live);
    return now() - start;
}

/* Keeps to the kind of edit that it first drew, unless there seems to be no place for one. */
static double next_edit(struct stream *stream)
{
    for (int32_t dice = draw(100), tries = 1;; tries++) {
        double seconds = edit(stream, dice);
        if (seconds >= 0)
            return seconds;
        dice = tries % 1000 ? dice : draw(100);
    }
}

static int compare_times(const void *a, const void *b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static void print_number(const char *key, const capstab_numbers *numbers, int32_t index)
{
    char text[CAPSTAB_NUMBER_TEXT_SIZE];
    capstab_numbers_text(numbers, index, text, sizeof text);
    printf("\"%s\": %s, ", key, text);
}

/* Solves for the value and the verdict, and prints the value. Returns the time. */
static double solve(const char *key, const capstab_graph *graph)
{
    capstab_stability *stability = NULL;
    double start = now();
    must(capstab_stability_solve(context, graph, CAPSTAB_MAXIMUM_MATCHING, NULL, &stability));
    double seconds = now() - start;
    print_number(key, capstab_stability_value(stability), 0);
    capstab_stability_free(stability);
    return seconds;
}

/* A weight with one more decimal, which changes all the others too. */
static double rescale(capstab_live *live)
{
    int32_t scale = 0;
    int32_t u = capstab_live_vertex_count(live);
    (void)capstab_live_weight(live, 0, 0, NULL, &scale);
    must(capstab_live_add_vertex(context, live, u, 1));
    must(capstab_live_add_vertex(context, live, u + 1, 1));
    double start = now();
    must(capstab_live_set_weight(context, live, u, u + 1, 1, scale + 1));
    return now() - start;
}

/* Adds players until the spare room must have run out, and returns the longest that one took. */
static double outgrow(capstab_live *live)
{
    double worst = 0;
    for (int32_t n = capstab_live_vertex_count(live), v = n; v < n + n / 7 + 8; v++) {
        double start = now();
        must(capstab_live_add_vertex(context, live, v, 1));
        double seconds = now() - start;
        worst = seconds > worst ? seconds : worst;
    }
    return worst;
}

static void time_edits(const capstab_graph *graph, int32_t most, double seconds)
{
    double solving = solve("first_value", graph);
    double *times = allocate(most, sizeof *times);
    struct stream stream = {graph, .gone = allocate(most, sizeof(int32_t))};
    memset(times, 1, (size_t)most * sizeof *times); /* So that it is resident from the start. */
    double bare = resident_bytes();
    double start = now();
    must(capstab_live_create(context, graph, CAPSTAB_ROUNDING_REFUSE, &stream.live));
    double creating = now() - start;
    double first_bytes = resident_bytes() - bare;
    double total = 0;
    double opening =
        0; /* The mean at first. Edits leave capacity unused, which shortens searches. */
    int32_t count = 0;
    for (double end = now() + seconds; count < most && (count == 0 || now() < end);) {
        times[count] = next_edit(&stream);
        total += times[count++];
        opening = count <= OPENING_EDITS ? total / count : opening;
    }
    printf("\"count\": %d, \"first_bytes\": %.0f, \"last_bytes\": %.0f, ", count, first_bytes,
           resident_bytes() - bare);
    double rescaling = rescale(stream.live);
    double outgrowing = outgrow(stream.live);

    capstab_graph *last = NULL;
    must(capstab_live_to_graph(context, stream.live, NULL, &last));
    print_number("value", capstab_live_value(stream.live), 0);
    solve("fresh_value", last);
    qsort(times, (size_t)count, sizeof *times, compare_times);
    printf("\"seconds\": {\"solve\": %g, \"create\": %g, \"median\": %g, \"mean\": %g, "
           "\"worst\": %g, \"rescale\": %g, \"outgrow\": %g, \"opening\": %g}",
           solving, creating, times[count / 2], total / count, times[count - 1], rescaling,
           outgrowing, opening);
    capstab_graph_free(last);
    capstab_live_free(stream.live);
    free(stream.gone);
    free(times);
}

/* Solves without the player of the greatest margin, which is the yardstick and a check. */
static double solve_without(const capstab_graph *graph, int32_t player)
{
    capstab_graph *rest = NULL;
    capstab_matching *matching = NULL;
    must(capstab_graph_remove_vertices(context, graph, 1, &player, NULL, NULL, &rest));
    double start = now();
    must(capstab_matching_solve(context, rest, &matching));
    double seconds = now() - start;
    print_number("fresh_value", capstab_matching_value(matching), 0);
    capstab_matching_free(matching);
    capstab_graph_free(rest);
    return seconds;
}

/* Finds the margins of `count` evenly spaced players. Returns the time. */
static double find_margins(const capstab_graph *graph, int32_t count, int32_t *players,
                           capstab_margins **margins)
{
    for (int32_t i = 0; i < count; i++)
        players[i] = (int32_t)((int64_t)i * capstab_graph_vertex_count(graph) / count);
    capstab_margins_free(*margins);
    double start = now();
    capstab_status status =
        capstab_margins_solve(context, graph, CAPSTAB_SUBJECT_PLAYERS, count, players, margins);
    if (status != CAPSTAB_ERROR_TIME_LIMIT)
        must(status);
    return now() - start;
}

/* Tries all the players, and then a quarter as many each time that the time runs out. */
static void time_margins(const capstab_graph *graph, double limit)
{
    int32_t n = capstab_graph_vertex_count(graph);
    int32_t *players = allocate(n, sizeof *players);
    capstab_margins *margins = NULL;
    int32_t count = n;
    must(capstab_context_set_time_limit(context, limit));
    double seconds = find_margins(graph, count, players, &margins);
    while (!margins) {
        count = (count + 3) / 4;
        must(capstab_context_set_time_limit(context, count > 1 ? limit : INFINITY));
        seconds = find_margins(graph, count, players, &margins);
    }
    must(capstab_context_set_time_limit(context, INFINITY));
    int32_t first = capstab_margins_ranking(margins, NULL)[0];
    print_number("value", capstab_margins_value(margins), 0);
    print_number("margin", capstab_margins_amounts(margins), first);
    double solving = solve_without(graph, players[first]);
    printf("\"players\": %d, \"count\": %d, \"seconds\": {\"solve\": %g, \"margins\": %g}", n,
           count, solving, seconds);
    capstab_margins_free(margins);
    free(players);
}

int main(int argc, char **argv)
{
    capstab_market *market = NULL;
    if (argc < 5 || capstab_context_create(&context) != CAPSTAB_OK)
        return EXIT_FAILURE;
    must(capstab_market_read(context, argv[4], argv[5], NULL, &market));
    const capstab_graph *graph = capstab_market_graph(market);
    int32_t count = (int32_t)strtod(argv[2], NULL);
    printf("{\"edges\": %d, ", capstab_graph_edge_count(graph));
    if (strcmp(argv[1], "edits") == 0)
        time_edits(graph, count, strtod(argv[3], NULL));
    else
        time_margins(graph, strtod(argv[3], NULL));
    puts("}");
    capstab_market_free(market);
    capstab_context_free(context);
    return EXIT_SUCCESS;
}
