#include "core/spice/circuit.hpp"

#include "core/units/format.hpp"
#include "core/units/strings.hpp"

#include <cmath>

namespace sb::spice {
namespace {

Resistance zener_slope(Voltage breakdown) {
    return 0.05 * breakdown / ampere;
}

/// The width of the zener's knee. A sharp corner would stop the solver.
Voltage zener_knee(Voltage breakdown) {
    return 1e-3 * breakdown;
}

} // namespace

std::string number(double value) {
    return format_number(round_to_digits(value, 12));
}

Current zener_current(Voltage across, Voltage breakdown) {
    const Voltage above = std::max(Voltage{}, across - breakdown);
    return above * ratio(above, above + zener_knee(breakdown)) / zener_slope(breakdown);
}

void Circuit::line(const std::vector<std::string>& words) {
    lines_ += joined(words, " ") + "\n";
}

void Circuit::resistor(const Tag& tag, const Node& from, const Node& to, Resistance value) {
    elements_.push_back({PartKind::resistor, tag, from, to, value.value()});
    line({tag.name, from, to, number(value)});
}

void Circuit::capacitor(const Tag& tag, const Node& from, const Node& to, Capacitance value) {
    elements_.push_back({PartKind::capacitor, tag, from, to, value.value()});
    line({tag.name, from, to, number(value)});
}

void Circuit::inductor(const Tag& tag, const Node& from, const Node& to, Inductance value) {
    // Its line carries its initial current, so `text` writes it.
    elements_.push_back({PartKind::inductor, tag, from, to, value.value()});
}

void Circuit::diode(const Tag& tag, const Node& anode, const Node& cathode, std::string_view model) {
    elements_.push_back({PartKind::diode, tag, anode, cathode});
    line({tag.name, anode, cathode, std::string(model)});
}

void Circuit::zener(const Tag& tag, const Node& cathode, const Node& anode, Voltage breakdown) {
    elements_.push_back({PartKind::zener, tag, cathode, anode, breakdown.value()});
    const std::string above = "uramp(v(" + cathode + "," + anode + ")-" + number(breakdown) + ")";
    line({"B" + tag.name, cathode, anode, "I =",
          above + "*" + above + "/((" + above + "+" + number(zener_knee(breakdown)) + ")*" +
              number(zener_slope(breakdown)) + ")"});
}

void Circuit::ammeter(const std::string& name, const Node& from, const Node& to) {
    line({name, from, to, "0"});
}

std::string Circuit::text(const State& state) const {
    std::string result = lines_;
    for (const Element& element : elements_) {
        if (element.kind == PartKind::inductor) {
            const auto current = state.find("i(" + lowered(element.tag.name) + ")");
            result += joined({element.tag.name, element.from, element.to, number(element.value)}, " ") +
                      (current == state.end() ? "" : " ic=" + number(current->second)) + "\n";
        }
    }
    for (const auto& [name, value] : state) {
        if (name.starts_with("v(")) {
            result += ".ic " + name + "=" + number(value) + "\n";
        }
    }
    return result;
}

} // namespace sb::spice
