#include "core/model/part.hpp"

#include <algorithm>
#include <stdexcept>

namespace sb {

void Stress::raise_to(const Stress& other) {
    voltage = std::max(voltage, other.voltage);
    power = std::max(power, other.power);
    peak_current = std::max(peak_current, other.peak_current);
    rms_current = std::max(rms_current, other.rms_current);
    pulse_energy = std::max(pulse_energy, other.pulse_energy);
    average_current = std::max(average_current, other.average_current);
}

int Build::component_count() const {
    int total = 0;
    for (const Piece& piece : pieces) {
        total += piece.count;
    }
    return total;
}

Toleranced<double> PartValues::untyped(const FieldSpec& field) const {
    for (const auto& [key, value] : values_) {
        if (key == &field) {
            return value;
        }
    }
    throw std::logic_error("no value for part " + std::string(field.key));
}

void PartValues::set_untyped(const FieldSpec& field, Toleranced<double> value) {
    for (auto& [key, known] : values_) {
        if (key == &field) {
            known = value;
            return;
        }
    }
    values_.emplace_back(&field, value);
}

} // namespace sb
