#include "kite.hpp"

#include <boost/graph/parity_shortest_paths.hpp>
#include <iostream>

int main()
{
    const graph g = make_kite();
    std::vector< boost::optional< int > > odd(num_vertices(g));
    std::vector< boost::optional< int > > even(num_vertices(g));
    const auto paths
        = boost::parity_shortest_paths(g, 0, odd.data(), even.data());

    for (std::size_t v = 1; v < num_vertices(g); ++v)
        std::cout << "to " << v << ": odd " << *odd[v] << ", even " << *even[v]
                  << '\n';
    edge_vector path;
    paths.odd_path(3, std::back_inserter(path));
    for (const auto& e : path)
        std::cout << "take " << e << '\n';
}
