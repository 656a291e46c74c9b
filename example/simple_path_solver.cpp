#include "kite.hpp"

#include <boost/graph/simple_path_solver.hpp>
#include <iostream>

int main()
{
    const graph g = make_kite();
    const auto solver = boost::make_simple_path_solver(g);
    decltype(solver)::workspace memory;
    for (int t = 1; t < 4; ++t)
    {
        edge_vector path;
        const auto cost
            = solver.even_path(memory, 0, t, std::back_inserter(path));
        std::cout << "to " << t << ": cost " << *cost << '\n';
    }
}
