#include "core/networks/rcd/rcd.hpp"
#include "core/networks/shared/snubber_circuit.hpp"

#include <numbers>

namespace sb::rcd {

using namespace spice;

void wire(Rig& rig) {
    snubber::wire(rig, kind);
    for (int i = 1; i <= rig.device_count() && !rig.bare; ++i) {
        rig.circuit.resistor(Rig::tag("Rd", i), snubber::capacitor_node(i), Rig::collector(i),
                             rig.value(rd, i, Rig::End::low));
    }
}

void measure(Meter& meter) {
    snubber::measure(meter, kind);
    meter.add("rd_power", meter.stress_of("Rd").power);
    meter.add("switch_peak_current", meter.highest_device_current(meter.after_turn_on()));
    meter.add("network_loss", meter.dissipated);
    meter.check_loss(meter.dissipated);
    // Five time constants, taken from the middle of the decay, where neither the edge nor Vsat bends it.
    const Wave capacitor = meter.voltages_of("Cs").front();
    const double level = 0.4 * capacitor.front();
    const auto first = meter.recording.crossing(capacitor, level, 0.0);
    const auto later = meter.recording.crossing(capacitor, level / std::numbers::e, 0.0);
    if (first && later) {
        meter.add("discharge_time", 5.0 * (*later - *first) * second);
    }
}

} // namespace sb::rcd
