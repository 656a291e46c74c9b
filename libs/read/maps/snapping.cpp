// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "read/maps/snapping.hpp"

#include "network/segment_index.hpp"

#include <boost/pending/disjoint_sets.hpp>

#include <map>
#include <tuple>

namespace diversion::formats
{

namespace
{

using line_list = std::vector< std::vector< corner >* >;

/// A position at which lines end.
struct site
{
    corner at;
    std::vector< corner* > ends;
    /// Its own place, and those that a line too short to snap joins it to
    /// already.
    std::vector< point > joined;

    bool is_joined_to(const point& place) const
    {
        return std::find(joined.begin(), joined.end(), place) != joined.end();
    }
};

class snapper
{
public:
    snapper(const line_list& lines, double distance, ruler measure)
        : m_lines(lines)
        , m_distance(distance)
        , m_ruler(measure)
    {
    }

    const closed_gaps& gaps() const { return m_gaps; }

    void join_ends_to_ends()
    {
        const std::vector< site > sites = list_sites();
        std::vector< segment > points;
        points.reserve(sites.size());
        for (const site& next : sites)
            points.push_back({ next.at.place, next.at.place });
        const segment_index index(std::move(points), m_ruler);

        boost::disjoint_sets_with_storage<> groups(sites.size());
        for (std::size_t own = 0; own < sites.size(); ++own)
            for (const segment_index::hit& near :
                index.within(sites[own].at.place, m_distance))
                if (const corner& other = sites[near.segment].at;
                    (other.place == sites[own].at.place
                        || !sites[own].is_joined_to(other.place))
                    && are_level(sites[own].at.height, other.height))
                    groups.union_set(own, near.segment);

        // The busiest site of a group stays where it is.
        std::vector< const site* > anchors(sites.size());
        for (std::size_t own = 0; own < sites.size(); ++own)
            if (const site*& anchor = anchors[groups.find_set(own)];
                anchor == nullptr
                || anchor->ends.size() < sites[own].ends.size())
                anchor = &sites[own];
        for (std::size_t own = 0; own < sites.size(); ++own)
        {
            const site& anchor = *anchors[groups.find_set(own)];
            for (corner* end : sites[own].ends)
                *end = anchor.at;
            if (!(anchor.at.place == sites[own].at.place))
                add_gap(sites[own],
                    m_ruler.distance(sites[own].at.place, anchor.at.place));
        }
    }

    /// The line bends to the end, which may already join others.
    void join_ends_to_lines()
    {
        std::vector< segment > segments;
        for (std::vector< corner >* line : m_lines)
            for (std::size_t first = 0; first + 1 < line->size(); ++first)
            {
                segments.push_back(
                    { (*line)[first].place, (*line)[first + 1].place });
                m_starts.push_back(&(*line)[first]);
            }
        const segment_index index(std::move(segments), m_ruler);
        for (const site& end : list_sites())
        {
            const std::vector< segment_index::hit > hits
                = index.within(end.at.place, m_distance);
            for (auto first = hits.begin(); first != hits.end();)
            {
                auto last = std::adjacent_find(first, hits.end(),
                    [&](const auto& a, const auto& b)
                    { return m_starts[a.segment] + 1 != m_starts[b.segment]; });
                last += last == hits.end() ? 0 : 1;
                bend_stretch(end, { std::exchange(first, last), last });
            }
        }
        insert_bends();
    }

private:
    void add_gap(const site& end, double width)
    {
        ++m_gaps.count;
        m_gaps.place = width < m_gaps.narrowest ? end.at.place : m_gaps.place;
        m_gaps.narrowest = std::min(m_gaps.narrowest, width);
    }

    bool are_level(double height, double other) const
    {
        return !(std::abs(height - other) > m_distance);
    }

    std::vector< site > list_sites() const
    {
        std::vector< site > sites;
        std::map< std::pair< point, double >, std::size_t > numbers;
        for (std::vector< corner >* line : m_lines)
        {
            const bool is_short
                = m_ruler.distance(line->front().place, line->back().place)
                    <= m_distance
                && m_ruler.length(places_of(*line)) <= 2 * m_distance;
            for (const auto& [end, other] :
                { std::pair(&line->front(), &line->back()),
                    std::pair(&line->back(), &line->front()) })
            {
                const auto [entry, is_new] = numbers.emplace(
                    std::pair(end->place,
                        std::isnan(end->height) ? HUGE_VAL : end->height),
                    sites.size());
                if (is_new)
                    sites.push_back({ *end, {}, { end->place } });
                sites[entry->second].ends.push_back(end);
                if (is_short)
                    sites[entry->second].joined.push_back(other->place);
            }
        }
        return sites;
    }

    /// For the segments in a row with which one line passes an end.
    void bend_stretch(
        const site& end, const std::vector< segment_index::hit >& stretch)
    {
        for (const segment_index::hit& next : stretch)
            if (const corner* start = m_starts[next.segment];
                end.is_joined_to(start[0].place)
                || end.is_joined_to(start[1].place))
                return;
        const auto nearest = std::min_element(stretch.begin(), stretch.end(),
            [](const auto& a, const auto& b)
            { return a.distance < b.distance; });
        const corner* start = m_starts[nearest->segment];
        if (!are_level(end.at.height,
                start[0].height
                    + nearest->share * (start[1].height - start[0].height)))
            return;
        m_bends.emplace(std::pair(nearest->segment, nearest->share), end.at);
        add_gap(end, nearest->distance);
    }

    void insert_bends()
    {
        auto bend = m_bends.begin();
        std::size_t segment = 0;
        for (std::vector< corner >* line : m_lines)
        {
            std::vector< corner > bent = { line->front() };
            for (std::size_t next = 1; next < line->size(); ++next, ++segment)
            {
                for (; bend != m_bends.end() && bend->first.first == segment;
                     ++bend)
                    bent.push_back(bend->second);
                bent.push_back((*line)[next]);
            }
            *line = std::move(bent);
        }
    }

    const line_list& m_lines;
    double m_distance;
    ruler m_ruler;
    closed_gaps m_gaps;
    std::vector< const corner* > m_starts; // of each segment
    std::multimap< std::pair< std::size_t, double >, corner >
        m_bends; // by segment and share
};

} // namespace

closed_gaps snap_lines(const line_list& lines, double distance, ruler measure)
{
    snapper work(lines, distance, measure);
    work.join_ends_to_ends();
    work.join_ends_to_lines();
    return work.gaps();
}

} // namespace diversion::formats
