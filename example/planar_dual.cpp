#include "kite.hpp"

#include <boost/graph/planar_dual.hpp>
#include <boost/graph/straight_line_embedding.hpp>
#include <iostream>
#include <map>

int main()
{
    const graph g = make_kite();
    const std::pair< int, int > at[]
        = { { 0, 1 }, { 2, 2 }, { 2, 0 }, { 6, 1 } };
    std::vector< edge_vector > embedding(num_vertices(g));
    boost::straight_line_embedding(g, &at[0], embedding);

    // Each face keeps its boundary.
    using dual_graph = boost::adjacency_list< boost::vecS, boost::vecS,
        boost::undirectedS, edge_vector >;
    dual_graph dual;
    std::map< graph::edge_descriptor, dual_graph::edge_descriptor > crossing;
    boost::planar_dual(g, embedding, dual,
        boost::make_assoc_property_map(crossing), boost::dummy_property_map(),
        get(boost::vertex_bundle, dual));

    // Only the outer face has a negative area. The edges that cross a face's
    // boundary, in that order, are an embedding of the dual.
    std::vector< std::vector< dual_graph::edge_descriptor > > dual_embedding;
    for (const auto face : boost::make_iterator_range(vertices(dual)))
    {
        double area = 0;
        dual_embedding.emplace_back();
        for (const auto& e : dual[face])
        {
            const auto from = at[source(e, g)];
            const auto to = at[target(e, g)];
            area += (from.first * to.second - to.first * from.second) / 2.0;
            dual_embedding.back().push_back(crossing[e]);
        }
        std::cout << "face " << face << " has area " << area << '\n';
    }

    dual_graph again;
    boost::planar_dual(dual, dual_embedding, again);
    std::cout << "the dual has " << num_vertices(again) << " faces\n";
}
