#include "kite.hpp"

#include <boost/graph/left_right_planar_test.hpp>
#include <boost/graph/network_diversion.hpp>
#include <boost/graph/protected_edges.hpp>
#include <boost/property_map/function_property_map.hpp>
#include <iostream>

int main()
{
    const graph g = make_kite();
    std::vector< edge_vector > embedding(num_vertices(g));
    boost::left_right_planarity_test(g, embedding);
    const auto is_protected
        = boost::make_function_property_map< graph::edge_descriptor >(
            [&](auto e) { return e == edge(0, 2, g).first; });
    edge_vector cut;
    if (const auto cost = boost::network_diversion(g, embedding, 0, 3,
            edge(1, 2, g).first, std::back_inserter(cut),
            boost::make_protected_weight_map(
                get(boost::edge_weight, g), is_protected)))
        std::cout << "cost " << *cost << " without cutting (0,2)\n";
}
