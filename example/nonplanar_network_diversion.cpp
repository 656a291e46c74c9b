#include "kite.hpp"

#include <boost/graph/nonplanar_network_diversion.hpp>
#include <iostream>

int main()
{
    graph g = make_kite();
    add_edge(0, 3, 2, g);
    for (int v = 0; v < 4; ++v)
        add_edge(v, 4, 1, g); // now K5

    edge_vector cut;
    const auto result = boost::nonplanar_network_diversion(
        g, 0, 3, edge(1, 2, g).first, std::back_inserter(cut));
    if (result.cost)
        std::cout << "cost " << *result.cost << ", at least "
                  << *result.lower_bound
                  << (result.status == boost::diversion_status::optimal
                             ? ", optimal\n"
                             : "\n");
}
