#pragma once

#include "core/model/field.hpp"

/// The parts of the clamp, and the inputs of its short-circuit study.
namespace sb::clamp {

inline constexpr Text intrinsic_tip =
    Text::tr("The standard deviation among new devices, relative to the nominal value.");
inline constexpr Text ageing_tip =
    Text::tr("The standard deviation that ageing adds, relative to the nominal value.");
inline constexpr Text measured_tip = Text::tr("One value per device from S1 up, separated by semicolons. The "
                                              "values replace the variation of new devices; ageing still applies.");

inline constexpr Field<Capacitance> cs{{
    .key = "clamp.Cs",
    .label = Text::tr("Clamp capacitor"),
    .symbol = "Cs",
    .tip = Text::tr("Stays charged, and absorbs the difference between the device currents in a fault."),
    .range = {1e-12, 1e-2},
}};
inline constexpr Field<Resistance> rs{{
    .key = "clamp.Rs",
    .label = Text::tr("Sense resistor"),
    .symbol = "Rs",
    .tip =
        Text::tr("Makes each device track the current of the device below it. Zero gives the conventional clamp."),
    .range = {1e-3, 1e4, true},
}};
inline constexpr Field<Resistance> rp{{
    .key = "clamp.Rp",
    .label = Text::tr("Balancing resistor"),
    .symbol = "Rp",
    .tip = Text::tr("Across Cs. Its current dominates the leakage mismatch."),
    .range = {1, 1e9},
}};
inline constexpr Field<Voltage> dz{{
    .key = "clamp.Dz",
    .label = Text::tr("Clamp Zener diode"),
    .symbol = "Dz",
    .tip = Text::tr("Across Cs. Removes the charge caused by skew and faults."),
    .range = {1, 1e5},
}};
inline constexpr Field<Time> duration{{
    .key = "short_circuit.duration",
    .label = Text::tr("Duration"),
    .symbol = "tsc",
    .tip = Text::tr("From the start of the fault until the protection has turned the stack off."),
    .range = {1e-8, 1e-2},
}};
inline constexpr Field<Voltage> allowed_rise{{
    .key = "short_circuit.voltage_rise",
    .label = Text::tr("Allowed voltage rise"),
    .symbol = "ΔVsc",
    .tip = Text::tr("The allowed voltage rise on a clamp capacitor during the fault."),
    .range = {0.1, 1e5},
}};
inline constexpr Field<Current> design_current{{
    .key = "short_circuit.design_current",
    .label = Text::tr("Design current"),
    .symbol = "Isn",
    .tip = Text::tr("The current into a clamp capacitor that is used for sizing."),
    .range = {1e-6, 1e5},
    .when_empty = Text::tr("from Monte Carlo"),
}};
inline constexpr Field<Ratio> coverage{{
    .key = "short_circuit.coverage",
    .label = Text::tr("Coverage"),
    .tip = Text::tr("The fraction of all stacks whose snubber current the design must withstand."),
    .range = {0.5, 0.999999},
    .fallback = "99.9 %",
}};
inline constexpr Field<long long> samples{{
    .key = "short_circuit.samples",
    .label = Text::tr("Samples"),
    .tip = Text::tr("The number of random stacks in the short-circuit Monte Carlo analysis."),
    .range = {100, 1e8},
    .fallback = "1000000",
}};
inline constexpr Field<long long> seed{{
    .key = "short_circuit.seed",
    .label = Text::tr("Seed"),
    .tip = Text::tr("The same seed gives the same result."),
    .range = {0, 4294967295.0},
    .fallback = "1",
}};
inline constexpr Field<Ratio> intrinsic_threshold{{
    .key = "spread.intrinsic.threshold_voltage",
    .label = Text::tr("Threshold voltage"),
    .tip = intrinsic_tip,
    .range = {0, 0.25},
}};
inline constexpr Field<Ratio> intrinsic_drive{{
    .key = "spread.intrinsic.on_voltage",
    .label = Text::tr("VGE(on)"),
    .tip = intrinsic_tip,
    .range = {0, 0.25},
}};
inline constexpr Field<Ratio> intrinsic_gain{{
    .key = "spread.intrinsic.transconductance",
    .label = Text::tr("Transconductance"),
    .tip = intrinsic_tip,
    .range = {0, 0.25},
}};
inline constexpr Field<Ratio> intrinsic_cooling{{
    .key = "spread.intrinsic.thermal_resistance",
    .label = Text::tr("Thermal resistance"),
    .tip = intrinsic_tip,
    .range = {0, 0.25},
    .fallback = "0 %",
}};
inline constexpr Field<Ratio> intrinsic_energy{{
    .key = "spread.intrinsic.switching_energy",
    .label = Text::tr("Switching energy"),
    .tip = intrinsic_tip,
    .range = {0, 0.25},
    .fallback = "0 %",
}};
inline constexpr Field<Ratio> intrinsic_blocking{{
    .key = "spread.intrinsic.off_voltage",
    .label = Text::tr("Off-state voltage"),
    .tip = intrinsic_tip,
    .range = {0, 0.25},
    .fallback = "0 %",
}};
inline constexpr Field<Ratio> intrinsic_saturation{{
    .key = "spread.intrinsic.saturation_voltage",
    .label = Text::tr("Saturation voltage"),
    .tip = intrinsic_tip,
    .range = {0, 0.25},
    .fallback = "0 %",
}};
inline constexpr Field<Ratio> ageing_threshold{{
    .key = "spread.ageing.threshold_voltage",
    .label = Text::tr("Threshold voltage"),
    .tip = ageing_tip,
    .range = {0, 0.25},
    .fallback = "0 %",
}};
inline constexpr Field<Ratio> ageing_drive{{
    .key = "spread.ageing.on_voltage",
    .label = Text::tr("VGE(on)"),
    .tip = ageing_tip,
    .range = {0, 0.25},
    .fallback = "0 %",
}};
inline constexpr Field<Ratio> ageing_gain{{
    .key = "spread.ageing.transconductance",
    .label = Text::tr("Transconductance"),
    .tip = ageing_tip,
    .range = {0, 0.25},
    .fallback = "0 %",
}};
inline constexpr Field<Ratio> ageing_cooling{{
    .key = "spread.ageing.thermal_resistance",
    .label = Text::tr("Thermal resistance"),
    .tip = ageing_tip,
    .range = {0, 0.25},
    .fallback = "0 %",
}};
inline constexpr Field<Ratio> ageing_energy{{
    .key = "spread.ageing.switching_energy",
    .label = Text::tr("Switching energy"),
    .tip = ageing_tip,
    .range = {0, 0.25},
    .fallback = "0 %",
}};
inline constexpr Field<Ratio> ageing_blocking{{
    .key = "spread.ageing.off_voltage",
    .label = Text::tr("Off-state voltage"),
    .tip = ageing_tip,
    .range = {0, 0.25},
    .fallback = "0 %",
}};
inline constexpr Field<Ratio> ageing_saturation{{
    .key = "spread.ageing.saturation_voltage",
    .label = Text::tr("Saturation voltage"),
    .tip = ageing_tip,
    .range = {0, 0.25},
    .fallback = "0 %",
}};
inline constexpr Field<Voltage> measured_threshold{{
    .key = "measured.threshold_voltage",
    .label = Text::tr("Threshold voltages"),
    .tip = measured_tip,
    .range = {0.1, 30},
    .when_empty = Text::tr("use the variation"),
    .kind = FieldKind::list,
}};
inline constexpr Field<Voltage> measured_drive{{
    .key = "measured.on_voltage",
    .label = Text::tr("VGE(on) values"),
    .tip = measured_tip,
    .range = {1, 50},
    .when_empty = Text::tr("use the variation"),
    .kind = FieldKind::list,
}};
inline constexpr Field<Conductance> measured_gain{{
    .key = "measured.transconductance",
    .label = Text::tr("Transconductances"),
    .tip = measured_tip,
    .range = {1e-2, 1e5},
    .when_empty = Text::tr("use the variation"),
    .kind = FieldKind::list,
}};
inline constexpr Field<Temperature> reference_temperature{{
    .key = "thermal.reference_temperature",
    .label = Text::tr("Reference temperature"),
    .symbol = "Tref",
    .tip = Text::tr("The junction temperature at which threshold and transconductance are specified."),
    .range = {-60, 200},
    .fallback = "25 °C",
}};
inline constexpr Field<VoltagePerKelvin> threshold_coefficient{{
    .key = "thermal.threshold_coefficient",
    .label = Text::tr("Threshold tempco"),
    .tip = Text::tr("The temperature coefficient, from the transfer curves at two temperatures; usually negative."),
    .range = {-0.1, 0.1},
    .fallback = "0 V/K",
}};
inline constexpr Field<PerKelvin> gain_coefficient{{
    .key = "thermal.transconductance_coefficient",
    .label = Text::tr("Transconductance tempco"),
    .tip = Text::tr("The temperature coefficient, from the transfer curves at two temperatures; usually negative."),
    .range = {-0.01, 0.01},
    .fallback = "0 %/K",
}};

inline FieldList study_inputs() {
    return {&duration,
            &allowed_rise,
            &design_current,
            &coverage,
            &samples,
            &seed,
            &intrinsic_threshold,
            &intrinsic_drive,
            &intrinsic_gain,
            &intrinsic_cooling,
            &intrinsic_energy,
            &intrinsic_blocking,
            &intrinsic_saturation,
            &ageing_threshold,
            &ageing_drive,
            &ageing_gain,
            &ageing_cooling,
            &ageing_energy,
            &ageing_blocking,
            &ageing_saturation,
            &measured_threshold,
            &measured_drive,
            &measured_gain,
            &reference_temperature,
            &threshold_coefficient,
            &gain_coefficient};
}

} // namespace sb::clamp
