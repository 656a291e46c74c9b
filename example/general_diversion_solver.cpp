#include "kite.hpp"

#include <boost/graph/general_diversion_solver.hpp>
#include <iostream>

int main()
{
    graph g = make_kite();
    auto solver = boost::make_general_diversion_solver(g);
    solver.keep_route_off(edge(0, 2, g).first); // an alley

    boost::diversion_query< graph > query;
    query.sources = { 0 };
    query.targets = { 3 };
    query.kept = { edge(1, 2, g).first };
    query.closed = { edge(1, 3, g).first };

    const auto plan = solver.solve(query);
    if (!plan.cost)
        return 1;
    std::cout << "cost " << *plan.cost << '\n';
    for (const auto& e : plan.cut)
        std::cout << "close " << e << '\n';
    for (const auto& e : plan.routes.front())
        std::cout << "drive " << e << '\n';
}
