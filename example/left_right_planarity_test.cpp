#include "kite.hpp"

#include <boost/graph/left_right_planar_test.hpp>
#include <iostream>

int main()
{
    const graph g = make_kite();
    std::vector< edge_vector > embedding(num_vertices(g));
    if (!boost::left_right_planarity_test(g, embedding.data()))
        return 1;
    std::cout << "around vertex 1:";
    for (const auto& e : embedding[1])
        std::cout << ' ' << e;
    std::cout << '\n';
}
