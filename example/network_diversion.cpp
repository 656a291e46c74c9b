#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/boyer_myrvold_planar_test.hpp>
#include <boost/graph/network_diversion.hpp>
#include <iostream>

int main()
{
    using namespace boost;
    using graph = adjacency_list< vecS, vecS, undirectedS, no_property,
        property< edge_weight_t, int > >;
    graph g;
    add_edge(0, 1, 3, g);
    add_edge(1, 3, 4, g);
    add_edge(0, 2, 5, g);
    add_edge(2, 3, 7, g);
    const auto b = add_edge(1, 2, 1, g).first;

    std::vector< std::vector< graph::edge_descriptor > > embedding(
        num_vertices(g));
    if (!boyer_myrvold_planarity_test(boyer_myrvold_params::graph = g,
            boyer_myrvold_params::embedding = embedding.data()))
        return 1;

    std::vector< graph::edge_descriptor > cut;
    if (const auto cost = network_diversion(
            g, embedding.data(), 0, 3, b, std::back_inserter(cut)))
        std::cout << "cost " << *cost << '\n';
    for (const auto& e : cut)
        std::cout << "remove " << e << '\n';
}
