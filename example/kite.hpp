#ifndef NETWORK_DIVERSION_EXAMPLE_KITE_HPP
#define NETWORK_DIVERSION_EXAMPLE_KITE_HPP

#include <boost/graph/adjacency_list.hpp>

using graph
    = boost::adjacency_list< boost::vecS, boost::vecS, boost::undirectedS,
        boost::no_property, boost::property< boost::edge_weight_t, int > >;
using edge_vector = std::vector< graph::edge_descriptor >;

// Two triangles on the edge 1-2, with 0 and 3 at the tips.
inline graph make_kite()
{
    graph g;
    add_edge(0, 1, 3, g);
    add_edge(1, 3, 4, g);
    add_edge(0, 2, 5, g);
    add_edge(2, 3, 7, g);
    add_edge(1, 2, 1, g);
    return g;
}

#endif
