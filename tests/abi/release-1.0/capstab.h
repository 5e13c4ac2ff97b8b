/* The declarations of release 1.0, without their comments. This file never changes. */
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define CAPSTAB_VERSION "1.0.0"
#define CAPSTAB_VERSION_MAJOR 1
#define CAPSTAB_VERSION_MINOR 0
#define CAPSTAB_VERSION_PATCH 0
typedef enum capstab_status {
    CAPSTAB_OK = 0,
    CAPSTAB_ERROR_ARGUMENT = 1,
    CAPSTAB_ERROR_INPUT = 2,
    CAPSTAB_ERROR_MEMORY = 3,
    CAPSTAB_ERROR_LIMIT = 4,
    CAPSTAB_ERROR_TIME_LIMIT = 5,
    CAPSTAB_ERROR_CANCELLED = 6,
    CAPSTAB_ERROR_FILE = 7,
    CAPSTAB_ERROR_REJECTED = 8,
    CAPSTAB_ERROR_INTERNAL = 9
} capstab_status;
const char *capstab_status_text(capstab_status status);
const char *capstab_version(void);
typedef struct capstab_context capstab_context;
typedef int32_t (*capstab_callback)(void *data, const char *stage, double fraction);
capstab_status capstab_context_create(capstab_context **out);
void capstab_context_free(capstab_context *context);
const char *capstab_context_message(const capstab_context *context);
capstab_status capstab_context_set_time_limit(capstab_context *context, double seconds);
capstab_status capstab_context_set_callback(capstab_context *context, capstab_callback callback,
                                            void *data);
typedef struct capstab_numbers capstab_numbers;
capstab_status capstab_numbers_create(capstab_context *context, int32_t count,
                                      const int64_t *values, int32_t scale, capstab_numbers **out);
capstab_status capstab_numbers_create_doubles(capstab_context *context, int32_t count,
                                              const double *values, capstab_numbers **out);
capstab_status capstab_numbers_create_texts(capstab_context *context, int32_t count,
                                            const char *const *values, capstab_numbers **out);
void capstab_numbers_free(capstab_numbers *numbers);
int32_t capstab_numbers_count(const capstab_numbers *numbers);
double capstab_numbers_double(const capstab_numbers *numbers, int32_t index);
void capstab_numbers_doubles(const capstab_numbers *numbers, double *out);
#define CAPSTAB_NUMBER_TEXT_SIZE 640
size_t capstab_numbers_text(const capstab_numbers *numbers, int32_t index, char *buffer,
                            size_t size);
typedef struct capstab_graph capstab_graph;
#define CAPSTAB_MAX_VERTICES 500000000
#define CAPSTAB_MAX_EDGES 500000000
#define CAPSTAB_MAXIMUM_MATCHING (-1)
typedef enum capstab_rounding {
    CAPSTAB_ROUNDING_ALLOW = 0,
    CAPSTAB_ROUNDING_REFUSE = 1
} capstab_rounding;
capstab_status capstab_graph_create(capstab_context *context, int32_t vertex_count,
                                    int32_t edge_count, const int32_t *ends, const int64_t *weights,
                                    int32_t scale, const int64_t *capacities,
                                    capstab_rounding rounding, capstab_graph **out);
capstab_status capstab_graph_create_doubles(capstab_context *context, int32_t vertex_count,
                                            int32_t edge_count, const int32_t *ends,
                                            const double *weights, const int64_t *capacities,
                                            capstab_rounding rounding, capstab_graph **out);
capstab_status capstab_graph_create_texts(capstab_context *context, int32_t vertex_count,
                                          int32_t edge_count, const int32_t *ends,
                                          const char *const *weights, const int64_t *capacities,
                                          capstab_rounding rounding, capstab_graph **out);
capstab_status capstab_graph_remove_vertices(capstab_context *context, const capstab_graph *graph,
                                             int32_t count, const int32_t *vertices,
                                             int32_t *vertex_map, int32_t *edge_map,
                                             capstab_graph **out);
capstab_status capstab_graph_replace_capacities(capstab_context *context,
                                                const capstab_graph *graph,
                                                const int64_t *capacities, capstab_graph **out);
