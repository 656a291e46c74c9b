// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "text/text.hpp"
#include "write/plan_wording.hpp"
#include "write/wording.hpp"
#include "write/writers.hpp"

#include <algorithm>

namespace diversion::formats
{

namespace
{
class report_writer
{
public:
    report_writer(std::ostream& out, const network& net, const results& all)
        : m_out(out)
        , m_net(net)
        , m_all(all)
        , m_words(net, all)

    {
    }

    void write()
    {
        if (m_all.kind == result_kind::cuts)
            write_cuts();
        else
            for (const answer& found : m_all.answers)
            {
                m_out << (&found == m_all.answers.data() ? "" : "\n");
                m_all.kind == result_kind::paths ? write_path(found)
                                                 : write_plan(found);
            }
        m_out << (m_all.answers.size() > 1 ? "\n" : "")
              << obedience_sentence(m_net) << '\n'
              << weight_sentence(m_net) << '\n';
        if (m_net.weights_from_probabilities)
            m_out << "A probability is the chance that this one set of edges "
                     "fails: a lower bound on\nthe chance that every other "
                     "route fails.\n";
    }

private:
    void write_line(const std::string& sentence)
    {
        if (!sentence.empty())
            m_out << sentence << '\n';
    }

    void write_picks(const query& asked)
    {
        for (const std::string& sentence : m_words.streets().picks(asked))
            write_line(sentence);
    }

    static std::string phrase_of(const named_road& road)
    {
        return road.name + (road.detail.empty() ? "" : ", " + road.detail);
    }

    void write_route(const answer& found, const trip& taken)
    {
        const std::vector< route_leg > legs = taken.by_distance
            ? m_words.places().legs(*taken.by_distance, taken.kept_edge)
            : std::vector< route_leg >();
        m_out << m_words.route_title(found, taken) << ':';
        if (legs.empty() || !m_net.vertex_names_are_codes)
            m_out << ' '
                  << m_words.places().way({ taken.source,
                         m_all.kind == result_kind::paths
                             ? taken.route
                             : taken.shown_route() });
        m_out << '\n';
        for (const route_leg& leg : legs)
            m_out << "  " << leg.name << ", " << m_words.leg_lengths(leg)
                  << '\n';
    }

    void write_path(const answer& found)
    {
        write_line(question(m_net, m_all, found));
        write_picks(found.asked);
        write_line(verdict(m_net, m_all, found));
        if (!found.cost)
            return;
        const trip& path = found.trips.front();
        write_route(found, path);
        if (path.by_distance && m_net.carries != trade::power)
            write_line("Length: "
                + m_words.streets().distance(path.by_distance->length)
                + m_words.streets().unit_remark());
        for (const edge_number edge : path.route)
            if (const link& ends = m_net.edges[edge];
                m_by_ends.find(ends.source, ends.target).size() > 1)
                write_line("  Of the parallel edges it takes "
                    + edge_phrase(m_net, edge));
    }

    // The numbers are those on the map.
    void write_plan(const answer& found)
    {
        const std::vector< named_road > roads = m_words.closures(found);
        write_line(m_words.action(found));
        write_line(m_words.certainty(found));
        for (const std::string& sentence : m_words.effects(found))
            write_line(sentence);
        m_out << (roads.empty() ? "" : "\n");
        for (std::size_t place = 0; place < roads.size(); ++place)
            m_out << place + 1 << ". " << phrase_of(roads[place]) << '\n';
        for (const trip& taken : found.trips)
        {
            m_out << '\n';
            write_route(found, taken);
        }

        m_out << '\n';
        write_line(question(m_net, m_all, found));
        write_picks(found.asked);
        write_line(verdict(m_net, m_all, found));
        for (std::size_t place = 0; place < roads.size(); ++place)
            m_out << "  " << place + 1 << ": "
                  << m_words.closure_code(roads[place].road) << '\n';
    }

    void write_cut(const answer& cut, std::size_t rank)
    {
        m_out << '\n' << rank << ". " << verdict(m_net, m_all, cut) << '\n';
        std::vector< closed_road > edges;
        edges.reserve(cut.cut.size());
        for (const edge_number edge : cut.cut)
            edges.push_back({ edge, std::nullopt });
        for (const named_road& next : m_words.told_apart(edges))
            m_out << (std::count(cut.answer_for.begin(), cut.answer_for.end(),
                          next.road.edge)
                        != 0
                    ? "  * "
                    : "    ")
                  << phrase_of(next) << " (" << m_words.closure_code(next.road)
                  << ")\n";
    }

    void write_cuts()
    {
        if (m_all.answers.empty())
            return write_line(m_all.is_complete
                    ? "This share of the edges has no cut."
                    : "No cut was found for this share of the edges.");
        const answer& first = m_all.answers.front();
        write_line(first.cost ? m_words.action(first)
                              : verdict(m_net, m_all, first) + '.');
        if (first.cost)
            write_line("In each cut, leave one "
                + std::string(words_of(m_net).edge) + " marked * "
                + words_of(m_net).open + ", and "
                + lower_case(words_of(m_net).close) + " the others.");
        write_line(m_words.certainty(first));
        for (const std::string& sentence : m_words.effects(first))
            write_line(sentence);
        const std::size_t shown = std::min(
            m_all.answers.size(), m_all.top.value_or(most_cuts_in_a_report));
        for (std::size_t place = 0; first.cost && place < shown; ++place)
            write_cut(m_all.answers[place], place + 1);
        if (shown < m_all.answers.size() || !m_all.lists_all_cuts)
            write_line("\nThese are the first " + std::to_string(shown)
                + ". --top K lists K of them, --json all, and -o FILE.csv "
                  "every edge's cost.");
        m_out << '\n';
        write_line(question(m_net, m_all, first));
        write_picks(first.asked);
    }

    std::ostream& m_out;
    const network& m_net;
    const results& m_all;
    plan_wording m_words;
    edges_by_ends m_by_ends = edges_by_ends(m_net);
};
} // namespace

void write_report(std::ostream& out, const network& net, const results& found)
{
    report_writer(out, net, found).write();
}

} // namespace diversion::formats
