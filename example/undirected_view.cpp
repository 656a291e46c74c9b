#include <boost/graph/flat_planar_embedding.hpp>
#include <boost/graph/grid_graph.hpp>
#include <boost/graph/left_right_planar_test.hpp>
#include <boost/graph/network_diversion.hpp>
#include <boost/graph/undirected_view.hpp>
#include <iostream>

int main()
{
    using image = boost::grid_graph< 2 >;
    using pixel = boost::graph_traits< image >::vertex_descriptor;
    const image g(pixel { { 5, 5 } });
    auto view = boost::make_undirected_view(g);

    boost::flat_planar_embedding< decltype(view) > embedding;
    boost::left_right_planarity_test(view, embedding);

    const auto b = edge(pixel { { 2, 2 } }, pixel { { 3, 2 } }, view).first;
    std::vector< decltype(view)::edge_descriptor > cut;
    boost::network_diversion(view, embedding, pixel { { 0, 0 } },
        pixel { { 4, 4 } }, b, std::back_inserter(cut),
        boost::static_property_map< int >(1));
    std::cout << "cut " << cut.size() << " of " << num_edges(view)
              << " edges\n";
}
