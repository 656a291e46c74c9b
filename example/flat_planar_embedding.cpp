#include "kite.hpp"

#include <boost/graph/flat_planar_embedding.hpp>
#include <boost/graph/left_right_planar_test.hpp>
#include <iostream>

int main()
{
    const graph g = make_kite();
    boost::flat_planar_embedding< graph > embedding;
    if (boost::left_right_planarity_test(g, embedding))
        std::cout << embedding[1].size() << " edges around vertex 1\n";
}
