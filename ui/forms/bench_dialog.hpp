#pragma once

#include "core/model/capture.hpp"
#include "ui/document/session.hpp"

#include <QWidget>

namespace sb::ui {

/// Says what each channel shows and how the trace was taken. Every change goes into the design at once.
/// `question` is what the file left open, if anything.
void set_up_bench(QWidget* parent, Session& session, const Capture* capture, const QString& question);

} // namespace sb::ui