void capstab_graph_free(capstab_graph *graph);
int32_t capstab_graph_vertex_count(const capstab_graph *graph);
int32_t capstab_graph_edge_count(const capstab_graph *graph);
const int32_t *capstab_graph_ends(const capstab_graph *graph);
const int64_t *capstab_graph_capacities(const capstab_graph *graph);
const capstab_numbers *capstab_graph_weights(const capstab_graph *graph);
const int64_t *capstab_graph_scaled_weights(const capstab_graph *graph, int32_t *scale);
double capstab_graph_rounding_error(const capstab_graph *graph);
int32_t capstab_graph_find_edge(const capstab_graph *graph, int32_t u, int32_t v);
typedef struct capstab_walk capstab_walk;
capstab_status capstab_walk_create(capstab_context *context, const capstab_graph *graph,
                                   int32_t count, const int32_t *vertices, capstab_walk **out);
void capstab_walk_free(capstab_walk *walk);
const int32_t *capstab_walk_vertices(const capstab_walk *walk, int32_t *count);
const int32_t *capstab_walk_edges(const capstab_walk *walk, int32_t *count);
capstab_status capstab_walk_verify(capstab_context *context, const capstab_graph *graph,
                                   int32_t matching_count, const int32_t *matching,
                                   const capstab_walk *walk);
#define CAPSTAB_WALK_ALTERNATING 1U
#define CAPSTAB_WALK_AUGMENTING 2U
#define CAPSTAB_WALK_FEASIBLE 4U
#define CAPSTAB_WALK_PROPER 8U
capstab_status capstab_walk_classify(capstab_context *context, const capstab_graph *graph,
                                     int32_t matching_count, const int32_t *matching,
                                     const capstab_walk *walk, uint32_t *out);
capstab_status capstab_walk_gain(capstab_context *context, const capstab_graph *graph,
                                 int32_t matching_count, const int32_t *matching,
                                 const capstab_walk *walk, capstab_numbers **out);
capstab_status capstab_walk_max_epsilon(capstab_context *context, const capstab_graph *graph,
                                        int32_t matching_count, const int32_t *matching,
                                        const capstab_walk *walk, capstab_numbers **out);
capstab_status capstab_walk_augment(capstab_context *context, const capstab_graph *graph,
                                    int32_t matching_count, const int32_t *matching,
                                    const capstab_walk *walk, const capstab_numbers *epsilon,
                                    capstab_numbers **out);
capstab_status capstab_walk_search(capstab_context *context, const capstab_graph *graph,
                                   int32_t matching_count, const int32_t *matching, int32_t start,
                                   int32_t max_length, capstab_walk **out);
capstab_status capstab_walk_traceback(capstab_context *context, const capstab_graph *graph,
                                      const capstab_walk *walk, int32_t end, capstab_walk **out);
typedef struct capstab_structure capstab_structure;
typedef enum capstab_shape {
    CAPSTAB_SHAPE_PATH = 0,
    CAPSTAB_SHAPE_CYCLE = 1,
    CAPSTAB_SHAPE_FLOWER = 2,
    CAPSTAB_SHAPE_BICYCLE = 3
} capstab_shape;
capstab_status capstab_structure_create(capstab_context *context, const capstab_graph *graph,
                                        int32_t matching_count, const int32_t *matching,
                                        const capstab_walk *walk, capstab_structure **out);
void capstab_structure_free(capstab_structure *structure);
capstab_shape capstab_structure_shape(const capstab_structure *structure);
const capstab_walk *capstab_structure_walk(const capstab_structure *structure);
const capstab_walk *capstab_structure_path(const capstab_structure *structure);
const capstab_walk *capstab_structure_blossom(const capstab_structure *structure, int32_t index);
int32_t capstab_structure_root(const capstab_structure *structure);
typedef struct capstab_auxiliary capstab_auxiliary;
#define CAPSTAB_AUXILIARY_MAX_SIZE 20000000
capstab_status capstab_auxiliary_create(capstab_context *context, const capstab_graph *graph,
                                        int32_t matching_count, const int32_t *matching,
                                        capstab_auxiliary **out);
