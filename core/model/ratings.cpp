#include "core/model/ratings.hpp"

namespace sb {

Fitness fitness(Technology technology, Job job) {
    using enum Technology;
    const auto only = [&](Technology one, Technology other) {
        return technology == one || technology == other      ? Fitness::fit
               : technology == unknown || technology == film ? Fitness::unconfirmed
                                                             : Fitness::unfit;
    };
    switch (job) {
    case Job::pulse_capacitor:
        // Class 2 ceramics lose most of their capacitance at voltage, and polyester heats up in pulses.
        return only(polypropylene, low_loss);
    case Job::pulse_resistor:
        return only(non_inductive, non_inductive);
    case Job::fast_diode:
        return only(fast_recovery, schottky);
    case Job::zener:
        return only(zener, suppressor);
    case Job::suppressor:
        return only(suppressor, suppressor);
    default:
        return Fitness::fit;
    }
}

Text technology_name(Technology technology) {
    constexpr std::array names{Text{},
                               Text::tr("polypropylene film"),
                               Text::tr("PPS film, class 1 ceramic or mica"),
                               Text::tr("film of unknown kind"),
                               Text::tr("polyester or acrylic film"),
                               Text::tr("ceramic, not known to be of class 1"),
                               Text::tr("electrolytic"),
                               Text::tr("non-inductive"),
                               Text::tr("wirewound"),
                               Text::tr("fast recovery"),
                               Text::tr("Schottky"),
                               Text::tr("standard recovery"),
                               Text::tr("zener"),
                               Text::tr("transient suppressor")};
    return names.at(static_cast<std::size_t>(technology));
}

} // namespace sb
