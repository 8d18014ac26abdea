#pragma once

#include "core/stack/stack.hpp"

/// A string of capacitors C with Cg from each node to ground, like a string of insulators. The node voltages go as
/// sinh(k·α), with cosh α = 1 + Cg/(2C). core/stack/edges.hpp has the other symbols.
namespace sb {

/// That string charged from empty, with the top capacitor Ct at the low end of its tolerance and all others at the
/// high end. Below Ct lies Cb = Cg + C·(1 − sinh((n − 2)α)/sinh((n − 1)α)).
class Ladder {
public:
    Ladder(const Stack& s, Capacitance top, Capacitance others);

    /// Vdc·Cb/(Ct + Cb), as the equal share, the tolerance and the capacitance to ground.
    VoltageBudget divided;
    /// Ct + Cb: what a charge on the top device alone has to fill, since the sum of all voltages is fixed.
    Capacitance filled;

    /// x·i·√((Ls + n·Lloop)/(x·Ct)), with x = Cb/(Ct + Cb): all the energy of the inductances enters the string.
    [[nodiscard]] VoltageBudget overshoot(const Stack& s, Current current) const;
    /// That for the load current, or less with a slow gate. When the string reaches Vdc such a gate has cut off
    /// only ic = √(2·x·Ct·Vdc·di/dt), and goes on at di/dt. The peak is then VL + √(VL² + overshoot(ic)²), with
    /// VL = x·(Ls + n·Lloop)·di/dt.
    [[nodiscard]] VoltageBudget turn_off_overshoot(const Stack& s) const;

private:
    /// x, and the capacitance x·Ct of the whole string.
    Ratio top_share_ = 0.0;
    Capacitance whole_;
};

/// Vdc·(sinh(kα) − sinh((k − 1)α))/sinh(nα) for k = 1 … n: the voltages of equal capacitors, from the bottom up.
[[nodiscard]] std::vector<Voltage> ladder_voltages(const Stack& s, Capacitance each);

} // namespace sb
