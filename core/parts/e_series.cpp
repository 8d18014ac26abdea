#include "core/parts/e_series.hpp"

#include <array>
#include <cmath>
#include <string>

namespace sb {
namespace {

// The tables of IEC 60063. E12 and E6 take every second and fourth value of E24; E96 and E48 of E192.
constexpr std::array e24{100, 110, 120, 130, 150, 160, 180, 200, 220, 240, 270, 300,
                         330, 360, 390, 430, 470, 510, 560, 620, 680, 750, 820, 910};
constexpr std::array<int, 192> e192{
    100, 101, 102, 104, 105, 106, 107, 109, 110, 111, 113, 114, 115, 117, 118, 120, 121, 123, 124, 126, 127, 129,
    130, 132, 133, 135, 137, 138, 140, 142, 143, 145, 147, 149, 150, 152, 154, 156, 158, 160, 162, 164, 165, 167,
    169, 172, 174, 176, 178, 180, 182, 184, 187, 189, 191, 193, 196, 198, 200, 203, 205, 208, 210, 213, 215, 218,
    221, 223, 226, 229, 232, 234, 237, 240, 243, 246, 249, 252, 255, 258, 261, 264, 267, 271, 274, 277, 280, 284,
    287, 291, 294, 298, 301, 305, 309, 312, 316, 320, 324, 328, 332, 336, 340, 344, 348, 352, 357, 361, 365, 370,
    374, 379, 383, 388, 392, 397, 402, 407, 412, 417, 422, 427, 432, 437, 442, 448, 453, 459, 464, 470, 475, 481,
    487, 493, 499, 505, 511, 517, 523, 530, 536, 542, 549, 556, 562, 569, 576, 583, 590, 597, 604, 612, 619, 626,
    634, 642, 649, 657, 665, 673, 681, 690, 698, 706, 715, 723, 732, 741, 750, 759, 768, 777, 787, 796, 806, 816,
    825, 835, 845, 856, 866, 876, 887, 898, 909, 920, 931, 942, 953, 965, 976, 988};

/// Position 0 is the value 1; each position is one step of the series.
double value_at(Series series, int position) {
    const int size = static_cast<int>(series);
    const int decade = position >= 0 ? position / size : -((size - 1 - position) / size);
    const auto place = static_cast<std::size_t>(position - decade * size);
    const double digits = size <= 24 ? e24.at(place * (24 / size)) : e192.at(place * (192 / size));
    // One operation on two exact numbers gives the same double as parsing the value does.
    return decade >= 2 ? digits * std::pow(10.0, decade - 2) : digits / std::pow(10.0, 2 - decade);
}

/// The position of the largest value that does not exceed `value`.
int position_below(Series series, double value) {
    int position = static_cast<int>(std::floor(std::log10(value) * static_cast<int>(series))) + 2;
    while (value_at(series, position) > value && !same_value(value_at(series, position), value)) {
        --position;
    }
    return position;
}

} // namespace

bool same_value(double a, double b) {
    return std::abs(a - b) <= 1e-12 * a;
}

std::optional<Series> series_named(std::string_view name) {
    for (const Series series : {Series::e6, Series::e12, Series::e24, Series::e48, Series::e96, Series::e192}) {
        if (name == "E" + std::to_string(static_cast<int>(series))) {
            return series;
        }
    }
    return std::nullopt;
}

std::vector<double> series_between(Series series, double low, double high) {
    int position = position_below(series, low);
    position += same_value(value_at(series, position), low) ? 0 : 1;
    std::vector<double> values;
    for (const int last = position_below(series, high); position <= last; ++position) {
        values.push_back(value_at(series, position));
    }
    return values;
}

double series_nearest(Series series, double value) {
    const int position = position_below(series, value);
    const double below = value_at(series, position);
    const double above = value_at(series, position + 1);
    return value / below <= above / value ? below : above;
}

} // namespace sb
