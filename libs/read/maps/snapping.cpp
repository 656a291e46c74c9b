// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "read/maps/snapping.hpp"

#include "network/segment_index.hpp"

#include <boost/pending/disjoint_sets.hpp>

#include <map>

namespace diversion::formats
{

namespace
{

using line_list = std::vector< std::vector< corner >* >;

/// A position at which lines end.
struct site
{
    corner at;
    std::uint32_t ends = 0;
    std::uint32_t next_at_place = no_number; // at another height
    /// The places that a line too short to snap joins it to already.
    std::vector< point > joined = {};

    bool is_joined_to(const point& place) const
    {
        return place == at.place
            || std::find(joined.begin(), joined.end(), place) != joined.end();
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
        list_sites();
    }

    std::size_t join_ends_to_ends()
    {
        const std::vector< site >& sites = m_sites;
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
                anchor == nullptr || anchor->ends < sites[own].ends)
                anchor = &sites[own];
        for (std::vector< corner >* line : m_lines)
            for (corner* end : { &line->front(), &line->back() })
            {
                const std::size_t own = site_number(*end);
                *end = anchors[groups.find_set(own)]->at;
            }
        const auto moved = static_cast< std::size_t >(
            std::count(anchors.begin(), anchors.end(), nullptr));
        list_sites();
        return moved;
    }

    /// The line bends to the end, which may already join others.
    std::size_t join_ends_to_lines()
    {
        const std::size_t count = plan_bends().size();
        insert_bends();
        return count;
    }

    const std::vector< line_gap >& plan_bends()
    {
        std::vector< segment > segments;
        segments.reserve(m_lines.size());
        m_starts.reserve(m_lines.size());
        for (std::vector< corner >* line : m_lines)
            for (std::size_t first = 0; first + 1 < line->size(); ++first)
            {
                segments.push_back(
                    { (*line)[first].place, (*line)[first + 1].place });
                m_starts.push_back(&(*line)[first]);
            }
        const segment_index index(std::move(segments), m_ruler);
        for (const site& end : m_sites)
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
        return m_gaps;
    }

private:
    bool are_level(double height, double other) const
    {
        return !(std::abs(height - other) > m_distance);
    }

    /// `no_number` for the caller to fill in, if the site is new.
    std::uint32_t& site_number(const corner& end)
    {
        if (end.place_number >= m_first_site_at.size())
            m_first_site_at.resize(end.place_number + 1, no_number);
        const auto has_its_height = [&](const corner& other)
        {
            return other.height == end.height
                || (std::isnan(other.height) && std::isnan(end.height));
        };
        std::uint32_t* number = &m_first_site_at[end.place_number];
        while (*number != no_number && !has_its_height(m_sites[*number].at))
            number = &m_sites[*number].next_at_place;
        return *number;
    }

    site& site_of(const corner& end)
    {
        std::uint32_t& number = site_number(end);
        if (number != no_number)
            return m_sites[number];
        number = static_cast< std::uint32_t >(m_sites.size());
        return m_sites.emplace_back(site { end });
    }

    void list_sites()
    {
        m_sites.clear();
        m_first_site_at.clear();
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
                site& own = site_of(*end);
                ++own.ends;
                if (is_short)
                    own.joined.push_back(other->place);
            }
        }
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
        m_gaps.push_back({ end.at.place, nearest->distance,
            std::min(m_ruler.distance(end.at.place, start[0].place),
                m_ruler.distance(end.at.place, start[1].place)) });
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
    std::vector< site > m_sites;
    std::vector< std::uint32_t > m_first_site_at; // by place number
    std::vector< line_gap > m_gaps;
    std::vector< const corner* > m_starts; // of each segment
    std::multimap< std::pair< std::size_t, double >, corner >
        m_bends; // by segment and share
};

} // namespace

std::size_t snap_lines(const line_list& lines, double distance, ruler measure)
{
    snapper work(lines, distance, measure);
    const std::size_t moved = work.join_ends_to_ends();
    return moved + work.join_ends_to_lines();
}

std::vector< line_gap > find_gaps(
    const line_list& lines, double distance, ruler measure)
{
    return snapper(lines, distance, measure).plan_bends();
}

} // namespace diversion::formats
