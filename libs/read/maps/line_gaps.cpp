// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "read/maps/line_gaps.hpp"

#include "network/geometry.hpp"
#include "read/maps/snapping.hpp"

namespace diversion::formats
{

namespace
{

/// Half a metre is a slip of the hand, and so is as small a share of a town in
/// unknown units.
double slip_among(const polyline& ends, ruler measure)
{
    constexpr double slip = 0.5;
    constexpr double slips_across_a_town = 2000;
    const box extent = extent_of(ends);
    return measure.is_metric()
        ? slip
        : std::min(slip,
            std::pow(10.0,
                std::floor(std::log10(measure.distance(extent.low, extent.high)
                    / slips_across_a_town)))
                * 5);
}

} // namespace

void settle_gaps(const std::vector< std::vector< corner >* >& parts,
    edge_collector& collector)
{
    polyline ends;
    for (const std::vector< corner >* part : parts)
        ends.insert(ends.end(), { part->front().place, part->back().place });
    const ruler measure(has_degrees(collector.net(), ends));
    if (const std::optional< double > distance = collector.options().snap)
        return collector.note("--snap closes "
            + counted(snap_lines(parts, *distance, measure), "gap"));
    if (collector.options().as_written || parts.empty())
        return;
    const double slip = slip_among(ends, measure);
    const std::vector< line_gap > gaps = find_gaps(parts, slip, measure);
    if (gaps.empty())
        return;

    // A few gaps may be real, as where a bridge ends above another road. But
    // none is 5 cm from a corner by chance, or a millimetre from a line.
    constexpr std::size_t few_gaps = 4;
    constexpr std::size_t lines_for_a_real_gap = 50;
    const auto hair = std::find_if(gaps.begin(), gaps.end(),
        [&](const line_gap& gap)
        { return gap.to_corner <= slip / 10 || gap.to_line <= slip / 500; });
    const point place = (hair == gaps.end() ? gaps.front() : *hair).end;
    const std::string fault
        = counted(gaps.size(), "end nearly touches", "ends nearly touch")
        + " another line without joining it, as at " + exact_number(place.x)
        + ',' + exact_number(place.y) + "; join such ends with --snap "
        + rounded_number(slip);
    if (collector.options().only_describes
        || (hair == gaps.end()
            && gaps.size() <= few_gaps + parts.size() / lines_for_a_real_gap))
        collector.note(fault);
    else
        collector.doubt(0, fault);
}

} // namespace diversion::formats
