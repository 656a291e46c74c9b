#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/diversion.hpp>
#include <iostream>

struct road
{
    const char* name;
    int cost; // of closing it
};

int main()
{
    // 1. A graph, with weights of your own
    using town = boost::adjacency_list< boost::vecS, boost::vecS,
        boost::undirectedS, boost::no_property, road >;
    enum
    {
        depot,
        mill,
        ford,
        port
    };
    town g;
    add_edge(depot, mill, { "Mill Lane", 3 }, g);
    add_edge(mill, port, { "Quay", 4 }, g);
    add_edge(depot, ford, { "Ford Road", 5 }, g);
    const auto coast = add_edge(ford, port, { "Coast Road", 7 }, g).first;
    const auto bridge = add_edge(mill, ford, { "Bridge", 1 }, g).first;
    const auto cost = get(&road::cost, g);

    // 2. An embedding
    boost::flat_planar_embedding< town > embedding;
    if (!boost::left_right_planarity_test(g, embedding))
        return 1;

    // 3. A diversion
    std::vector< town::edge_descriptor > cut;
    const auto out = std::back_inserter(cut);
    if (boost::network_diversion(g, embedding, depot, port, bridge, out, cost))
        for (const auto& e : cut)
            std::cout << "close " << g[e].name << '\n';

    // 4. A prepared solver, which follows changes
    auto solver = boost::make_network_diversion_solver(g, embedding, cost);
    solver.close(coast);
    std::cout << "without Coast Road: "
              << solver.solve(depot, port, bridge, out).value_or(-1) << '\n';

    // 5. A ranking
    boost::diverse_cuts_options< int > options;
    options.by = boost::cut_order::diversion_cost;
    options.top = 2;
    for (const auto& ranked :
        boost::diverse_cuts(g, embedding, depot, port, cost, options))
    {
        const road& kept = g[ranked.answer_for.front()];
        std::cout << "onto " << kept.name << " for " << ranked.cost - kept.cost
                  << '\n';
    }
}
