#pragma once

#include "core/model/field.hpp"

/// The inputs that say how a trace from the bench was taken.
namespace sb::fields::bench {

inline constexpr Field<std::string> capture{{
    .key = "bench.capture",
    .label = Text::tr("Trace"),
    .tip = Text::tr("What an oscilloscope has exported as CSV or text, relative to the design file."),
    .kind = FieldKind::path,
    .physical = false,
}};

inline constexpr Field<std::string> more_files{{
    .key = "bench.more_files",
    .label = Text::tr("Further channels"),
    .tip = Text::tr(
        "For a scope that saves each channel apart: the other files in the same folder, separated by semicolons."),

    .physical = false,
}};

inline constexpr Field<std::string> channels{{
    .key = "bench.channels",
    .label = Text::tr("Channels"),
    .tip = Text::tr("For each channel in turn: its device, its probe factor and, if the file has none, its unit, "
                    "as in “S1 x100; S2 x100 mV; -”."),
    .when_empty = Text::tr("S1, S2 and so on"),
    .physical = false,
}};

inline constexpr Field<std::string> voltages{{
    .key = "bench.voltages",
    .label = Text::tr("Voltages"),
    .tip = Text::tr("Whether each probe lies across its device, or from its collector to ground."),
    .fallback = "differential",
    .choices = "differential|to_ground",
    .physical = false,
}};

inline constexpr Field<Time> sample_interval{{
    .key = "bench.sample_interval",
    .label = Text::tr("Sample interval"),
    .tip = Text::tr("The time from one sample to the next. It is needed only if the file does not say."),
    .range = {1e-15, 1e3},
    .when_empty = Text::tr("from the file"),
    .physical = false,
}};

inline constexpr Field<Ratio> gain_error{{
    .key = "bench.gain_error",
    .label = Text::tr("Error of the gain"),
    .tip = Text::tr("Of probe and scope together. It counts in the uncertainty of every voltage."),
    .range = {0, 0.5},
    .fallback = "3 %",
    .physical = false,
}};

inline constexpr Field<Capacitance> capacitance{{
    .key = "bench.capacitance",
    .label = Text::tr("Ringing capacitance"),
    .tip = Text::tr("What rings with the stray inductance: that of one device, over the number in series. It is "
                    "taken to have the capacitor tolerance."),
    .range = {1e-13, 1e-2},
    .physical = false,
}};

inline constexpr Field<std::string> second_capture{{
    .key = "bench.second_capture",
    .label = Text::tr("Trace with added C"),
    .tip = Text::tr("The same edge on the same channels, with a capacitor added. The two give both inductance and "
                    "capacitance."),
    .kind = FieldKind::path,
    .physical = false,
}};

inline constexpr Field<Capacitance> added_capacitance{{
    .key = "bench.added_capacitance",
    .label = Text::tr("Added capacitance"),
    .tip = Text::tr("What was added for the second trace, over the number in series if each device got one."),
    .range = {1e-13, 1e-2},
    .physical = false,
}};

inline constexpr Field<Voltage> dc_voltage{{
    .key = "bench.dc_voltage",
    .label = Text::tr("Link voltage of the test"),
    .tip = Text::tr("The simulation beside the trace runs at this voltage."),
    .range = {1, 1e7},
    .when_empty = Text::tr("from the trace"),
    .physical = false,
}};

inline constexpr Field<Current> load_current{{
    .key = "bench.load_current",
    .label = Text::tr("Current of the test"),
    .tip = Text::tr("The simulation beside the trace switches this current."),
    .range = {1e-3, 1e5},
    .when_empty = Text::tr("in proportion"),
    .physical = false,
}};

inline FieldList all() {
    return {&capture,     &more_files,     &channels,          &voltages,   &sample_interval, &gain_error,
            &capacitance, &second_capture, &added_capacitance, &dc_voltage, &load_current};
}

} // namespace sb::fields::bench
