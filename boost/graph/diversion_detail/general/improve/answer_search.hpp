// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_GENERAL_IMPROVE_ANSWER_SEARCH_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_GENERAL_IMPROVE_ANSWER_SEARCH_HPP

#include <boost/graph/diversion_detail/general/improve/planar_starts.hpp>
#include <boost/graph/diversion_detail/general/improve/planar_subgraph.hpp>

#include <array>

namespace boost
{
namespace diversion_detail
{

/// Lowers the cost of the best answer, by runs of the route search from three
/// kinds of start.
template < typename Cost >
class answer_search
{
public:
    enum start_kind
    {
        corridor,
        best_answer,
        planar_variant,
        kind_count
    };
    using share_list = std::array< double, kind_count >;

    answer_search(const diversion_kernel< Cost >& kernel,
        const cost_estimates< Cost >& estimates,
        const side_pair< side_list >& first_sides, best_diversion< Cost >& best,
        work_meter& meter, std::uint64_t seed)
        : m_kernel(kernel)
        , m_best(best)
        , m_meter(meter)
        , m_random(seed)
        , m_routes(kernel, estimates, first_sides, best, meter, m_random)
        , m_planar(kernel, best, m_routes, meter, m_random)
    {
    }

    /// Null if the work ran out.
    std::unique_ptr< plane_subgraph > find_plane_subgraph()
    {
        optional< std::vector< index > > edges = planar_subgraph_finder(
            m_kernel.graph, m_kernel.incidence, m_meter, m_random)
                                                     .find();
        return edges ? std::make_unique< plane_subgraph >(
                   m_kernel.graph, std::move(*edges))
                     : nullptr;
    }

    void run_on(const plane_subgraph& plane) { m_planar.run_on(plane); }

    /// The guide need not part the kept edge's ends, so either may go to the
    /// source.
    void run_from_guide(const side_list& guide)
    {
        side_list sides;
        for (const index vertex : m_kernel.origin)
            sides.push_back(guide[vertex]);
        for (const bool reversed : { false, true })
        {
            if (reversed && m_kernel.is_directed)
                break;
            for (const side own : { side::source, side::target })
                sides[m_kernel.kept_ends(reversed)[own]] = own;
            m_routes.run_from(sides);
        }
    }

    /// One run, of the kind that is furthest behind its share of the work.
    void step(const share_list& shares, const plane_subgraph* base)
    {
        std::size_t kind = corridor;
        for (std::size_t other = best_answer;
             other < (base != nullptr ? kind_count : planar_variant); ++other)
            kind = m_work[other] * shares[kind] <= m_work[kind] * shares[other]
                    && shares[other] > 0
                ? other
                : kind;

        const std::uint64_t before = m_meter.spent();
        m_meter.spend(
            m_kernel.graph.vertex_count); // every run copies the sides

        if (kind == corridor)
            m_routes.run_from_corridor();
        else if (kind == best_answer)
            m_routes.run_from(m_best.sides());
        else
            m_planar.run_on_variant(*base);
        m_work[kind] += static_cast< double >(m_meter.spent() - before);
    }

private:
    const diversion_kernel< Cost >& m_kernel;
    best_diversion< Cost >& m_best;
    work_meter& m_meter;
    random_source m_random;
    route_search< Cost > m_routes;
    planar_starts< Cost > m_planar;
    share_list m_work {};
};

} // namespace diversion_detail
} // namespace boost

#endif
