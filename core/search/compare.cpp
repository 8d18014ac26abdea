#include "core/search/compare.hpp"

#include "core/networks/registry.hpp"

namespace sb {

Result<std::vector<Contender>> compare(Design design, const Resources& resources, Progress& progress) {
    std::vector<Contender> contenders;
    for (const Network* network : networks()) {
        design.set(network_field(), std::string(network->id));
        contenders.push_back({network, evaluate(design, resources, {.progress = &progress})});
    }
    if (progress.cancelled()) {
        return interrupted();
    }
    return contenders;
}

} // namespace sb
