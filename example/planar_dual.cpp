#include "kite.hpp"

#include <boost/graph/left_right_planar_test.hpp>
#include <boost/graph/planar_dual.hpp>
#include <iostream>
#include <map>

int main()
{
    const graph g = make_kite();
    std::vector< edge_vector > embedding(num_vertices(g));
    boost::left_right_planarity_test(g, embedding);

    // Each face keeps its boundary, and each dual edge the edge that it
    // crosses.
    using dual_graph = boost::adjacency_list< boost::vecS, boost::vecS,
        boost::undirectedS, edge_vector, graph::edge_descriptor >;
    dual_graph dual;
    std::map< graph::edge_descriptor, dual_graph::edge_descriptor > crossing;
    boost::planar_dual(g, embedding, dual,
        boost::make_assoc_property_map(crossing), get(boost::edge_bundle, dual),
        get(boost::vertex_bundle, dual));

    for (const auto face : boost::make_iterator_range(vertices(dual)))
        std::cout << "face " << face << " has " << dual[face].size()
                  << " edges\n";
    std::cout << "(1,2) lies between the faces "
              << crossing[edge(1, 2, g).first] << '\n';
}
