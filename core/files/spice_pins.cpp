#include "core/files/spice_pins.hpp"

#include "core/files/spice_allowed.hpp"
#include "core/units/strings.hpp"

#include <algorithm>
#include <array>

namespace sb::maker {
namespace {

constexpr std::array usual_order{Pin::collector, Pin::gate, Pin::emitter};

constexpr auto pin_names = std::to_array<std::pair<Pin, std::string_view>>({
    {Pin::collector, "c col coll collector a ano anode d dd nd drn drain drainin"},
    {Pin::gate, "g gg ng gat gate gatein"},
    {Pin::emitter, "e ne emi emit emitter k kat kath kathode cat cath cathode s ns src source sourcein"},
    {Pin::kelvin_emitter, "ks ke sk ek kelvin kelvinsource kelvinemitter sourcekelvin emitterkelvin ksource "
                          "sourcek sourcesense driversource"},
    {Pin::temperature, "tj tjd tjunction tc tcase ta tamb tambient ttop tbottom"},
});

std::optional<Pin> named_pin(std::string_view name) {
    const std::string stem = replaced(name.substr(0, name.find_last_not_of("0123456789") + 1), "_", "");
    for (const auto& [pin, names] : pin_names) {
        if (listed(names, stem)) {
            return pin;
        }
    }
    return std::nullopt;
}

} // namespace

std::optional<std::vector<Pin>> assign_pins(const std::vector<std::string>& names) {
    std::vector<Pin> pins;
    std::vector<Pin> main_pins;
    bool all_named = true;
    for (const std::string& name : names) {
        const std::optional<Pin> named = named_pin(name);
        all_named = all_named && named;
        pins.push_back(named.value_or(usual_order.at(main_pins.size() % usual_order.size())));
        if (pins.back() != Pin::kelvin_emitter && pins.back() != Pin::temperature) {
            main_pins.push_back(pins.back());
        }
    }
    // Position counts only as long as no name contradicts it.
    if (all_named) {
        std::sort(main_pins.begin(), main_pins.end());
    }
    const bool clear = std::equal(main_pins.begin(), main_pins.end(), usual_order.begin(), usual_order.end());
    return clear ? std::optional(pins) : std::nullopt;
}

} // namespace sb::maker
