#include "ui/cli/sweep_verb.hpp"

#include "core/search/sweep.hpp"
#include "ui/cli/terminal.hpp"
#include "ui/export/csv.hpp"
#include "ui/export/output_file.hpp"
#include "ui/text/wording.hpp"

namespace sb::cli {
namespace {

using namespace ui;
using Sink = std::function<Result<void>(const QByteArray&)>;

/// The columns are those of the first point that has a result; rows before it wait.
class SweepWriter {
public:
    SweepWriter(const std::vector<SweepAxis>& axes, Sink sink) : axes_(axes), sink_(std::move(sink)) {}

    void add(std::span<const Measure> inputs, const Result<Evaluation>& evaluation) {
        QByteArrayList cells;
        for (const Measure input : inputs) {
            cells << csv_number(input.value);
        }
        if (!evaluation) {
            first_failure = first_failure.value_or(evaluation.error());
            waiting_ << (cells << "invalid").join(',');
        } else {
            const std::vector<Output> outputs = outputs_of(*evaluation);
            if (columns_.empty()) {
                start(outputs);
            }
            cells << QByteArray::fromStdString(std::string(status_id(evaluation->status())));
            for (const std::string& id : columns_) {
                const auto found =
                    std::find_if(outputs.begin(), outputs.end(), [&](const Output& each) { return each.id == id; });
                cells << (found == outputs.end() ? QByteArray() : csv_number(found->result.value));
            }
        }
        if (!columns_.empty()) {
            for (const QByteArray& row : std::exchange(waiting_, {})) {
                write(row + QByteArray(static_cast<qsizetype>(columns_.size()), ',') + "\r\n");
            }
            write(evaluation ? csv_line(cells) : QByteArray());
        }
    }

    [[nodiscard]] bool has_results() const { return !columns_.empty(); }

    Result<void> written;
    std::optional<Failure> first_failure;

private:
    void start(const std::vector<Output>& outputs) {
        QByteArrayList header;
        for (const SweepAxis& axis : axes_) {
            header << csv_text(qt(axis.field->key));
        }
        header << "status";
        for (const Output& output : outputs) {
            columns_.push_back(output.id);
            header << csv_text(qt(output.id));
        }
        write(csv_line(header));
    }
    void write(const QByteArray& text) {
        if (written) {
            written = sink_(text);
        }
    }

    const std::vector<SweepAxis>& axes_;
    Sink sink_;
    std::vector<std::string> columns_;
    QByteArrayList waiting_;
};

Result<void> sweep_into(const Job& job, const std::vector<SweepAxis>& axes, const Sink& sink) {
    SweepWriter writer(axes, sink);
    const auto failure =
        sweep(job.design, job.resources, axes, job.progress, [&](auto inputs, const auto& evaluation) {
            writer.add(inputs, evaluation);
            if (!writer.written) {
                job.progress.cancel();
            }
        });
    if (!writer.written || failure) {
        return writer.written.and_then(
            [&]() -> Result<void> { return tl::unexpected(failure.value_or(Failure{})); });
    }
    if (writer.first_failure && !writer.has_results()) {
        return tl::unexpected(*writer.first_failure);
    }
    if (writer.first_failure) {
        tell(Ui::tr("Some points are marked invalid. The first: %1").arg(describe(*writer.first_failure)));
    }
    return {};
}

} // namespace

Result<Exit> sweep_verb(const Job& job) {
    if (job.arguments.variations.size() > 2) {
        return bad_input(Text::tr("At most two inputs can be varied."), "--vary");
    }
    std::vector<SweepAxis> axes;
    for (const QString& variation : job.arguments.variations) {
        auto axis = parse_sweep_axis(variation.toStdString());
        if (!axis) {
            axis.error().problems.front().file = "--vary";
            return tl::unexpected(axis.error());
        }
        axes.push_back(std::move(*axis));
    }
    const auto into_file = [&](QIODevice& file) {
        return sweep_into(job, axes, [&](const QByteArray& text) {
            return file.write(text) < 0 ? interrupted() : Result<void>{};
        });
    };
    return (job.to_file() ? write_file(job.arguments.output, into_file) : sweep_into(job, axes, print)).map([] {
        return exit_passes;
    });
}

} // namespace sb::cli
