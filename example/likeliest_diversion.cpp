#include "kite.hpp"

#include <boost/graph/left_right_planar_test.hpp>
#include <boost/graph/likeliest_diversion.hpp>
#include <boost/property_map/function_property_map.hpp>
#include <iostream>

int main()
{
    const graph g = make_kite();
    std::vector< edge_vector > embedding(num_vertices(g));
    boost::left_right_planarity_test(g, embedding);
    const auto probability
        = boost::make_function_property_map< graph::edge_descriptor >(
            [&](auto e) { return get(boost::edge_weight, g, e) / 10.0; });
    edge_vector failed;
    if (const auto chance = boost::likeliest_diversion(g, embedding, 0, 3,
            edge(1, 2, g).first, std::back_inserter(failed), probability))
        std::cout << failed[0] << " and " << failed[1]
                  << " both fail with probability " << chance->probability
                  << '\n';
}
