#include "kite.hpp"

#include <boost/graph/shortest_odd_path.hpp>
#include <iostream>

int main()
{
    const graph g = make_kite();
    edge_vector path;
    if (const auto cost
        = boost::shortest_odd_path(g, 0, 3, std::back_inserter(path)))
        std::cout << "odd, cost " << *cost << ": " << path[0] << path[1]
                  << path[2] << '\n';
    path.clear();
    if (const auto cost
        = boost::shortest_even_path(g, 0, 3, std::back_inserter(path)))
        std::cout << "even, cost " << *cost << ": " << path[0] << path[1]
                  << '\n';
}
