#include "core/parts/sharing.hpp"

#include "core/units/format.hpp"

#include <algorithm>

namespace sb {
namespace {

/// Far below the insulation of a film capacitor, and far above any balancing resistor that it lies beside.
constexpr Resistance across_capacitor = 22e6 * ohm;

Part sharing_part(const Part& part, const Piece& piece, Resistance most, int each, const Catalogue& standard) {
    const Ratio blocking = part.stress.blocking_share > 0.0 ? part.stress.blocking_share : 1.0;
    // Beyond a watt, small resistors stand 750 V each. A value that a few equal ones give needs no large one.
    const double steps = blocking * squared(piece.stress.voltage) / most > 0.5 * watt
                             ? std::ceil(ratio(piece.stress.voltage, 550.0 * volt))
                             : 1.0;
    Toleranced<double> chosen =
        standard.offered(Unit::ohms, most.value() / steps / 2.0, most.value() / steps, {1.0, 1e9}).back();
    chosen.nominal = round_to_digits(chosen.nominal * steps, 6);
    const Resistance least = Toleranced<Resistance>{chosen.nominal * ohm, chosen.tolerance}.low();
    const Voltage across = piece.stress.voltage;
    return {.name = "R" + part.name,
            .job = Job::steady_resistor,
            .reference = "R" + part.reference,
            .quantity = part.quantity,
            .per_position = each,
            .first_number = part.first_number,
            .stress = {.voltage = across,
                       .power = blocking * squared(across) / least,
                       .peak_current = across / least,
                       .pulse_energy = squared(across) / least * part.stress.blocking_time},
            .value = chosen.nominal * ohm,
            .tolerance = chosen.tolerance,
            .shares_for = part.name};
}

Part across_diodes(const Part& part, const Catalogue& standard) {
    const Piece& piece = part.build.pieces.front();
    // Where the datasheet's leakage is not known, the line asks for no more than 1 µA for each ampere of peak
    // current.
    const Current leakage =
        piece.leakage > Current{} ? piece.leakage : std::max(100e-6 * ampere, 1e-6 * piece.stress.peak_current);
    // A diode is rated for 22 % above its equal share. Leakage may take three quarters of that.
    const Resistance most = 0.135 * piece.stress.voltage / (leakage * static_cast<double>(part.build.in_parallel));
    Part resistor =
        sharing_part(part, piece, std::clamp(most, 10.0 * ohm, across_capacitor), part.build.in_series, standard);
    resistor.description = {
        Text::tr("Balancing resistor, across each series stage of {0}, for a hot diode leakage of up to {1}"),
        {part.name, leakage}};
    return resistor;
}

} // namespace

std::vector<Part> sharing_resistors(const Part& part, const Builder& builder, const Catalogue& standard) {
    const Build& build = part.build;
    std::vector<Part> resistors;
    if (!build.available || build.pieces.empty()) {
        return resistors;
    }
    if (part.kind == PartKind::diode && build.in_series > 1) {
        resistors.push_back(across_diodes(part, standard));
    } else if (part.kind == PartKind::capacitor && build.wiring.find('+') != std::string::npos) {
        // With one time constant for all, the resistors divide as the capacitors do.
        const auto value = [](const Piece& piece) { return piece.value.value_or(Measure{}).value; };
        const double smallest = value(std::ranges::min(build.pieces, {}, value));
        for (const Piece& piece : build.pieces) {
            Part& resistor = resistors.emplace_back(
                sharing_part(part, piece, across_capacitor * (smallest / value(piece)), piece.count, standard));
            resistor.description = {Text::tr("Balancing resistor, across each {1} of {0}"),
                                    {part.name, piece.value.value_or(Measure{})}};
            const std::string letter(resistors.size() > 1 ? 1 : 0, static_cast<char>('A' + resistors.size() - 1));
            resistor.name += letter;
            resistor.reference.insert(1, letter);
        }
    } else if (part.kind == PartKind::capacitor && build.in_series > 1) {
        const Piece& highest =
            *std::ranges::max_element(build.pieces, {}, [](const Piece& piece) { return piece.stress.voltage; });
        resistors.push_back(sharing_part(part, highest, across_capacitor, build.in_series, standard));
        resistors.back().description = {Text::tr("Balancing resistor, across each series stage of {0}, with the "
                                                 "parallel strings joined at every stage"),
                                        {part.name}};
    }
    for (Part& resistor : resistors) {
        resistor.build = builder.build(resistor, resistor.value.value_or(Measure{}).value);
    }
    return resistors;
}

} // namespace sb
