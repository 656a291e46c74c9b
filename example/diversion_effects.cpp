#include "kite.hpp"

#include <boost/graph/general_diversion_solver.hpp>
#include <iostream>

int main()
{
    const graph g = make_kite();
    const auto solver = boost::make_general_diversion_solver(g);
    boost::diversion_query< graph > query
        = { { 0 }, { 3 }, { edge(1, 2, g).first } };
    query.closed = { edge(1, 3, g).first };

    if (const auto way = solver.way_round(query, get(boost::edge_weight, g)))
        for (const auto& e : *way)
            std::cout << "round by " << e << '\n';
    for (const auto v :
        solver.cut_off({ edge(2, 3, g).first }, query.closed).unreachable)
        std::cout << "cut off: " << v << '\n';
}
