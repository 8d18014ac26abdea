#include "ui/cli/bench_verbs.hpp"

#include "core/bench/prediction.hpp"
#include "core/model/fields.hpp"
#include "ui/cli/stock_verb.hpp"
#include "ui/export/json.hpp"
#include "ui/tables/bench_tables.hpp"
#include "ui/text/wording.hpp"

namespace sb::cli {

Result<Exit> measure_verb(const Job& job) {
    const bool of_design = names_design(job.arguments);
    Design design = job.design;
    if (!of_design && job.arguments.simulate) {
        return bad_input(Text::tr("--simulate requires a design file that names the trace in bench.capture."),
                         job.arguments.file.toStdString());
    }
    if (!of_design) {
        design.set(fields::bench::capture, job.arguments.file.toStdString());
    }
    return load_captures(design, of_design ? ui::to_path(job.arguments.file).parent_path() : "", job.progress)
        .and_then([&](const Captures& captures) { return examine(design, captures); })
        .and_then([&](Bench bench) -> Result<Bench> {
            if (!of_design) {
                return bench;
            }
            return evaluate(design, job.resources, {.progress = &job.progress, .tolerated = false})
                .and_then([&](const Evaluation& evaluation) {
                    return with_prediction(std::move(bench), evaluation, job.arguments.simulate, job.progress);
                });
        })
        .and_then([&](const Bench& bench) {
            return job.deliver(
                job.arguments.json
                    ? ui::to_json(bench)
                    : (ui::bench_summary(bench, design) + "\n\n" + as_plain_text(ui::bench_table(bench))).toUtf8());
        })
        .map([] { return exit_passes; });
}

} // namespace sb::cli
