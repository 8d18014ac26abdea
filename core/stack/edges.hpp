#pragma once

// What the switching edges of real devices do to a stack, whatever its network. All of it is derived and meant to
// be conservative; margins.hpp has the factors that are not derived. The worst-case device has the highest
// threshold and the least stored charge, and is driven on late and off early. All others are identical.
//
//   n, Vdc, V  devices, link voltage, equal share Vdc/n     I, ts      load current, gate skew
//   Vs, Voff   the driver's levels                          Rg         gate resistor plus internal gate resistance
//   Vpl(i)     gate plateau at the current i                gfs        transconductance
//   Isat       what a device carries with Vs on its gate    ΔVth, δ    spreads of threshold and of stored charge
//   τg, τi     time constants of gate voltage and current   Le         emitter inductance
//   Ls, Lloop  commutation-loop and snubber-loop inductance Cg         capacitance to ground of each node
//   C          capacitance across a device                  Qrr        recovery charge of a diode
//   Coes(v), Cres(v), Qoes(v), Qres(v)   the device's capacitances at the voltage v, and their charges up to it

#include "core/stack/edges/gate.hpp"
#include "core/stack/edges/ladder.hpp"
#include "core/stack/edges/late_turn_on.hpp"
#include "core/stack/edges/mismatch.hpp"
#include "core/stack/edges/overshoot.hpp"
#include "core/stack/edges/surge.hpp"
#include "core/stack/margins.hpp"

namespace sb {

/// Added to every worst-case device voltage.
[[nodiscard]] inline VoltageBudget allowance(const Stack& s) {
    return {{Cause::allowance, margins::model * s.share()}};
}

} // namespace sb
