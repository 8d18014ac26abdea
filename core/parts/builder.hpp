#pragma once

#include "core/model/part.hpp"
#include "core/parts/catalogue.hpp"

namespace sb {

/// No part is built from more components than this; one that would need more is not available.
inline constexpr int most_components = 1000;

/// Turns a part's value and stress into components that can be bought, with their ratings.
class Builder {
public:
    Builder(const Design& design, const Stock* stock);

    [[nodiscard]] Build build(const Part& part, double value) const;
    /// A build this close to the value asked for counts as that value, with a tolerance wider by its error.
    [[nodiscard]] Ratio accuracy(Unit unit) const;
    /// Whether the stock list has any component of this kind, and so restricts the choice.
    [[nodiscard]] bool from_stock(Unit unit) const;

private:
    struct Array {
        int series = 1;
        int parallel = 1;
        /// Let a component that is far from the value of its cell be rated for just its own share.
        bool trims = true;
        /// Each cell is a pair that shares the stress, as 62 kΩ + 68 kΩ does for 130 kΩ.
        bool pairs = false;
    };
    [[nodiscard]] Build passive(const Part& part, Measure value, bool stocked) const;
    [[nodiscard]] Build passive_array(const Part& part, Measure value, bool stocked, Array array,
                                      int max_members) const;
    [[nodiscard]] std::vector<Array> arrays(const Part& part, Unit unit, bool stocked) const;
    [[nodiscard]] std::vector<StockItem> components(Measure near, const Stress& stress, bool stocked,
                                                    Array array) const;
    [[nodiscard]] bool bears(const Stress& stress, std::optional<Voltage> voltage_rating,
                             std::optional<Power> power_rating) const;
    [[nodiscard]] Build zener_string(const Part& part, Voltage total) const;
    [[nodiscard]] Build plain_string(const Part& part, double value) const;
    void rate(Piece& piece, PartKind kind) const;
    [[nodiscard]] std::optional<Voltage> largest_voltage(PartKind kind) const;

    Catalogue standard_;
    const Stock* stock_;
    Ratio voltage_derating_;
    Ratio power_derating_;
    Power max_resistor_power_;
    Voltage max_resistor_voltage_;
    Voltage max_capacitor_voltage_;
    Voltage max_diode_voltage_;
};

} // namespace sb
