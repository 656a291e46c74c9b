#include "kite.hpp"

#include <boost/graph/general_diverse_cuts.hpp>
#include <iostream>

int main()
{
    graph g = make_kite();
    add_edge(0, 3, 2, g);
    for (int v = 0; v < 4; ++v)
        add_edge(v, 4, 1 + v, g); // now K5

    boost::general_cuts_options< int > options;
    options.top = 2;
    const auto result = boost::general_diverse_cuts(
        g, 0, 3, get(boost::edge_weight, g), options);
    for (const auto& cut : result.cuts)
    {
        std::cout << "cost " << cut.cost << ':';
        for (const auto& e : cut.edges)
            std::cout << ' ' << e;
        std::cout << '\n';
    }
    if (result.is_complete)
        std::cout << "no cheaper cut is missing\n";
}
