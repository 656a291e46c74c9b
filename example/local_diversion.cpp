#include "kite.hpp"

#include <boost/graph/general_diversion_solver.hpp>
#include <iostream>

int main()
{
    graph g = make_kite();
    add_edge(0, 3, 40, g); // a long way round
    const auto solver = boost::make_general_diversion_solver(g);
    const boost::diversion_query< graph > query
        = { { 0 }, { 3 }, { edge(1, 2, g).first } };

    std::cout << "everywhere: " << *solver.solve(query).cost << '\n';
    const auto plan
        = solver.solve_within(query, get(boost::edge_weight, g), 1.5);
    std::cout << "within 1.5: " << *plan.cost << '\n';
}
