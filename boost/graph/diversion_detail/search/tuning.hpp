// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_SEARCH_TUNING_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_SEARCH_TUNING_HPP

#include <cstddef>
#include <cstdint>

namespace boost
{
namespace diversion_detail
{

// Every number that steers the general solver. None can make an answer, a bound
// or a proof false. Work is counted in darts visited, of which a core does
// roughly 10^8 a second; a pass is one visit to each dart of the kernel.
namespace tuning
{

// The usual work of a query

/// What most proofs on a town take.
constexpr double least_work = 4e7;
/// A town can afford many passes, and a city gets the work of a large town.
constexpr double passes_over_a_town = 1e4;
constexpr double work_of_a_large_town = 1.9e8;
/// Beyond this each visit takes longer, so there are fewer.
constexpr double darts_in_the_caches = 5e5;
/// Enough to improve one planar answer, on a graph of any size.
constexpr double least_passes = 5;
/// One orientation of the kept edge is left to search, not two.
constexpr double share_with_directions = 0.8;
/// Up to here the usual work is thousands of passes, as proofs take.
constexpr std::size_t most_darts_of_a_town = 8000;
/// Branching exhausts a kernel this small in a moment.
constexpr std::size_t always_proved_vertex_count = 25;
/// Nothing is of use without a first diversion, so that search may go on
/// longer.
constexpr double seeking_multiple = 40;
/// A few milliseconds. A shorter flow is never left half done.
constexpr std::uint64_t work_between_polls = 500000;

// The schedule

/// The threads of a small desktop.
constexpr std::size_t lane_count = 4;
/// Rounds are short at first, for easy queries, and grow to a share of the
/// work.
constexpr double passes_in_first_round = 20;
constexpr double share_of_longest_round = 1.0 / 16;
/// A town's answers come early, and the rest of the work can prove them.
constexpr double bounding_share_for_a_proof = 0.7;
/// With a fraction of the work, a bound only shows the gap. In a city the rings
/// get spare work besides.
constexpr double bounding_share_for_a_gap = 0.28;
/// A gap that is still this wide after a trial is hardly ever closed, and may
/// mean a poor answer.
constexpr double share_of_a_trial = 0.25;
constexpr double closable_gap = 0.2;
constexpr double bounding_share_without_hope = 0.15;
/// A lane's first run cannot be cut short, so it waits until this much is due.
constexpr double passes_of_a_run = 20;
/// Easy queries are proved before this, and need no planar start.
constexpr double passes_before_planar = 400;

// Plans under rules, or for several terminals

/// Branching on the edges exhausts a graph this small in a moment.
constexpr std::size_t always_planned_vertex_count = 12;
/// Shows which candidate is the cheaper, and where routes turn round.
constexpr double effort_of_a_preview = 1.0 / 16;
/// A search from an answer that has to change in one place.
constexpr double effort_of_a_repair = 1.0 / 8;
/// Once every terminal has a way, a longer search can only gain.
constexpr double effort_of_a_polish = 0.5;
/// Repairs and their polish together get less than the first search.
constexpr double effort_of_guesses = 0.6;
/// Each repair makes room for a route, and few need more than three.
constexpr int most_repairs = 8;
/// A cut that is pushed off one stranded set often lands on the next.
constexpr int most_repairs_of_access = 24;
/// A cut that slides to strand fewer junctions has nearly always arrived after
/// so many moves, each of which takes a few passes to judge.
constexpr int most_slides = 6;
/// A tie that strands nobody is found at once or not at all. Beyond a town,
/// to prepare that search takes as long as the query.
constexpr double share_for_a_tie = 1.0 / 500;
constexpr std::size_t vertices_of_a_town = 20000;
/// Pairs of terminals, or queries, that get a turn at being routed first.
constexpr std::size_t most_orders = 3;
/// Searches from so few targets are kept, and save one for each of many
/// sources.
constexpr std::size_t few_targets = 16;
/// To list a dart of a route takes this many times as long as to search it.
constexpr std::size_t cost_of_listing = 8;
/// The toll on an avoided edge, in costs of the best plan: at first, and when
/// it is high enough to blur that cost.
constexpr std::size_t toll_in_plans = 2;
constexpr std::size_t blurring_toll_in_plans = 8;
/// No sum in a search exceeds this many times that of all the costs.
constexpr std::size_t largest_sum_in_totals = 4;

/// A route that may not turn round in one place tries the next, so U-turns are
/// banned along a whole street at once; and twice as far each further time.
constexpr std::size_t first_junctions_without_u_turns = 16;

/// What may still be done after a stop: a fraction of a second.
constexpr double work_after_a_stop = 2e7;

/// But on any graph, a search and a repair for each trip of a road, there and
/// back, and one for the area around them; and the passes that check their
/// plans.
constexpr double searches_after_a_stop = 6;
constexpr double passes_after_a_stop = 128;
/// To build a relaxation, reduce it, and check its answer.
constexpr double passes_around_a_search = 100;
constexpr double work_around_a_search = 1e4;
/// In edges. A route that crosses the other half forces it to make way.
constexpr double length_of_a_crossing = 100;
/// Of the work of one pass of an endless search, to that of the one before.
constexpr double growth_of_passes = 4;

// Study areas

/// Two runs of Dijkstra, to measure or to mark the ways of one demand.
constexpr double passes_of_a_trip = 4;

/// Each costs a preview, and a wider one than needed costs closures.
constexpr double least_growth_of_an_area = 1.05;
constexpr double most_growth_of_an_area = 1.25;

/// An area without any plan tells nothing of how much is missing.
constexpr double leap_of_an_area = 1.5;

/// A way this many times as long as the route is the whole network.
constexpr double widest_area = 1e3;

/// A part of a city gets its share of the work, or else what a town needs.
constexpr double least_effort_of_an_area = 0.1;

/// Each takes a shortest path, and the later ones add little to the bound.
constexpr int most_short_ways = 100;

// Reductions

/// Stopping once a pass removes less than one vertex in so many keeps a ladder
/// from taking a pass a rung.
constexpr std::size_t least_gain_divisor = 64;
/// A pass copies the graph, which a few vertices of a metropolis do not repay.
constexpr std::size_t negligible_gain_divisor = 100000;

// The planar subgraph

/// Its own allowance. Road networks leave room in it, and a graph that is far
/// from planar gets no subgraph.
constexpr double planar_passes_over_a_town = 2000;
constexpr double planar_work_for_a_city = 1.5e8;
constexpr double further_planar_passes = 200;
/// With fewer, not even a planar graph would be done.
constexpr double fewest_planar_passes = 20;
/// A cycle this short would change nothing by being shorter still.
constexpr std::uint32_t short_cycle = 4;
/// A longer cycle, or one that takes a wider search, goes round no block.
constexpr std::uint32_t longest_cycle = 64;
constexpr std::size_t vertices_around_a_block = 400;
/// A few dozen blocks, within which most overpasses show.
constexpr std::size_t first_cell_size = 128;
/// A refusal costs more in a larger cell, so a size gets further rounds while
/// this share of its cells refuse an edge.
constexpr double worthwhile_refusals = 0.15;
constexpr int most_rounds_of_a_size = 8;
/// The overpasses are among this last part of the edges, by their cycles.
constexpr std::size_t overpass_divisor = 8;

// A metropolis

/// Beyond this the usual work is too few runs to find a good cut.
constexpr std::size_t least_darts_of_a_metropolis = 300000;
/// That share of one holds some overpasses, and adds little to a test that
/// passes.
constexpr unsigned planarity_sample_divisor = 32;

/// A ball is a district, which has rivers and railways on its way out. Larger
/// ones leave too few cuts to choose from.
constexpr std::size_t ball_vertices = 8000;
constexpr std::size_t ball_to_core = 10;

/// Roads take under half of this.
constexpr double passes_for_natural_cuts = 200;

/// In edges, against the root of the vertices inside. A grid's is at least
/// four. Single balls of a city may lie in a grid of streets.
constexpr double widest_natural_cut = 2;
constexpr std::size_t balls_of_a_sample = 8;

/// Routes need single streets to get past each other near the query's ends, and
/// the best cut needs them to move off the natural ones.
constexpr std::size_t focus_of_an_end = 500;
constexpr std::size_t focus_of_a_cut = 3000;

/// A few runs on the merged graph, before the focus follows the best cut.
constexpr double work_of_a_coarse_search = 1e7;

/// The merged graph fits in the caches, so its visits count for less.
constexpr double coarse_speed = 3;

// Routes

/// An uncuttable dart drags its head along, whose own darts are then cut.
constexpr float uncuttable_estimate = 3;
/// Only corridors find other answers, but a city's best one must drift a long
/// way among its ties before it gets cheaper.
constexpr double share_from_the_best = 0.55;
/// For leaving a guide's side: dearer than any way round within it.
constexpr double trespass = 1000;
/// Enough to send corridors through different parts of a town.
constexpr double corridor_noise = 8;
/// A toll is right to within about this factor.
constexpr double toll_noise = 3;
/// The most that a step costs by itself: enough to vary the way within a side,
/// and too little to outweigh a toll.
constexpr double wander = 0.002;
/// Enough for the way round a block or two.
constexpr std::size_t first_gap_vertices = 200;
/// A run's first cut may jump to a distant river. The moves after it are small,
/// so they keep to a band in which flow has a short way to go.
constexpr std::size_t wide_band = 160000;
constexpr std::size_t narrow_band = 1000;
/// A long cut needs room beside each of its vertices.
constexpr std::size_t band_per_border_vertex = 4;
/// A run that is further above the record seldom catches up, so it tries every
/// other load before it ends, and a promising one tries each a few times.
constexpr double promising = 1.15;
constexpr double tries_if_promising = 3;
constexpr double tries_otherwise = 0.5;
/// So that a route with a single load gets more than one chance.
constexpr std::size_t least_tries = 5;

// Bounds

/// Beyond a town, the rings get this much on top of each round. Most queries
/// then end early, with a proof.
constexpr double spare_share_of_a_city = 0.5;

/// Easy queries are proved by this much branching.
constexpr double passes_before_rings = 100;
constexpr double most_work_before_rings = 4e6;
/// In a city, branching proves next to nothing that rings do not. Where they
/// have stalled, it may.
constexpr double branching_share_in_a_town = 0.15;
constexpr double branching_share_after_rings = 0.75;
/// Rings have stalled if their work has grown by that factor, and they have not
/// closed this share of the gap.
constexpr double patience_of_rings = 1.5;
constexpr double least_rise_of_a_bound = 0.03;
/// Until then their bound says little.
constexpr double passes_of_young_rings = 60;
/// A millionth of the cost is still fine enough.
constexpr std::uint32_t fall_for_a_new_grain = 1024;
/// Summing the bound afresh is worth this much of the work.
constexpr double share_for_proofs = 0.05;
/// Filling each ring in turn adds a few percent to an early bound.
constexpr int sweeps_of_a_proof = 2;

// The search among tight roads

/// Further from the best cost, prices say little about the best cut.
constexpr double widest_gap_for_tight_search = 0.2;
/// Each gets a share of the rings' work so far. The square root of that is its
/// count of roads, so that it can afford about a pass for each.
constexpr double share_for_tight_search = 0.07;
constexpr double growth_between_tight_searches = 1.4;
/// Branching ends at once or hardly at all, and runs find the cheaper plans.
constexpr double branching_share_of_tight_search = 0.25;
/// To choose the roads, and merge the rest.
constexpr std::uint64_t passes_around_tight_search = 8;

// The prices of rings

/// A price is e to this times a road's overload, as a share of its capacity.
/// Flat prices spread the first rings well, and steep ones fill the last room.
constexpr double first_steepness = 8;
constexpr double last_steepness = 40;
constexpr double growth_of_steepness = 1.05;
/// New rings that are on average no further below a price of 1 call for steeper
/// prices.
constexpr double yield_of_saturation = 0.07;
/// How fast the price of a full road follows its present one. Any faster, and
/// the loads swing.
constexpr double usual_learning = 0.03;
constexpr double learning_when_saturated = 0.15;
constexpr double finishing_learning = 0.5;
constexpr int finishing_rounds = 12;
/// A road that is nearly full must still warn new rings off.
constexpr double least_log_price_when_full = -5;
/// Newton's method needs few steps, as the prices change little between rounds.
constexpr int sweeps_of_a_round = 2;
constexpr int steps_for_a_new_ring = 3;
constexpr double price_tolerance = 1e-4;
/// By their logarithms, a step takes no price further towards 1 than this
/// share, or else that far.
constexpr double rise_towards_full_price = 0.8;
constexpr double least_rise = 0.05;
/// A dearer one would get next to nothing.
constexpr double dearest_new_ring = 0.995;
/// A ring without an amount for this long seldom gets one again.
constexpr int most_idle_rounds = 5;
/// A ring's roads lie in one array, so several take as long as a dart.
constexpr std::uint64_t shares_for_a_dart = 6;

// New rings

/// Rings have hundreds of darts, each of which is rounded up to a whole length.
constexpr std::uint32_t length_of_full_price = 8192;
/// Laying a tree again takes little off a ring's price.
constexpr double hopeless_price = 1.3;
/// Of the work. Paths search the whole kernel, and a few are enough.
constexpr double share_for_paths = 0.03;
/// Of the children. They find rings that are near no older one.
constexpr double share_without_parent = 0.07;
/// Eight children take several times as long as balancing the rings.
constexpr int broods_of_a_round = 2;

struct range
{
    double least;
    double most;
};

/// In outlines. Wide bands reach new room, and narrow ones are quicker once new
/// rings are no further below a price of 1 than this.
constexpr range bands_to_fill = { 4, 50 };
constexpr range bands_to_refine = { 1.5, 20 };
constexpr double yield_of_filling = 0.15;
/// So that the smallest rings have a band too.
constexpr std::size_t outline_of_a_block = 30;
/// A city. It bounds a thread's memory, and the time between polls.
constexpr std::size_t most_band_vertices = 60000;
/// Fewer are searched in the time that it takes to start a thread.
constexpr std::size_t least_vertices_for_threads = 4000;
/// To clear the searches' buckets, and the like.
constexpr std::size_t work_of_any_child = 200;

// The ranking

/// Every edge first gets a short search. Those still in doubt then share the
/// work of a few queries.
constexpr double share_of_a_first_search = 1.0 / 200;
constexpr double shared_queries = 4;
/// Enough for the threads of a desktop; a larger batch shares its cuts later.
constexpr std::size_t batch_size = 16;

/// These rings only order the edges, so they are quick and coarse.
constexpr double share_for_ordering_rings = 0.25;
constexpr double rings_in_the_minimum_cut = 30;
/// Any vertex that the rings have not cut off will do to find the mainland.
constexpr int spare_pivots = 4;
/// A ring seldom strays further outside than this many vertices a gate.
constexpr std::size_t outside_per_gate = 100;
/// A ring should hug the inside, so as to leave the rest to later ones.
constexpr double length_per_step_outward = 3;
/// Going back the same way spends an edge in both directions, where a cycle
/// would leave one of them to the next ring, which should then take it.
constexpr double length_going_back = 6;
constexpr double length_finishing_an_edge = 0.1;
/// The ways to this many of the farthest gates pass most others.
constexpr int single_ears = 6;

/// Near the minimum, most flows give a new cut. After so many that do not, the
/// edges' own searches are the faster way.
constexpr std::size_t most_fruitless_flows = 300;

} // namespace tuning

} // namespace diversion_detail
} // namespace boost

#endif
