#include "core/verify/published.hpp"

#include <algorithm>

namespace sb {

std::span<const PublishedCase> published_cases() {
    constexpr auto section = Source::Place::section;
    constexpr Text imbalance = Text::tr("Off-state imbalance");
    constexpr Text stored = Text::tr("Stored energy, whole stack");
    constexpr Text corner_is_higher = Text::tr("The verdict is for the worst-case corner, with one device turning "
                                               "on late and off early, which the paper did not test.");
    static const std::vector<PublishedCase> all{
        {"active-gate-250v",
         {&papers::mandir, "6.2", section},
         Scenario::late,
         {{"turn_on_peak_voltage", Text::tr("Turn-on peak voltage"), 80.0 * volt, true},
          {"off_state_imbalance", imbalance, 8.0 * volt, true}},
         corner_is_higher},
        {"active-gate-500v",
         {&papers::mandir, "6.3", section},
         Scenario::late,
         {{"off_state_imbalance", imbalance, 8.0 * volt, true}},
         corner_is_higher},
        {"active-gate-20kv",
         {&papers::trivedi, "VII", section},
         Scenario::worst,
         {{"turn_off_peak_voltage", Text::tr("Imbalance at turn-off"), percent(0.15), true, true},
          {"turn_on_peak_voltage", Text::tr("Imbalance at turn-on"), percent(0.05), true, true}},
         Text::tr("The voltage check fails for a real reason: sixteen 1200 V devices share 20 kV, which is 1250 V "
                  "each. The other failures depend on assumed inputs.")},
        {"rcd-2400v",
         {&papers::zarghani21, "IV", section},
         std::nullopt,
         {{"stored_energy", stored, 14.4e-3 * joule}}},
        {"energy-recovery-2400v",
         {&papers::zarghani21, "IV, V", section},
         std::nullopt,
         {{"stored_energy", stored, 14.4e-3 * joule},
          {"recovery_loss", Text::tr("Recovery loss per cycle"), 0.7e-3 * joule},
          {"lr_peak_current", Text::tr("Peak current in Lr"), 2.13 * ampere}},
         Text::tr("The warning is for the worst-case corner, where the calculation is above the derated rating and "
                  "the simulation below it.")},
        {"clamp-2400v",
         {&papers::zarghani22, "III, IV", section},
         Scenario::short_circuit,
         {{"voltage_rise", Text::tr("Voltage rise in the short circuit"), 70.0 * volt, true},
          {"snubber_current_2sigma", Text::tr("Snubber current, mean + 2σ"), 0.43 * ampere}},
         Text::tr(
             "The check fails for a real reason: the paper allows a rise of 60 V, and itself finds 70 V with 30 "
             "nF. The resulting 670 V also exceeds the 600 V at which the datasheet tests the short circuit.")},
    };
    return all;
}

std::optional<Measure> our_result(const PublishedCase& paper, const PublishedFigure& figure,
                                  const Evaluation& evaluation) {
    if (!figure.simulated) {
        const Value* value = evaluation.find_value(figure.id);
        return value != nullptr ? std::optional(value->result) : std::nullopt;
    }
    for (const auto& run : evaluation.simulations) {
        const auto value = std::ranges::find(run->values, figure.id, &SimulatedValue::id);
        if (run->request.scenario == paper.scenario && !run->request.bare && value != run->values.end()) {
            return figure.limit_above_share
                       ? percent(value->simulated.value / evaluation.budget[Cause::share].value() - 1.0)
                       : value->simulated;
        }
    }
    return std::nullopt;
}

} // namespace sb
