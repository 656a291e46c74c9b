// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_DUAL_PLANE_FACES_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_DUAL_PLANE_FACES_HPP

#include <boost/graph/diversion_detail/dual/spanning_forest.hpp>
#include <boost/graph/diversion_errors.hpp>
#include <boost/throw_exception.hpp>

#include <string>
#include <utility>
#include <vector>

namespace boost
{
namespace diversion_detail
{

/// The faces of a rotation system, each component on a surface of its own.
class plane_faces
{
public:
    /// Calls `on_dart(dart)` along each boundary, then `on_face_end()`. Faces
    /// are numbered in the forest's order, so that neighbours lie close in
    /// memory however the caller numbered the vertices.
    template < typename OnDart, typename OnFaceEnd >
    plane_faces(const incidence_lists& incidence, rotation_system rotation,
        const spanning_forest& forest, OnDart on_dart, OnFaceEnd on_face_end)
        : m_slots(std::move(rotation))
        , m_planar_count(m_slots.size() / 2)
    {
        const large_vector< index >& order = forest.order();
        for (std::size_t place = 0; place < order.size(); ++place)
        {
            if (place + 2 * lookahead < order.size())
            {
                prefetch(incidence[order[place + 2 * lookahead]]);
                for (const index dart : incidence[order[place + lookahead]])
                    prefetch(&m_slots[dart]);
            }
            const index vertex = order[place];
            if (forest.root(vertex) != vertex)
                --m_planar_count;
            else if (!incidence[vertex].empty())
                ++m_planar_count;
            for (index dart : incidence[vertex])
            {
                if (m_slots[twin_of(dart)] >= traced)
                    continue;
                for (; m_slots[twin_of(dart)] < traced; dart
                     = std::exchange(m_slots[twin_of(dart)], traced + m_count))
                    on_dart(dart);
                on_face_end();
                ++m_count;
            }
        }
    }

    index face_of(index dart) const { return m_slots[twin_of(dart)] - traced; }

    void prefetch_face(index dart) const { prefetch(&m_slots[dart]); }
    void forget_darts() { m_slots = rotation_system(); }

    /// No component can have more faces than Euler's formula asks of it, so the
    /// total speaks for each.
    bool is_planar() const { return m_count == m_planar_count; }

    void require_planar() const
    {
        if (!is_planar())
            BOOST_THROW_EXCEPTION(invalid_planar_embedding(
                "the embedding is not planar: it has " + std::to_string(m_count)
                + " faces where Euler's formula requires "
                + std::to_string(m_planar_count)));
    }

private:
    // A walk meets its cache misses one after another, so they are asked for
    // this many vertices ahead.
    static constexpr std::size_t lookahead = 16;
    // A walk reads each entry of the rotation once, and leaves the face there.
    static constexpr index traced = index(1) << 31;

    large_vector< index > m_slots;
    std::size_t m_planar_count;
    index m_count = 0;
};

} // namespace diversion_detail
} // namespace boost

#endif
