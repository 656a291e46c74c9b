#include "kite.hpp"

#include <boost/graph/straight_line_embedding.hpp>
#include <iostream>

int main()
{
    const graph g = make_kite();
    const std::vector< std::pair< int, int > > position
        = { { 0, 0 }, { 1, 1 }, { 1, -1 }, { 2, 0 } };
    std::vector< edge_vector > embedding(num_vertices(g));
    if (!boost::straight_line_embedding(g, position.data(), embedding.data()))
        return 1;
    std::cout << "clockwise around vertex 2:";
    for (const auto& e : embedding[2])
        std::cout << ' ' << e;
    std::cout << '\n';
}
