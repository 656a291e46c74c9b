#include "kite.hpp"

#include <boost/graph/left_right_planar_test.hpp>
#include <boost/graph/network_diversion_solver.hpp>
#include <iostream>

int main()
{
    const graph g = make_kite();
    std::vector< edge_vector > embedding(num_vertices(g));
    boost::left_right_planarity_test(g, embedding);
    auto solver = boost::make_network_diversion_solver(g, embedding);
    for (const auto& b : boost::make_iterator_range(edges(g)))
    {
        edge_vector cut;
        const auto cost = solver.solve(0, 3, b, std::back_inserter(cut), 5);
        std::cout << b << ": "
                  << (cost ? std::to_string(*cost) : "over the budget") << '\n';
    }

    solver.set_weight(edge(1, 3, g).first, 1);
    solver.close(edge(0, 2, g).first);
    edge_vector cut;
    std::cout << "after two changes: "
              << *solver.solve(
                     0, 3, edge(1, 2, g).first, std::back_inserter(cut))
              << '\n';
}
