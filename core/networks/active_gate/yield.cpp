#include "core/model/fields.hpp"
#include "core/networks/active_gate/corners.hpp"
#include "core/networks/shared/choices.hpp"
#include "core/networks/shared/static_sharing.hpp"

namespace sb::active_gate {
namespace {

Trial trial(const Stack& s, const Parts& parts, std::span<const double> draws) {
    const auto n = static_cast<std::size_t>(s.devices);
    const auto draw = [&](std::size_t input, std::size_t device) { return draws_of(draws, input, s)[device]; };
    std::vector<Cell> cells(n);
    std::vector<Resistance> dividers(n);
    for (std::size_t i = 0; i < n; ++i) {
        cells[i] = {parts.c11.at(draw(0, i)), parts.c12.at(draw(1, i)), parts.r11.at(draw(2, i)),
                    parts.r12.at(draw(3, i)), parts.rg.at(draw(4, i))};
        dividers[i] = cells[i].r11 + cells[i].r12;
    }
    std::vector<Voltage> resting(n);
    share_statically(s, dividers, draws_of(draws, 5, s), resting);

    // Each device is measured against the last to switch and the one with the most capacitance.
    const auto delays = draws_of(draws, 6, s);
    const double latest = *std::max_element(delays.begin(), delays.end());
    Capacitance largest;
    for (const Cell& cell : cells) {
        largest = std::max(largest, series_capacitance(cell));
    }
    std::vector<Voltage> swing(n);
    std::vector<Voltage> creep(n);
    Voltage mean_creep;
    for (std::size_t i = 0; i < n; ++i) {
        const Time lead = s.gate_skew * (latest - delays[i]);
        const Ratio mismatch = 1.0 - ratio(series_capacitance(cells[i]), largest);
        swing[i] =
            early_swing(s, cells[i], lead, mismatch) + gate_lift(s) * lead / (s.gate_resistance * cells[i].c11);
        creep[i] = std::min(s.dc_voltage,
                            Voltage(skew_charge(s, cells[i], lead, mismatch) / bleed_per_cycle(s, cells[i])));
        mean_creep += creep[i] / s.n;
    }

    Trial result;
    for (std::size_t i = 0; i < n; ++i) {
        const Cell& cell = cells[i];
        const Voltage clamped = resting[i] - rest_voltage(s, cell, resting[i]) + knee_voltage(s) + swing[i];
        result.peak_voltage = std::max(result.peak_voltage, std::max(clamped, resting[i]) + creep[i] - mean_creep);
        const Voltage gate = turn_off_gate_voltage(s, cell, steady_state(s, cell, s.share()).peak);
        result.use = std::max({result.use, ratio(resting[i], s.allowed_voltage()),
                               ratio(gate - s.off_voltage, s.threshold_voltage - s.off_voltage),
                               ratio(c11_min(s.load_current, s.fall_time, s.share()), cell.c11),
                               ratio(cell.c11, c11_max(s.load_resistance, s.load_inductance))});
    }
    return result;
}

} // namespace

YieldModel yield_model(const Context& context, const PartValues& values) {
    return {{tolerance_of(c11), tolerance_of(c12), tolerance_of(r11), tolerance_of(r12), tolerance_of(rg),
             fields::leakage_current.label, fields::gate_skew.label},
            {"c11_window", "rg_window", "turn_off_gate_voltage"},
            [s = context.stack, parts = Parts::from(values)](std::span<const double> draws) {
                return trial(s, parts, draws);
            }};
}

} // namespace sb::active_gate
