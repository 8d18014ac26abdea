#pragma once

#include "core/model/simulation.hpp"

#include <QByteArray>

/// A simulation as bytes, for this very version of the program to read again.
namespace sb::ui {

[[nodiscard]] QByteArray encoded(Simulation simulation);
[[nodiscard]] std::optional<Simulation> decoded(const QByteArray& bytes);

} // namespace sb::ui
