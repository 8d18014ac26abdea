#include "core/model/stack.hpp"

#include "core/model/fields.hpp"

#include <algorithm>

namespace sb {

Stack::Stack(const Design& design)
    : devices(design.get(fields::devices)), n(devices), dc_voltage(design.get(fields::dc_voltage)),
      load_current(design.get(fields::load_current)), load_resistance(design.get(fields::load_resistance)),
      load_inductance(design.get(fields::load_inductance)), stray_inductance(design.get(fields::stray_inductance)),
      frequency(design.get(fields::switching_frequency)), duty_cycle(design.get(fields::duty_cycle)),
      min_on_time(std::min(on_time(), design.find(fields::min_on_time).value_or(on_time()))),
      gate_skew(design.get(fields::gate_skew)), voltage_rating(design.get(fields::voltage_rating)),
      pulse_current(design.get(fields::pulse_current)), leakage_current(design.get(fields::leakage_current)),
      fall_time(design.get(fields::fall_time)), threshold_voltage(design.get(fields::threshold_voltage)),
      transconductance(design.get(fields::transconductance)),
      saturation_voltage(design.get(fields::saturation_voltage)), on_voltage(design.get(fields::on_voltage)),
      off_voltage(design.get(fields::off_voltage)),
      gate_swing(on_voltage - design.find(fields::off_voltage).value_or(-on_voltage)),
      gate_resistance(design.get(fields::gate_resistance)), forward_voltage(design.get(fields::forward_voltage)),
      voltage_derating(design.get(fields::voltage_derating)), loss_budget(design.find(fields::network_loss)) {
    const auto input = design.find(fields::input_capacitance);
    const auto reverse = design.find(fields::reverse_capacitance);
    gate_charge =
        input && reverse ? Charge(*input * gate_swing + *reverse * share()) : Charge(load_current * 10e-9 * second);
    const Measure allowed = design.measure(fields::overvoltage).value_or(Measure{});
    overvoltage = allowed.value * (allowed.unit == Unit::volts ? volt : share());
}

std::array<Voltage, 3> Stack::voltage_targets() const {
    return {std::min(allowed_voltage(), derated_voltage()), derated_voltage(), voltage_rating};
}

} // namespace sb
