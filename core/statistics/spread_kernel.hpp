#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <vector>

/// The inner loop of the Monte Carlo study, in bare single-precision SI numbers.
namespace sb::kernel {

/// Each block has this many random streams, whatever the width of the machine's vectors.
inline constexpr std::size_t streams = 16;
inline constexpr std::size_t block_size = 4096;

struct Sigmas {
    float intrinsic = 0.0F;
    float ageing = 0.0F;
};

struct Parameters {
    /// One for each device.
    std::vector<float> gain;
    std::vector<float> drive;
    std::vector<float> threshold;
    Sigmas gain_sigmas;
    Sigmas drive_sigmas;
    Sigmas threshold_sigmas;
    std::vector<float> sense_resistances;

    bool thermal = false;
    /// Junction temperature rises from switching and from conduction, with nominal devices.
    float switching_rise = 0.0F;
    float conduction_rise = 0.0F;
    /// The heat sink's temperature above the reference temperature.
    float sink_offset = 0.0F;
    float threshold_coefficient = 0.0F;
    float gain_coefficient = 0.0F;
    Sigmas resistance_sigmas;
    Sigmas energy_sigmas;
    Sigmas off_voltage_sigmas;
    Sigmas saturation_sigmas;
};

/// The samples of one block. Each vector holds `block_size` numbers in a row for each of its subjects.
struct Block {
    /// The state of xoshiro128++: word w of stream s is at `w * streams + s`.
    std::array<std::uint32_t, 4 * streams> random{};
    /// Of the device last drawn.
    std::vector<float> current;
    std::vector<float> rise;
    /// The current of the first device, which the others follow.
    std::vector<float> leader;
    /// For each Rs: the last device's current, and the highest and lowest so far, all less the leader's.
    std::vector<float> last;
    std::vector<float> highest;
    std::vector<float> lowest;
};

struct Sums {
    double sum = 0.0;
    double squares = 0.0;
};

/// Draws one more device for each sample and carries its current through the chain (Zarghani 2022, eq. 5).
void add_device(const Parameters& parameters, std::size_t device, Block& block);

/// After the last device: replaces `last` by the highest current less the lowest, which the snubber carries.
void take_ranges(Block& block);

/// Sums the deviations of `count` numbers from `centre`, and their squares.
[[nodiscard]] Sums sum_deviations(const float* values, std::size_t count, float centre);

} // namespace sb::kernel