void capstab_auxiliary_free(capstab_auxiliary *auxiliary);
const capstab_graph *capstab_auxiliary_graph(const capstab_auxiliary *auxiliary);
const int32_t *capstab_auxiliary_matching(const capstab_auxiliary *auxiliary, int32_t *count);
const int32_t *capstab_auxiliary_vertex_origins(const capstab_auxiliary *auxiliary, int32_t *count);
const int32_t *capstab_auxiliary_edge_origins(const capstab_auxiliary *auxiliary, int32_t *count);
const int32_t *capstab_auxiliary_copies(const capstab_auxiliary *auxiliary, int32_t vertex,
                                        int32_t *count);
capstab_status capstab_auxiliary_project(capstab_context *context,
                                         const capstab_auxiliary *auxiliary,
                                         const capstab_walk *walk, capstab_walk **out);
capstab_status capstab_auxiliary_lift(capstab_context *context, const capstab_auxiliary *auxiliary,
                                      const capstab_walk *walk, capstab_walk **out);
capstab_status capstab_auxiliary_find_ties(capstab_context *context,
                                           const capstab_auxiliary *auxiliary,
                                           const capstab_walk *walk, int32_t *ties);
capstab_status capstab_auxiliary_find_structure(capstab_context *context,
                                                const capstab_auxiliary *auxiliary,
                                                capstab_structure **out);
typedef struct capstab_core capstab_core;
typedef struct capstab_membership capstab_membership;
#define CAPSTAB_CORE_MAX_PLAYERS 24
capstab_status capstab_core_solve(capstab_context *context, const capstab_graph *graph,
                                  capstab_core **out);
void capstab_core_free(capstab_core *core);
bool capstab_core_is_empty(const capstab_core *core);
const capstab_numbers *capstab_core_value(const capstab_core *core);
const capstab_numbers *capstab_core_allocation(const capstab_core *core);
const capstab_numbers *capstab_core_multipliers(const capstab_core *core);
const int32_t *capstab_core_coalition_edges(const capstab_core *core, int32_t index,
                                            int32_t *count);
capstab_status capstab_core_verify(capstab_context *context, const capstab_graph *graph,
                                   const capstab_core *core);
capstab_status capstab_membership_solve(capstab_context *context, const capstab_graph *graph,
                                        const capstab_numbers *allocation,
                                        capstab_membership **out);
void capstab_membership_free(capstab_membership *membership);
bool capstab_membership_is_member(const capstab_membership *membership);
const int32_t *capstab_membership_coalition(const capstab_membership *membership, int32_t *count);
const int32_t *capstab_membership_edges(const capstab_membership *membership, int32_t *count);
const capstab_numbers *capstab_membership_value(const capstab_membership *membership);
const capstab_numbers *capstab_membership_payoff(const capstab_membership *membership);
capstab_status capstab_membership_verify(capstab_context *context, const capstab_graph *graph,
                                         const capstab_numbers *allocation,
                                         const capstab_membership *membership);
typedef struct capstab_drawing capstab_drawing;
#define CAPSTAB_MARK_REMOVED 1U
#define CAPSTAB_MARK_CUT 2U
#define CAPSTAB_MARK_MEMBER 4U
#define CAPSTAB_MARK_KEPT 8U
#define CAPSTAB_MARK_HALF 16U
#define CAPSTAB_MARK_WALK 32U
capstab_status capstab_drawing_create(capstab_context *context, const capstab_graph *graph,
                                      const char *title, const char *const *names,
                                      const uint8_t *vertex_marks, const uint8_t *edge_marks,
                                      const capstab_numbers *amounts, const char *amount_name,
                                      int32_t max_vertices, capstab_drawing **out);
void capstab_drawing_free(capstab_drawing *drawing);
const char *capstab_drawing_dot(const capstab_drawing *drawing);
typedef struct capstab_fractional capstab_fractional;
typedef enum capstab_engine {
    CAPSTAB_ENGINE_AUTO = 0,
    CAPSTAB_ENGINE_LP_SOLVE = 1,
    CAPSTAB_ENGINE_FLOW = 2
} capstab_engine;
capstab_status capstab_fractional_solve(capstab_context *context, const capstab_graph *graph,
                                        capstab_engine engine, capstab_fractional **out);
capstab_status capstab_fractional_solve_fewest_cycles(capstab_context *context,
                                                      const capstab_graph *graph,
                                                      capstab_fractional **out);
