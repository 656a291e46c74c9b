#include "kite.hpp"

#include <boost/graph/general_diversion_solver.hpp>
#include <iostream>

int main()
{
    const graph g = make_kite();
    const auto solver = boost::make_general_diversion_solver(g);
    boost::diversion_query< graph > query
        = { { 0 }, { 3 }, { edge(1, 2, g).first } };
    query.protect = { edge(0, 1, g).first, edge(1, 3, g).first };

    if (solver.solve(query).status == boost::diversion_status::infeasible)
        for (const auto& e : solver.explain(query).way_round)
            std::cout << "protected: " << e << '\n';
}
