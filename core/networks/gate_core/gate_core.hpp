#pragma once

#include "core/networks/rc/cell.hpp"

/// Gate balancing cores (Mandir's section 2.3.6, which gives no equations): n − 1 cores, wound 1:1, force
/// neighbouring gate leads to carry one current. A small RC takes the mismatch that the drivers do not cause.
namespace sb::gate_core {

inline constexpr Field<Inductance> lm{{
    .key = "gate_core.Lm",
    .label = Text::tr("Magnetising inductance"),
    .symbol = "Lm",
    .tip = Text::tr("Per winding of a core. A higher value matches the gate currents more closely."),
    .range = {1e-8, 1.0},
}};
inline constexpr Field<Resistance> rk{{
    .key = "gate_core.Rk",
    .label = Text::tr("Damping resistor"),
    .symbol = "Rk",
    .tip = Text::tr("Across one winding of each core. Damps the resonance of Lm with the gate capacitance."),
    .range = {0.1, 1e6},
}};
inline constexpr Field<Capacitance> cs{{
    .key = "gate_core.Cs",
    .label = Text::tr("Snubber capacitor"),
    .symbol = "Cs",
    .tip = Text::tr(
        "Absorbs the mismatch that the cores do not cancel: stored charge, threshold and capacitance to ground."),
    .range = {1e-12, 1e-3},
}};
inline constexpr Field<Resistance> rs{{
    .key = "gate_core.Rs",
    .label = Text::tr("Snubber resistor"),
    .symbol = "Rs",
    .tip = Text::tr("Limits the discharge current of Cs and damps the commutation loop. Its voltage drop adds to "
                    "the voltage of a late device."),
    .range = {0.01, 1e6},
}};
inline constexpr Field<Resistance> rb{{
    .key = "gate_core.Rb",
    .label = Text::tr("Balancing resistor"),
    .symbol = "Rb",
    .tip = Text::tr("Across the device. Its current dominates the leakage mismatch."),
    .range = {1.0, 1e9},
}};
inline constexpr Field<Inductance> leakage{{
    .key = "gate_core.leakage_inductance",
    .label = Text::tr("Leakage per winding"),
    .symbol = "Lkσ",
    .tip = Text::tr("Half the inductance measured at one winding with the other shorted."),
    .range = {1e-12, 1e-2},
    .when_empty = Text::tr("max allowed"),
}};
inline constexpr rc::Kind kind{cs, rs, rb};

struct Core {
    Toleranced<Inductance> lm;
    Toleranced<Resistance> rk;

    [[nodiscard]] static Core from(const PartValues& values) {
        return {values[gate_core::lm], values[gate_core::rk]};
    }
};

/// (n − 1)(2n − 1)/(6n): how many cores' worth of current the lead at one end differs from the mean, when its
/// driver alone is late. Each core of the chain takes a little less of the difference than the one before.
[[nodiscard]] inline double chain_factor(const Stack& s) {
    return (s.n - 1.0) * (2.0 * s.n - 1.0) / (6.0 * s.n);
}

/// What is left of the skew. Rk passes current while the skew lasts, and Lm for the rest of the edge.
[[nodiscard]] inline Time residual_skew(const Stack& s, const Core& core) {
    const double passed =
        s.n / (s.n - 1.0) * chain_factor(s) *
        (ratio(gate_path(s), core.rk.low()) +
         static_cast<double>(gate_path(s) * (s.gate_skew + 2.0 * gate_edge_time(s)) / core.lm.low()));
    return s.gate_skew * std::min(1.0, passed);
}

[[nodiscard]] inline rc::Seen behind(const Core& core) {
    return [core](Stack s) {
        s.gate_skew = residual_skew(s, core);
        return s;
    };
}

/// ts²/(0.02·Cies): while the skew lasts, the gates stay within 1 % of the swing.
[[nodiscard]] inline Inductance lm_min(const Stack& s) {
    return squared(s.gate_skew) / (0.02 * s.device.input_capacitance);
}

/// A lead has two windings, and with Rgg and Cies their leakage must leave a damping ratio of 0.7.
[[nodiscard]] inline Inductance leakage_max(const Stack& s) {
    return squared(gate_path(s)) * s.device.gate_capacitance() / 4.0;
}

[[nodiscard]] inline Inductance leakage_of(const Design& design, const Stack& s) {
    return design.find(leakage).value_or(leakage_max(s));
}

/// The driver's swing for the length of the skew, and the gates' own differences for the length of an edge.
[[nodiscard]] inline VoltSeconds volt_seconds(const Stack& s) {
    return s.gate_swing() * (s.gate_skew + gate_edge_time(s) * std::max(1.0, s.n / 4.0));
}

[[nodiscard]] const Network& network();
[[nodiscard]] Burden analyse(const Context& context, const PartValues& values, const DeviceVoltages& voltages,
                             Evaluation& out);
void wire(spice::Rig& rig);
void measure(spice::Meter& meter);

} // namespace sb::gate_core
