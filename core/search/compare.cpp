#include "core/search/compare.hpp"

#include "core/networks/registry.hpp"

#include <tuple>

namespace sb {

Result<std::vector<Contender>> compare(Design design, const Resources& resources, Progress& progress) {
    std::vector<Contender> contenders;
    for (const Network* network : networks()) {
        design.set(network_field(), std::string(network->id));
        contenders.push_back(
            {network, evaluate(design, resources, {.progress = &progress, .typical_ranges = false})});
    }
    if (progress.cancelled()) {
        return interrupted();
    }
    const auto standing = [](const Contender& each) {
        return each.evaluation ? std::tuple(false, each.evaluation->status(), each.evaluation->total_loss(), &each)
                               : std::tuple(true, Status::fail, Power{}, &each);
    };
    for (Contender& each : contenders) {
        each.rank = 1 + static_cast<int>(std::ranges::count_if(
                            contenders, [&](const Contender& other) { return standing(other) < standing(each); }));
    }
    return contenders;
}

} // namespace sb
