#pragma once

#include "ui/document/document.hpp"

#include <QWidget>

namespace sb::ui {

/// Shows how a parts list is read, lets the user correct its columns, and makes it the design's stock list.
/// Without a `path` it is the one that the design names, or else one that the user is asked for.
void review_stock(QWidget* parent, Document& document, QString path = {});
/// Empty if the user cancels.
[[nodiscard]] QString ask_for_stock(QWidget* parent, const Document& document);

} // namespace sb::ui
