#include "kite.hpp"

#include <boost/graph/diverse_cuts.hpp>
#include <boost/graph/left_right_planar_test.hpp>
#include <iostream>
#include <map>

int main()
{
    const graph g = make_kite();
    std::vector< edge_vector > embedding(num_vertices(g));
    boost::left_right_planarity_test(g, embedding);
    for (const auto& cut : boost::diverse_cuts(g, embedding, 0, 3))
    {
        std::cout << "cost " << cut.cost << ':';
        for (const auto& e : cut.edges)
            std::cout << ' ' << e;
        std::cout << '\n';
    }

    std::map< graph::edge_descriptor, boost::optional< int > > ranking;
    boost::diversion_costs(
        g, embedding, 0, 3, boost::make_assoc_property_map(ranking));
    std::cout << "diverting through (1,2) costs "
              << *ranking[edge(1, 2, g).first] << '\n';
}
