#pragma once

#include "core/units/text.hpp"

#include <array>

namespace sb {

struct Paper {
    std::string_view short_name;
    std::string_view citation;
};

namespace papers {
inline constexpr Paper mandir{
    "Mandir 2015",
    "M. N. Mandir, “Dynamic Voltage Balancing of the Series Connected IGBTs”, M.Tech. project report, "
    "Nirma University, Ahmedabad, 2015."};
inline constexpr Paper trivedi{
    "Trivedi",
    "G. Trivedi, “High-Voltage Switch Using Series-Connected IGBTs With Simple Auxiliary Circuit”, after "
    "Baek, Yoo and Kim, 2001."};
inline constexpr Paper zarghani21{
    "Zarghani 2021",
    "M. Zarghani, S. Peyghami, F. Iannuzzo, F. Blaabjerg, S. Kaboli, “An Energy Recovery Scheme for "
    "RCD Snubber in the Series Configuration of IGBTs”, IEEE ECCE, 2021, "
    "doi:10.1109/ECCE47101.2021.9595162."};
inline constexpr Paper zarghani22{
    "Zarghani 2022", "M. Zarghani, S. Peyghami, F. Iannuzzo, F. Blaabjerg, S. Kaboli, “Voltage Balancing of Series "
                     "IGBTs in Short-Circuit Conditions”, IEEE Transactions on Power Electronics, 2022, "
                     "doi:10.1109/TPEL.2021.3132456."};
inline constexpr std::array all{&mandir, &trivedi, &zarghani21, &zarghani22};
} // namespace papers

/// Where an equation comes from. Without a paper it is our own derivation.
struct Source {
    enum class Place { equation, corrected_equation, section };
    const Paper* paper = nullptr;
    std::string_view number;
    Place place = Place::equation;

    [[nodiscard]] Message cite() const {
        if (paper == nullptr) {
            return Text::tr("Derived");
        }
        const Text form = place == Place::equation  ? Text::tr("{0}, eq. {1}")
                          : place == Place::section ? Text::tr("{0}, section {1}")
                                                    : Text::tr("{0}, eq. {1}, corrected");
        return {form, {std::string(paper->short_name), std::string(number)}};
    }
};

} // namespace sb
