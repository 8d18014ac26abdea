#include "ui/cli/job.hpp"

#include "core/engine/verification.hpp"
#include "core/files/linked_files.hpp"
#include "core/files/stock_file.hpp"
#include "core/model/fields.hpp"
#include "core/verify/effort.hpp"
#include "core/verify/simulate.hpp"
#include "ui/cli/terminal.hpp"
#include "ui/document/examples.hpp"
#include "ui/export/output_file.hpp"
#include "ui/text/provenance.hpp"
#include "ui/text/wording.hpp"

namespace sb::cli {

Result<Job> make_job(const Arguments& arguments, std::string text, Progress& progress) {
    auto file = parse_design(text);
    if (!file) {
        return tl::unexpected(file.error());
    }
    Job job{arguments, progress, std::move(text), *file, {}, file->design};
    std::vector<Problem> problems = file->problems;
    for (const QString& assignment : arguments.assignments) {
        const auto edit = parse_assignment(assignment.toStdString());
        if (!edit) {
            problems.push_back(edit.error().problems.front());
            problems.back().file = "--set";
            continue;
        }
        const FieldSpec& field = *edit->field;
        std::erase_if(problems,
                      [&](const Problem& problem) { return problem.file.empty() && problem.key == field.key; });
        job.design.erase(field);
        if (const auto& spelling = edit->spelling) {
            job.design.set(field, parse_field(field, *spelling).value());
        }
        job.edits.push_back(ui::overwrite(*file, field, edit->spelling));
        if (const auto& comment = job.edits.back().comment) {
            job.file.comments[&field] = *comment;
        }
    }
    if (!problems.empty()) {
        return bad_input(std::move(problems));
    }
    job.edits = tracking_device(file->design, job.edits, false);
    for (const Edit& edit : job.edits) {
        if (edit.field == &fields::figures_of || edit.field == &fields::retyped) {
            job.design = edited(job.design, {edit});
        }
    }
    const std::filesystem::path folder = ui::to_path(arguments.file).parent_path();
    return load_stock(job.design, folder).and_then([&](const auto& stock) {
        job.resources.stock = stock;
        return load_spice_model(job.design, folder).map([&](const auto& model) {
            job.resources.spice_model = model;
            return job;
        });
    });
}

Result<Evaluation> Job::evaluated(bool charts) const {
    return evaluate(design, resources, {.charts = charts, .progress = &progress})
        .and_then([&](const Evaluation& calculated) -> Result<Evaluation> {
            const auto with_runs = [&](const Simulations& runs) { return with_simulations(calculated, runs); };
            if (arguments.simulate) {
                return simulate_each(calculated,
                                     arguments.scenario_given ? std::vector{arguments.request.scenario}
                                                              : ui::scenarios_to_run(calculated),
                                     arguments.request, progress)
                    .map(with_runs);
            }
            if (arguments.no_simulate || arguments.verb == "simulate" || !awaits_simulation(calculated) ||
                !quick_to_verify(calculated)) {
                return calculated;
            }
            // Nobody asked for this run, so the calculated failure stands if it gives no result.
            const auto runs = simulate_each(calculated, verifying_scenarios(*calculated.network),
                                            {.time_limit = unasked_time_limit}, progress);
            return progress.cancelled() ? Result<Evaluation>(interrupted())
                                        : runs.map(with_runs).value_or(calculated);
        });
}

Result<void> Job::deliver(const QByteArray& bytes, ui::Content content) const {
    return to_file() ? ui::write_file(arguments.output, bytes, content) : print(bytes);
}

} // namespace sb::cli
