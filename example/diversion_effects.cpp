#include "kite.hpp"

#include <boost/graph/diversion_effects.hpp>
#include <iostream>

int main()
{
    const graph g = make_kite();
    const auto solver = boost::make_general_diversion_solver(g);
    boost::diversion_query< graph > query
        = { { 0 }, { 3 }, { edge(1, 2, g).first } };
    query.closed = { edge(1, 3, g).first };

    if (const auto way
        = boost::shortest_way_round(solver, query, get(boost::edge_weight, g)))
        for (const auto& e : *way)
            std::cout << "round by " << e << '\n';
    for (const auto v :
        boost::cut_off_by(solver, { edge(2, 3, g).first }, query.closed)
            .unreachable)
        std::cout << "cut off: " << v << '\n';
}
