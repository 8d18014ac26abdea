#include "tests/support/bounds.hpp"

#include "core/stack/stack.hpp"
#include "tests/support/designs.hpp"

namespace sb::testing {

std::vector<BoundUse> bound_uses(const Evaluation& calculated, const Simulation& simulation) {
    std::vector<BoundUse> uses;
    // Each is counted from the driver's other level, because an off level may be zero.
    const Stack s(calculated.design);
    for (const auto& [id, from] :
         {std::pair("highest_gate_voltage", s.off_voltage), std::pair("lowest_gate_voltage", s.on_voltage)}) {
        uses.push_back({id, (value_of(simulation, id) - from.value()) / (value_of(calculated, id) - from.value())});
    }
    for (const Part& part : calculated.parts) {
        const auto simulated = simulation.stresses.find(part.name);
        if (simulated == simulation.stresses.end() || part.quantity == 0) {
            continue;
        }
        // Below `floor` no rating depends on a stress, and a part that states none must stay there.
        const auto compare = [&](const char* name, auto Stress::*stress, double floor) {
            uses.push_back({part.name + ' ' + name,
                            (simulated->second.*stress).value() / std::max((part.stress.*stress).value(), floor)});
        };
        compare("voltage", &Stress::voltage, 0.1);
        compare("power", &Stress::power, 0.05);
        compare("peak current", &Stress::peak_current, 0.05);
        compare("RMS current", &Stress::rms_current, 0.05);
        compare("average current", &Stress::average_current, 0.05);
        compare("pulse energy", &Stress::pulse_energy, 1e-4);
    }
    std::erase_if(uses, [](const BoundUse& each) { return each.use == 0.0; });
    return uses;
}

} // namespace sb::testing
