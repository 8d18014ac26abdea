#include "core/networks/rc/cell.hpp"
#include "core/rig/measure.hpp"

namespace sb::rc {

void wire(spice::Rig& rig, const Kind& kind) {
    using spice::Rig;
    rig.rest_with(rig.evaluation.part_values[kind.rb]);
    rig.charged = rig.bare ? Capacitance{} : rig.evaluation.part_values[kind.cs].high();
    for (int i = 1; i <= rig.device_count(); ++i) {
        rig.circuit.resistor(Rig::tag("Rb", i), Rig::collector(i), Rig::emitter(i),
                             rig.value(kind.rb, i, Rig::End::high));
        if (!rig.bare) {
            const spice::Node middle = spice::numbered("k", i);
            rig.circuit.resistor(Rig::tag("Rs", i), rig.through_loop(i, Rig::collector(i)), middle,
                                 rig.value(kind.rs, i, Rig::End::high));
            rig.circuit.capacitor(Rig::tag("Cs", i), middle, Rig::emitter(i), rig.value(kind.cs, i, Rig::End::low));
            rig.start(middle, i);
        }
    }
}

void measure(spice::Meter& meter) {
    meter.add("rs_power", meter.stress_of("Rs").power);
    meter.add("rb_power", meter.stress_of("Rb").power);
    meter.add("network_loss", meter.dissipated);
    meter.check_loss(meter.dissipated);
}

} // namespace sb::rc
