#include "kite.hpp"

#include <boost/graph/is_diversion.hpp>
#include <iostream>

int main()
{
    const graph g = make_kite();
    const auto b = edge(1, 2, g).first;
    edge_vector closed;
    for (const auto& e : { edge(1, 3, g).first, edge(0, 2, g).first })
    {
        closed.push_back(e);
        const bool diverts
            = boost::is_diversion(g, 0, 3, b, closed.begin(), closed.end());
        std::cout << "after " << e << (diverts ? ": yes\n" : ": no\n");
    }
}
