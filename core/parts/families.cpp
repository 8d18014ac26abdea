// Every figure here was read in the datasheet that its family names. One that is left out was not read.

#include "core/parts/families.hpp"

#include "core/parts/e_series.hpp"

#include <cmath>

namespace sb {
namespace {

std::vector<Family> resistor_families() {
    const auto row = [](std::string_view maker, std::string_view name, std::string_view source, double least,
                        double most, double volts, double watts, const Cooling& cooling = {}) {
        return Family{maker,
                      name,
                      source,
                      PartKind::resistor,
                      Technology::non_inductive,
                      least,
                      most,
                      {.voltage = volts * volt, .power = watts * watt, .tolerance = 0.01},
                      Listed::all,
                      cooling};
    };
    const auto mounted = [](double free_air, double to_case, double hottest) {
        return Cooling{free_air * watt, to_case * kelvin / watt, hottest * kelvin, true};
    };
    const auto caddock = [&](std::string_view name, double least, double most, double volts, double watts,
                             const Cooling& cooling) {
        Family family =
            row("Caddock", name, "MP900 and MP9000 series, 28_IL134.0517", least, most, volts, watts, cooling);
        family.listed = Listed::own;
        return family;
    };
    const auto housed = [&](std::string_view name, double least, double most, double volts, double watts) {
        Family family =
            row("TE Connectivity", name, "Type HS series, undated", least, most, volts, watts, mounted(0, 0, 0));
        family.technology = Technology::wirewound;
        family.ratings.tolerance = 0.0;
        return family;
    };
    constexpr std::string_view glaze = "Document 28907, 21 September 2018";
    constexpr std::string_view film = "Document 28729, 14 October 2009";
    return {
        row("Vishay", "VR25", glaze, 100e3, 22e6, 1600, 0.25),
        row("Vishay", "VR37", glaze, 100e3, 33e6, 3500, 0.5),
        row("Vishay", "PR01", film, 1, 1e6, 350, 1),
        row("Vishay", "VR68", glaze, 100e3, 68e6, 10000, 1),
        row("Vishay", "PR02", film, 1, 1e6, 500, 2),
        row("Vishay", "PR03", film, 1, 1e6, 750, 3),
        caddock("MP915", 0.05, 1000, 200, 15, mounted(1.25, 8.33, 150)),
        caddock("MP925", 5e3, 100e3, 500, 25, mounted(2.25, 5.0, 150)),
        housed("HSA25", 0.01, 36e3, 550, 25),
        row("Vishay", "LTO 30", "Document 50049, 25 November 2020", 0.01, 550e3, 500, 30, mounted(2.25, 4.2, 150)),
        caddock("MP930", 0.05, 4990, 250, 30, mounted(2.25, 4.17, 150)),
        housed("HSA50", 0.01, 100e3, 1250, 50),
        housed("HSC75", 0.05, 50e3, 1400, 75),
        row("Vishay", "LTO 100", "Document 50051, 16 November 2017", 0.015, 1e6, 500, 100, mounted(3.5, 1.5, 175)),
        row("Vishay", "LPS 300", "Document 50052, 13 April 2021", 0.3, 900e3, 5000, 300, mounted(0, 0.112, 120)),
        row("Vishay", "RPS 500", "RPS 500, undated", 0.24, 1e6, 5000, 500, mounted(0, 0.11, 125)),
        row("Vishay", "LPS 600", "Document 50053, 27 October 2010", 0.3, 900e3, 5000, 600, mounted(0, 0.112, 155)),
    };
}

std::vector<Family> capacitor_families() {
    // The table of the highest dV/dt in V/µs, for bands of values that end at these.
    constexpr std::array tops{220e-12, 680e-12, 2.2e-9, 6.8e-9, 22e-9, 68e-9, 220e-9};
    constexpr std::array bottoms{100e-12, 330e-12, 1e-9, 3.3e-9, 10e-9, 33e-9, 100e-9};
    struct Row {
        double volts;
        std::array<double, 7> slews;
    };
    constexpr std::array rows{
        Row{400, {0, 0, 29000, 9000, 9000, 9000, 7000}},
        Row{630, {0, 0, 29000, 14000, 11000, 11000, 11000}},
        Row{1000, {0, 0, 29000, 27000, 11000, 11000, 11000}},
        Row{1250, {0, 0, 29000, 29000, 11000, 11000, 11000}},
        Row{1600, {56000, 51000, 46000, 29000, 11000, 11000, 11000}},
        Row{2000, {56000, 56000, 51000, 29000, 13000, 11000, 0}},
        Row{4000, {0, 56000, 51000, 29000, 13000, 0, 0}},
        Row{6000, {0, 56000, 51000, 29000, 13000, 0, 0}},
    };
    std::vector<Family> all;
    for (const Row& row : rows) {
        for (std::size_t band = 0; band < tops.size(); ++band) {
            // A value between two bands takes the lower dV/dt of the band above it.
            const double least = band > 0 && row.slews[band - 1] > 0.0 ? tops[band - 1] * 1.01 : bottoms[band];
            if (row.slews[band] > 0.0) {
                all.push_back({"WIMA",
                               "FKP 1",
                               "FKP 1, edition 11.08",
                               PartKind::capacitor,
                               Technology::polypropylene,
                               least,
                               tops[band],
                               {.voltage = row.volts * volt,
                                .tolerance = 0.05,
                                .slew = row.slews[band] * 1e6 * volt / second},
                               Listed::e6});
            }
        }
    }
    return all;
}

std::vector<Family> diode_families() {
    struct Currents {
        double average;
        double rms;
        double peak;
    };
    // The repetitive peak current is for 5 µs. Where a sheet prints none, half of its surge current is assumed.
    const auto st = [](std::string_view name, std::string_view source, Currents amperes, double nanoseconds,
                       double surge = 0.0, double microamperes = 0.0) {
        return Family{.maker = "STMicroelectronics",
                      .name = name,
                      .source = source,
                      .kind = PartKind::diode,
                      .technology = Technology::fast_recovery,
                      .ratings = {.voltage = 1200.0 * volt,
                                  .average_current = amperes.average * ampere,
                                  .rms_current = amperes.rms * ampere,
                                  .peak_current = amperes.peak * ampere,
                                  .recovery_time = nanoseconds * 1e-9 * second},
                      .assumed_peak = surge / 2.0 * ampere,
                      .leakage = microamperes * 1e-6 * ampere};
    };
    // Here it is for 10 ms, at a case temperature of 110 °C.
    const auto carbide = [](std::string_view name, double average, double peak) {
        return Family{.maker = "Wolfspeed",
                      .name = name,
                      .source = "Revision 0, December 2018",
                      .kind = PartKind::diode,
                      .technology = Technology::schottky,
                      .ratings = {.voltage = 1700.0 * volt,
                                  .average_current = average * ampere,
                                  .peak_current = peak * ampere},
                      .leakage = 300e-6 * ampere};
    };
    constexpr std::string_view first_edition = "Revision 1, March 2006; the recovery time is typical";
    return {
        st("STTH112", "Revision 5, October 2009", {1, 0, 0}, 75, 18, 50),
        st("STTH212", "Revision 2, June 2017", {2, 10, 0}, 75, 40, 100),
        st("STTH312", first_edition, {3, 6, 35}, 55),
        st("STTH812", "Revision 1, March 2006", {8, 20, 100}, 100),
        carbide("C5D05170H", 8.8, 16),
        st("STTH1512", first_edition, {15, 50, 200}, 53),
        carbide("C5D25170H", 33.6, 57),
        st("STTH6012", first_edition, {60, 80, 500}, 50),
        st("STTH9012TV", first_edition, {45, 150, 600}, 50),
    };
}

std::vector<Family> suppressor_families() {
    return {{.maker = "Diodes Incorporated",
             .name = "1.5KE, suffix A",
             .source = "DS21503, revision H-2",
             .kind = PartKind::zener,
             .technology = Technology::suppressor,
             .least = 6.8,
             .most = 200.0,
             .ratings = {.power = 5.0 * watt, .tolerance = 0.05},
             .pulse_power = 1500.0 * watt}};
}

} // namespace

double Family::bulk() const {
    return (cooling.needs_heat_sink ? 2.0 : 1.0) +
           (kind == PartKind::resistor    ? std::sqrt(ratio(ratings.power, 25.0 * watt))
            : kind == PartKind::capacitor ? ratio(ratings.voltage, 4000.0 * volt)
                                          : std::sqrt(ratio(ratings.average_current, 30.0 * ampere)));
}

bool Family::lists(double value) const {
    return listed == Listed::all || (listed == Listed::e6 && same_value(value, series_nearest(Series::e6, value)));
}

std::span<const Family> families(PartKind kind) {
    static const std::array all{resistor_families(), capacitor_families(), diode_families(), suppressor_families()};
    for (const std::vector<Family>& list : all) {
        if (list.front().kind == kind) {
            return list;
        }
    }
    return {};
}

} // namespace sb