void capstab_fractional_free(capstab_fractional *fractional);
const capstab_numbers *capstab_fractional_value(const capstab_fractional *fractional);
const uint8_t *capstab_fractional_halves(const capstab_fractional *fractional, int32_t *count);
const capstab_numbers *capstab_fractional_prices(const capstab_fractional *fractional);
const capstab_numbers *capstab_fractional_surpluses(const capstab_fractional *fractional);
int32_t capstab_fractional_cycle_count(const capstab_fractional *fractional);
const capstab_walk *capstab_fractional_cycle(const capstab_fractional *fractional, int32_t index);
capstab_engine capstab_fractional_engine(const capstab_fractional *fractional);
capstab_status capstab_fractional_verify(capstab_context *context, const capstab_graph *graph,
                                         int32_t count, const uint8_t *halves,
                                         const capstab_numbers *prices);
typedef struct capstab_options capstab_options;
capstab_status capstab_options_create(capstab_context *context, capstab_options **out);
void capstab_options_free(capstab_options *options);
capstab_status capstab_options_set(capstab_context *context, capstab_options *options,
                                   const char *name, const char *value);
const char *capstab_options_name(int32_t index);
typedef struct capstab_market capstab_market;
typedef enum capstab_table {
    CAPSTAB_TABLE_MATCHING = 0,
    CAPSTAB_TABLE_ALLOCATION = 1,
    CAPSTAB_TABLE_SHARES = 2
} capstab_table;
typedef enum capstab_tally {
    CAPSTAB_TALLY_RECORDS = 0,
    CAPSTAB_TALLY_MERGED = 1,
    CAPSTAB_TALLY_SELF_LOOPS = 2,
    CAPSTAB_TALLY_NEGATIVE = 3,
    CAPSTAB_TALLY_WEIGHTLESS = 4
} capstab_tally;
capstab_status capstab_market_read(capstab_context *context, const char *path,
                                   const char *capacities, const capstab_options *options,
                                   capstab_market **out);
capstab_status capstab_market_parse(capstab_context *context, const void *bytes, size_t size,
                                    const void *capacities, size_t capacities_size,
                                    const capstab_options *options, capstab_market **out);
capstab_status capstab_market_create(capstab_context *context, const capstab_graph *graph,
                                     const char *const *names, const capstab_market *origin,
                                     capstab_market **out);
void capstab_market_free(capstab_market *market);
capstab_status capstab_market_read_table(capstab_context *context, capstab_market *market,
                                         capstab_table table, const char *path,
                                         const capstab_options *options);
capstab_status capstab_market_parse_table(capstab_context *context, capstab_market *market,
                                          capstab_table table, const void *bytes, size_t size,
                                          const capstab_options *options);
const capstab_graph *capstab_market_graph(const capstab_market *market);
const char *const *capstab_market_names(const capstab_market *market);
int32_t capstab_market_find_vertex(const capstab_market *market, const char *name);
const int32_t *capstab_market_matching(const capstab_market *market, int32_t *count);
const capstab_numbers *capstab_market_allocation(const capstab_market *market);
const capstab_numbers *capstab_market_shares(const capstab_market *market);
const char *capstab_market_format(const capstab_market *market);
const char *capstab_market_weight_column(const capstab_market *market);
int64_t capstab_market_tally(const capstab_market *market, capstab_tally tally);
const char *capstab_market_account(const capstab_market *market);
const char *capstab_market_notes(const capstab_market *market);
typedef struct capstab_matching capstab_matching;
capstab_status capstab_matching_solve(capstab_context *context, const capstab_graph *graph,
                                      capstab_matching **out);
void capstab_matching_free(capstab_matching *matching);
const int32_t *capstab_matching_edges(const capstab_matching *matching, int32_t *count);
const capstab_numbers *capstab_matching_value(const capstab_matching *matching);
const capstab_numbers *capstab_matching_prices(const capstab_matching *matching);
const capstab_numbers *capstab_matching_blossom_prices(const capstab_matching *matching);
const int32_t *capstab_matching_vertex_blossoms(const capstab_matching *matching, int32_t *count);
const int32_t *capstab_matching_blossom_parents(const capstab_matching *matching, int32_t *count);
const int32_t *capstab_matching_blossom_bases(const capstab_matching *matching, int32_t *count);
capstab_status capstab_matching_verify(capstab_context *context, const capstab_graph *graph,
                                       const capstab_matching *matching);
