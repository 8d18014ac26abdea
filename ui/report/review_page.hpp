#pragma once

#include "ui/report/page_flow.hpp"
#include "ui/report/report.hpp"

namespace sb::ui {

[[nodiscard]] QString report_title(const Report& report);
void add_chart(PageFlow& pages, const Chart& chart, double height = 205.0);
/// The first page: all that a design review needs.
void add_review_page(PageFlow& pages, const Report& report);

} // namespace sb::ui
