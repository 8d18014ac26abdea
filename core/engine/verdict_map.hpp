#pragma once

#include "core/engine/probe.hpp"

namespace sb {

/// Samples a chart's parts on a grid of so many cells, and adds the regions of each verdict and the limits around
/// them. With no rows, only the part on the x axis moves. Each criterion is interpolated on its own, so a region
/// may be far narrower than a cell.
void shade(Probe& probe, Chart& chart, int columns, int rows);

} // namespace sb