typedef struct capstab_stabilizer capstab_stabilizer;
typedef enum capstab_verdict {
    CAPSTAB_VERDICT_OPTIMAL = 0,
    CAPSTAB_VERDICT_APPROXIMATE = 1,
    CAPSTAB_VERDICT_INFEASIBLE = 2
} capstab_verdict;
typedef enum capstab_action {
    CAPSTAB_ACTION_REMOVE = 0,
    CAPSTAB_ACTION_CUT = 1
} capstab_action;
#define CAPSTAB_STABILIZER_EXPLAIN 1U
capstab_status capstab_stabilizer_solve_keeping(capstab_context *context,
                                                const capstab_graph *graph, int32_t matching_count,
                                                const int32_t *matching, uint32_t flags,
                                                double search_seconds, capstab_stabilizer **out);
capstab_status capstab_stabilizer_solve_paper(capstab_context *context, const capstab_graph *graph,
                                              int32_t matching_count, const int32_t *matching,
                                              uint32_t flags, capstab_stabilizer **out);
capstab_status capstab_stabilizer_solve(capstab_context *context, const capstab_graph *graph,
                                        double search_seconds, capstab_stabilizer **out);
capstab_status capstab_stabilizer_solve_cutting(capstab_context *context,
                                                const capstab_graph *graph,
                                                capstab_stabilizer **out);
void capstab_stabilizer_free(capstab_stabilizer *stabilizer);
capstab_verdict capstab_stabilizer_verdict(const capstab_stabilizer *stabilizer);
capstab_action capstab_stabilizer_action(const capstab_stabilizer *stabilizer);
const int32_t *capstab_stabilizer_vertices(const capstab_stabilizer *stabilizer, int32_t *count);
int32_t capstab_stabilizer_lower_bound(const capstab_stabilizer *stabilizer);
const int32_t *capstab_stabilizer_edges(const capstab_stabilizer *stabilizer, int32_t *count);
const capstab_numbers *capstab_stabilizer_value(const capstab_stabilizer *stabilizer);
const capstab_numbers *capstab_stabilizer_prices(const capstab_stabilizer *stabilizer);
const capstab_walk *capstab_stabilizer_walk(const capstab_stabilizer *stabilizer);
const capstab_walk *capstab_stabilizer_reason(const capstab_stabilizer *stabilizer, int32_t index);
capstab_status capstab_stabilizer_apply(capstab_context *context, const capstab_graph *graph,
                                        const capstab_stabilizer *stabilizer, capstab_graph **out);
capstab_status capstab_stabilizer_verify(capstab_context *context, const capstab_graph *graph,
                                         const capstab_stabilizer *stabilizer);
typedef struct capstab_reduction capstab_reduction;
#define CAPSTAB_REDUCTION_MAX_SIZE 20000000
typedef enum capstab_role {
    CAPSTAB_ROLE_ORIGINAL = 0,
    CAPSTAB_ROLE_V1 = 1,
    CAPSTAB_ROLE_V2 = 2,
    CAPSTAB_ROLE_V3 = 3,
    CAPSTAB_ROLE_V4 = 4,
    CAPSTAB_ROLE_E1 = 5,
    CAPSTAB_ROLE_E2 = 6,
    CAPSTAB_ROLE_E3 = 7,
    CAPSTAB_ROLE_E4 = 8,
    CAPSTAB_ROLE_E5 = 9
} capstab_role;
capstab_status capstab_reduction_create(capstab_context *context, const capstab_graph *graph,
                                        capstab_reduction **out);
void capstab_reduction_free(capstab_reduction *reduction);
const capstab_graph *capstab_reduction_graph(const capstab_reduction *reduction);
const int32_t *capstab_reduction_roles(const capstab_reduction *reduction, int32_t *count);
const int32_t *capstab_reduction_origins(const capstab_reduction *reduction, int32_t *count);
const int32_t *capstab_reduction_indices(const capstab_reduction *reduction, int32_t *count);
capstab_status capstab_reduction_to_stabilizer(capstab_context *context,
                                               const capstab_reduction *reduction, int32_t count,
                                               const int32_t *vertices, capstab_stabilizer **out);
