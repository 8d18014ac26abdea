#pragma once

#include "core/model/part.hpp"

#include <map>
#include <string>
#include <vector>

namespace sb::spice {

using Node = std::string;

/// Node voltages as `v(node)` and inductor currents as `i(name)`, named as in a raw file.
using State = std::map<std::string, double>;

/// Says which part of the design an element is. Both names are the program's own, never the user's.
struct Tag {
    /// Empty for an element that is no part of the network.
    std::string part;
    /// Unique, and starting with the element's SPICE letter.
    std::string name;
};

struct Element {
    PartKind kind = PartKind::resistor;
    Tag tag;
    Node from;
    Node to;
    /// Ohms, farads, henries or the zener voltage.
    double value = 0.0;
};

/// A number as ngspice cannot misread it: plain digits and exponent under every locale.
[[nodiscard]] std::string number(double value);
template <class Q>
[[nodiscard]] std::string number(Q quantity) {
    return number(quantity.value());
}

[[nodiscard]] inline std::string numbered(std::string_view stem, int index, std::string_view suffix = "") {
    return std::string(stem) + std::to_string(index) + std::string(suffix);
}

/// What a zener of this voltage conducts: nothing below it, then 1 A for every 5 % above.
[[nodiscard]] Current zener_current(Voltage across, Voltage breakdown);

/// The elements of a netlist .
class Circuit {
public:
    void resistor(const Tag& tag, const Node& from, const Node& to, Resistance value);
    void capacitor(const Tag& tag, const Node& from, const Node& to, Capacitance value);
    void inductor(const Tag& tag, const Node& from, const Node& to, Inductance value);
    /// Of the model `fast` or of one that the caller defines.
    void diode(const Tag& tag, const Node& anode, const Node& cathode, std::string_view model = "fast");
    void zener(const Tag& tag, const Node& cathode, const Node& anode, Voltage breakdown);
    /// Its current from `from` to `to` is recorded as `i(name)`.
    void ammeter(const std::string& name, const Node& from, const Node& to);
    /// Any other line, from its words.
    void line(const std::vector<std::string>& words);

    [[nodiscard]] const std::vector<Element>& elements() const { return elements_; }

    /// All lines between the title and the analysis.
    [[nodiscard]] std::string text(const State& state) const;

private:
    std::vector<Element> elements_;
    std::string lines_;
};

} // namespace sb::spice
