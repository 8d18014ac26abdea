#pragma once

#include <array>
#include <chrono>
#include <string_view>

namespace sb::spice {

using Deadline = std::chrono::steady_clock::time_point;

struct Solver {
    std::string_view options;
    /// The smallest current that counts, as a share of the load current. Following ringing further down
    /// takes four times as long and moves no peak by more than 0.2 %.
    double resolution;
};

/// Tried in turn while the simulation does not converge. They differ in how ngspice steps. The last also puts
/// 0.1 pF on every node, which carries the freewheeling stack of a leg through the moment when all its currents
/// vanish.
inline constexpr std::array solvers{
    Solver{"method=gear vntol=1e-3 chgtol=1e-11 reltol=3e-4 itl4=100", 2e-4},
    Solver{"method=gear vntol=1e-2 chgtol=1e-10 reltol=2e-4 itl4=200", 2e-5},
    Solver{"method=gear maxord=1 vntol=1e-2 chgtol=1e-10 reltol=1e-4 itl4=200", 2e-4},
    Solver{"method=gear vntol=1e-1 chgtol=1e-9 reltol=1e-3 itl4=500", 1e-3},
    Solver{"method=gear vntol=1e-3 chgtol=1e-11 reltol=3e-4 itl4=100 cshunt=1e-13", 2e-4}};

} // namespace sb::spice