capstab_status capstab_reduction_to_set(capstab_context *context,
                                        const capstab_reduction *reduction, int32_t count,
                                        const int32_t *vertices, int32_t *set, int32_t *set_size);
capstab_status capstab_mids_solve(capstab_context *context, const capstab_graph *graph,
                                  double search_seconds, int32_t *set, int32_t *set_size,
                                  int32_t *lower_bound);
capstab_status capstab_mids_verify(capstab_context *context, const capstab_graph *graph,
                                   int32_t count, const int32_t *vertices);
typedef struct capstab_outcome capstab_outcome;
#define CAPSTAB_DEFAULT_TOLERANCE 1e-9
#define CAPSTAB_SHARES_BALANCED 1U
capstab_status capstab_outcome_solve(capstab_context *context, const capstab_graph *graph,
                                     int32_t matching_count, const int32_t *matching,
                                     capstab_outcome **out);
capstab_status capstab_outcome_solve_balanced(capstab_context *context, const capstab_graph *graph,
                                              int32_t matching_count, const int32_t *matching,
                                              double tolerance, capstab_outcome **out);
void capstab_outcome_free(capstab_outcome *outcome);
bool capstab_outcome_exists(const capstab_outcome *outcome);
const int32_t *capstab_outcome_edges(const capstab_outcome *outcome, int32_t *count);
const capstab_numbers *capstab_outcome_value(const capstab_outcome *outcome);
const capstab_numbers *capstab_outcome_shares(const capstab_outcome *outcome);
const capstab_numbers *capstab_outcome_payoffs(const capstab_outcome *outcome);
const capstab_numbers *capstab_outcome_outside_options(const capstab_outcome *outcome);
double capstab_outcome_residual(const capstab_outcome *outcome);
const capstab_walk *capstab_outcome_walk(const capstab_outcome *outcome);
capstab_status capstab_outcome_verify(capstab_context *context, const capstab_graph *graph,
                                      const capstab_outcome *outcome);
capstab_status capstab_shares_verify(capstab_context *context, const capstab_graph *graph,
                                     int32_t matching_count, const int32_t *matching,
                                     const capstab_numbers *shares, uint32_t flags,
                                     double tolerance);
typedef struct capstab_stability capstab_stability;
capstab_status capstab_stability_solve(capstab_context *context, const capstab_graph *graph,
                                       int32_t matching_count, const int32_t *matching,
                                       capstab_stability **out);
void capstab_stability_free(capstab_stability *stability);
bool capstab_stability_is_stable(const capstab_stability *stability);
const int32_t *capstab_stability_edges(const capstab_stability *stability, int32_t *count);
const capstab_numbers *capstab_stability_value(const capstab_stability *stability);
const capstab_numbers *capstab_stability_prices(const capstab_stability *stability);
const capstab_walk *capstab_stability_walk(const capstab_stability *stability);
capstab_status capstab_stability_verify(capstab_context *context, const capstab_graph *graph,
                                        const capstab_stability *stability);
capstab_status capstab_prices_verify(capstab_context *context, const capstab_graph *graph,
                                     int32_t matching_count, const int32_t *matching,
                                     const capstab_numbers *prices);
capstab_status capstab_market_write_csv(capstab_context *context, const capstab_market *market,
                                        const char *prefix);
capstab_status capstab_market_write_graphml(capstab_context *context, const capstab_market *market,
                                            const char *path, int32_t matching_count,
                                            const int32_t *matching);
capstab_status capstab_market_write_edges(capstab_context *context, const capstab_market *market,
                                          const char *path, int32_t count, const int32_t *edges,
                                          int32_t column_count, const char *const *headings,
                                          const capstab_numbers *values);
capstab_status capstab_market_write_vertices(capstab_context *context, const capstab_market *market,
                                             const char *path, int32_t count,
                                             const int32_t *vertices, int32_t column_count,
                                             const char *const *headings,
                                             const capstab_numbers *values);
capstab_status capstab_market_write_bytes(capstab_context *context, const capstab_market *market,
                                          const char *path, const void *bytes, size_t size);
