#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/directed_network_diversion.hpp>
#include <iostream>

int main()
{
    using namespace boost;
    using graph = adjacency_list< vecS, vecS, directedS, no_property,
        property< edge_weight_t, int > >;
    graph g;
    add_edge(0, 1, 3, g);
    add_edge(1, 3, 4, g);
    add_edge(0, 2, 5, g);
    add_edge(2, 3, 7, g);
    add_edge(3, 0, 9, g); // leads back, so it may stay open
    const auto b = add_edge(2, 1, 1, g).first;

    std::vector< graph::edge_descriptor > cut;
    const auto result
        = directed_network_diversion(g, 0, 3, b, std::back_inserter(cut));
    if (result.status == diversion_status::optimal)
        std::cout << "cost " << *result.cost << '\n';
    for (const auto& e : cut)
        std::cout << "close " << e << '\n';
}
