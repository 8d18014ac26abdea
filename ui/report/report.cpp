#include "ui/report/report.hpp"

#include "core/model/fields.hpp"
#include "ui/export/output_file.hpp"
#include "ui/plots/canvas.hpp"
#include "ui/plots/waveforms.hpp"
#include "ui/report/page_flow.hpp"
#include "ui/schematic/painting.hpp"
#include "ui/tables/bom_table.hpp"
#include "ui/tables/design_tables.hpp"
#include "ui/tables/study_tables.hpp"
#include "ui/text/findings_wording.hpp"
#include "ui/text/wording.hpp"

#include <QDate>
#include <QPdfWriter>

namespace sb::ui {
namespace {

constexpr int layout_dpi = 96;

QString title_of(const Report& report) {
    const QString title = qt(report.evaluation.design.get(fields::title));
    return title.trimmed().isEmpty() ? Ui::tr("Design report") : title;
}

void add_chart(PageFlow& pages, const Chart& chart) {
    pages.figure(say(chart.title), 205.0, [chart](QPainter& painter, const QRect& box) {
        // Drawn large and scaled down, the chart's lettering matches that of the tables.
        constexpr double scale = 0.8;
        painter.save();
        painter.translate(box.topLeft());
        painter.scale(scale, scale);
        paint_chart(painter, QRect(QPoint(), box.size() / scale), chart);
        painter.restore();
    });
}

void add_title_block(PageFlow& pages, const Report& report) {
    const Evaluation& evaluation = report.evaluation;
    const Stack s(evaluation.design);
    pages.title(title_of(report));
    pages.table(
        {{},
         {{Ui::tr("Network"), say(evaluation.network->name), Ui::tr("Author"),
           qt(evaluation.design.get(fields::author))},
          {Ui::tr("Stack"),
           Ui::tr("%1 devices, %2, %3, %4")
               .arg(s.devices)
               .arg(spell(s.dc_voltage), spell(s.load_current), spell(s.frequency)),
           Ui::tr("Date"), QDate::currentDate().toString(Qt::ISODate)},
          {Ui::tr("Device"), qt(evaluation.design.get(fields::device_name)), Ui::tr("File"), report.file_name}}},
        {10, 45, 10, 35});
    pages.heading(Ui::tr("Verdict"));
    pages.banner(verdict(evaluation), evaluation.status());
    QStringList summary{
        Ui::tr("The calculated peak voltage of a device is %1, against a rating of %2. The networks dissipate %3 "
               "in all.")
            .arg(spell(evaluation.peak_voltage), spell(s.device.voltage_rating), spell(evaluation.loss, 3))};
    if (evaluation.device_loss) {
        summary << Ui::tr("With the devices that makes %1.").arg(spell(evaluation.total_loss(), 3));
    }
    summary << (evaluation.simulated() ? Ui::tr("Simulated checks are included.")
                                       : Ui::tr("This design has not been simulated."));
    pages.paragraph(summary.join(' '));
    pages.paragraph(budget_summary(evaluation));
    for (const Check& check : by_severity(evaluation.checks)) {
        if (check.status != Status::pass) {
            pages.paragraph(status_sign(check.status) + ' ' + say(check));
        }
    }
    for (const Unchecked& each : evaluation.unchecked) {
        pages.paragraph(QChar(unchecked_sign) + (' ' + say(each)));
    }
    for (const Typical& each : typical_in_use(evaluation)) {
        if (each.most) {
            pages.paragraph(QChar(typical_sign) + (' ' + say(each)));
        }
    }
}

void add_simulations(PageFlow& pages, const Evaluation& evaluation) {
    if (evaluation.simulations.empty()) {
        return;
    }
    pages.heading(Ui::tr("Simulation"));
    pages.paragraph(model_limits(evaluation.design));
    for (const auto& simulation : evaluation.simulations) {
        pages.subheading(scenario_name(simulation->request));
        pages.paragraph(simulation_summary(*simulation) +
                        (simulation->request.bare ? ' ' + Ui::tr("It does not count in the verdict.") : QString()));
        pages.table(simulation_table(*simulation), {46, 18, 18, 18});
        if (simulation->shows_event()) {
            add_chart(pages, waveform_chart(evaluation.design, *simulation, Trace::Group::device_voltage));
            const bool ramp = simulation->request.scenario == Scenario::ramp;
            add_chart(pages, waveform_chart(evaluation.design, *simulation,
                                            ramp ? Trace::Group::gate_voltage : Trace::Group::current));
        } else {
            for (const Edge& edge : {simulation->edges.front(), simulation->edges.back()}) {
                add_chart(pages,
                          waveform_chart(evaluation.design, *simulation, Trace::Group::device_voltage, edge));
            }
        }
    }
}

void add_bom(PageFlow& pages, const Evaluation& evaluation) {
    const Table full = bom_table(evaluation);
    Table table{full.header.mid(0, bom_value + 1)
                << Ui::tr("Component") << Ui::tr("Needs") << Ui::tr("Has") << full.header[bom_unconfirmed]};
    for (const Row& row : full.rows) {
        Row& shown = table.rows.emplace_back(row.begin(), row.begin() + bom_value + 1);
        QStringList what{row[bom_description].text,
                         (row[bom_manufacturer].text + ' ' + row[bom_part_number].text).trimmed(),
                         row[bom_family].text};
        what.removeAll(QString());
        shown.emplace_back(what.join('\n'));
        std::array<QStringList, 2> ratings;
        for (std::size_t i = 0; i < 2 * rated_table.size(); ++i) {
            const RatedInfo& rated = rated_table.at(i / 2);
            const bool named = rated.unit == Unit::amperes || rated.unit == Unit::seconds;
            if (const auto number = row[bom_first_rating + i].number) {
                ratings.at(i % 2) << spell(*number, 3) + (named ? ' ' + say(rated.label) : "");
            }
        }
        if (const QString sink = row[bom_first_rating + 2 * rated_table.size()].text; !sink.isEmpty()) {
            ratings[0] << Ui::tr("heat sink of %1 or less").arg(sink);
        }
        shown.insert(shown.end(), {ratings[0].join("; "), ratings[1].join("; "), row[bom_unconfirmed]});
    }
    pages.heading(Ui::tr("Bill of materials"));
    if (const int stacks = evaluation.design.get(fields::stacks); stacks > 1) {
        pages.paragraph(Ui::tr("The quantities are for %1 stacks.").arg(stacks));
    }
    pages.table(table, {15, 8, 9, 22, 18, 15, 13});
}

PageFlow lay_out(const Report& report, QSizeF size) {
    const Evaluation& evaluation = report.evaluation;
    PageFlow pages(size);
    add_title_block(pages, report);
    pages.heading(Ui::tr("Schematic"));
    pages.paragraph(say(evaluation.network->summary));
    const Schematic schematic = evaluation.network->schematic(evaluation);
    pages.figure({}, pages.width() * schematic.height / schematic.width,
                 [&evaluation](QPainter& painter, const QRect& box) {
                     paint_schematic(painter, box, evaluation, Colours());
                 });
    pages.heading(Ui::tr("Parts"));
    pages.table(parts_table(evaluation), {7, 13, 9, 19, 17, 15, 20});
    pages.heading(Ui::tr("Checks"));
    pages.table(checks_table(evaluation.checks, evaluation.unchecked), {11, 24, 9, 56});
    pages.heading(Ui::tr("Inputs"));
    pages.table(inputs_table(evaluation, report.file), {20, 27, 8, 21, 24});
    pages.heading(Ui::tr("Design windows"));
    for (const Chart& chart : evaluation.windows) {
        add_chart(pages, chart);
    }
    pages.heading(Ui::tr("Calculation sheet"));
    pages.table(sheet_table(evaluation), {21, 54, 11, 14});
    add_simulations(pages, evaluation);
    pages.heading(Ui::tr("Spread and yield"));
    pages.paragraph(yield_summary(report.yield));
    add_chart(pages, report.yield.charts.front());
    for (const Chart& chart : evaluation.spreads) {
        add_chart(pages, chart);
    }
    pages.heading(Ui::tr("Comparison of the networks"));
    pages.table(comparison_table(report.comparison), {13, 13, 9, 8, 9, 7, 9, 9, 23});
    add_bom(pages, evaluation);
    pages.heading(Ui::tr("Assumptions"));
    for (const QString& assumption : assumptions(evaluation)) {
        pages.paragraph(assumption);
    }
    pages.heading(Ui::tr("Sources"));
    for (const Paper* paper : evaluation.network->sources) {
        pages.paragraph(qt(paper->short_name) + ": " + qt(paper->citation));
    }
    return pages;
}

} // namespace

Result<Report> gather_report(const Evaluation& evaluation, const DesignFile& file, const QString& file_name,
                             const Resources& resources, Progress& progress) {
    return compare(evaluation.design, resources, progress).and_then([&](const std::vector<Contender>& comparison) {
        return study_yield(evaluation, resources, progress).map([&](const Yield& yield) {
            return Report{evaluation, file, file_name, comparison, yield};
        });
    });
}

QPageLayout report_layout(QPageSize::PageSizeId paper) {
    return {QPageSize(paper), QPageLayout::Portrait, QMarginsF(18, 16, 16, 14), QPageLayout::Millimeter};
}

bool print_report(const Report& report, QPagedPaintDevice& device, int first_page, int last_page) {
    const PageFlow pages =
        lay_out(report, device.pageLayout().paintRect(QPageLayout::Point).size() * layout_dpi / 72.0);
    const auto painter = chart_painter(device);
    if (!painter->isActive()) {
        return false;
    }
    painter->scale(device.logicalDpiX() / double{layout_dpi}, device.logicalDpiY() / double{layout_dpi});
    const QString footer = title_of(report) + " · StackBalance " STACKBALANCE_VERSION;
    const int first = std::max(1, first_page);
    for (int page = first; page <= (last_page > 0 ? std::min(last_page, pages.count()) : pages.count()); ++page) {
        if (page > first) {
            device.newPage();
        }
        pages.paint(*painter, page - 1, footer);
    }
    return painter->end();
}

Result<void> write_report(const Report& report, const QString& path, const QPageLayout& layout, int first_page,
                          int last_page) {
    return write_file(path, [&](QIODevice& file) -> Result<void> {
        QPdfWriter writer(&file);
        writer.setResolution(layout_dpi);
        writer.setPageLayout(layout);
        writer.setCreator("StackBalance " STACKBALANCE_VERSION);
        // Qt copies the title into the PDF's XML metadata without escaping it.
        writer.setTitle(title_of(report).remove('<').remove('>').remove('&').simplified());
        if (!print_report(report, writer, first_page, last_page)) {
            return unfinished(Text::tr("The report could not be drawn."));
        }
        return {};
    });
}

} // namespace sb::ui
