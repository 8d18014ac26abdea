#pragma once

#include "core/model/progress.hpp"
#include "core/units/quantities.hpp"

#include <cstdint>
#include <optional>
#include <vector>

namespace sb {

/// The standard deviations of two independent normal factors of mean one.
struct Sigmas {
    Ratio intrinsic = 0.0;
    Ratio ageing = 0.0;
    bool operator==(const Sigmas&) const = default;
};

/// A parameter that differs from device to device.
template <class Q>
struct Varying {
    /// One for each device: the nominal value, or that device's measured one.
    std::vector<Q> centre;
    Sigmas sigmas;
    bool operator==(const Varying&) const = default;
};

/// Losses heat each junction, which moves its threshold and transconductance (Zarghani 2022, fig. 2).
struct ThermalChain {
    Temperature heat_sink;
    /// The junction temperature at which threshold and transconductance are given.
    Temperature reference;
    ThermalResistance resistance;
    Power switching_loss;
    Power conduction_loss;
    VoltagePerKelvin threshold_coefficient;
    PerKelvin transconductance_coefficient;
    Sigmas resistance_sigmas;
    Sigmas switching_energy_sigmas;
    Sigmas off_voltage_sigmas;
    Sigmas saturation_voltage_sigmas;
    bool operator==(const ThermalChain&) const = default;
};

/// A Monte Carlo study of the short-circuit currents of a stack (Zarghani 2022, section II).
struct SpreadInput {
    Varying<Conductance> transconductance;
    Varying<Voltage> on_voltage;
    Varying<Voltage> threshold_voltage;
    std::optional<ThermalChain> thermal;
    /// The snubber current is found for each of these values of Rs, from the same random devices.
    std::vector<Resistance> sense_resistances;
    std::int64_t samples = 0;
    std::uint32_t seed = 0;
    Ratio coverage = 0.0;
    /// Without them a short study takes half the time.
    bool histograms = true;
    bool operator==(const SpreadInput&) const = default;
};

template <class Q>
struct Histogram {
    Q first_centre;
    Q bin_width;
    /// The share of the samples in each bin.
    std::vector<Ratio> shares;
};

template <class Q>
struct Distribution {
    Q mean;
    Q sigma;
    Histogram<Q> histogram;
};

struct SnubberCurrent : Distribution<Current> {
    /// At the coverage asked for, with its 95 % confidence interval.
    Current quantile;
    Current quantile_low;
    Current quantile_high;
    /// The share of stacks above mean + 2σ.
    Ratio beyond_two_sigma = 0.0;
};

struct SpreadResult {
    /// Of each device on its own, without Rs.
    Distribution<Current> device_current;
    std::optional<Distribution<Temperature>> junction_temperature;
    /// One for each of `SpreadInput::sense_resistances`.
    std::vector<SnubberCurrent> snubber_currents;
};

/// Gives the same bits for any number of threads (0: one for each core), and nothing if cancelled.
[[nodiscard]] std::optional<SpreadResult> run_spread(const SpreadInput& input, Progress& progress,
                                                     unsigned threads = 0);

} // namespace sb
