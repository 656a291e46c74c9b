#include "kite.hpp"

#include <boost/graph/shortest_detour_path.hpp>
#include <iostream>

int main()
{
    const graph g = make_kite();
    edge_vector path;
    if (const auto cost = boost::shortest_detour_path(
            g, 0, 3, edge(2, 3, g).first, std::back_inserter(path)))
        std::cout << "through edge (2,3): " << *cost << '\n';
    path.clear();
    if (const auto cost
        = boost::shortest_via_path(g, 0, 3, 2, std::back_inserter(path)))
        std::cout << "through vertex 2: " << *cost << '\n';
}
