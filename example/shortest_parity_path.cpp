#include "kite.hpp"

#include <boost/graph/shortest_parity_path.hpp>
#include <boost/property_map/function_property_map.hpp>
#include <iostream>

int main()
{
    const graph g = make_kite();
    const auto is_heavy
        = boost::make_function_property_map< graph::edge_descriptor >(
            [&](auto e) { return get(boost::edge_weight, g, e) >= 5; });
    edge_vector path;
    if (const auto cost = boost::shortest_parity_path(g, 0, 3, is_heavy,
            boost::path_parity::odd, std::back_inserter(path)))
        std::cout << "an odd number of heavy edges costs " << *cost << '\n';
}
