#include "core/spice/recording.hpp"

#include "core/units/strings.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>

namespace sb::spice {
namespace {

std::size_t count_after(std::string_view line, std::string_view label) {
    const std::string_view digits = trimmed(line.substr(label.size()));
    std::size_t value = 0;
    std::from_chars(digits.data(), digits.data() + digits.size(), value);
    return value;
}

/// A start-up file of the system can ask for text: the number of the point, then a line for each value.
void read_text_row(std::istream& raw, std::vector<double>& row) {
    std::string word;
    raw >> word;
    for (double& value : row) {
        raw >> word;
        const char* end = word.data() + word.size();
        if (raw.eof() || std::from_chars(word.data(), end, value).ptr != end) {
            raw.setstate(std::ios::failbit);
        }
    }
}

} // namespace

Result<Recording> Recording::read(std::istream& raw) {
    const Text damaged = Text::tr("ngspice left an incomplete or damaged result.");
    std::vector<std::string> names;
    std::size_t variables = 0;
    std::size_t points = 0;
    std::string line;
    while (std::getline(raw, line) && trimmed(line) != "Binary:" && trimmed(line) != "Values:") {
        if (line.starts_with("No. Variables:")) {
            variables = count_after(line, "No. Variables:");
        } else if (line.starts_with("No. Points:")) {
            points = count_after(line, "No. Points:");
        } else if (const auto words = split(line, '\t'); line.starts_with('\t') && words.size() >= 4) {
            names.push_back(lowered(words[2]));
        }
    }
    if (!raw || points < 2 || names.size() != variables || names.empty() || names.front() != "time") {
        return unfinished(damaged);
    }
    if (constexpr std::size_t most_samples = 60'000'000; points > most_samples / variables) {
        return unfinished(Text::tr("The ringing lasts so long that the waveforms would not fit in memory."));
    }

    const bool as_text = trimmed(line) == "Values:";
    std::vector<Wave> columns(variables);
    std::vector<double> row(variables);
    for (std::size_t point = 0; point < points; ++point) {
        if (as_text) {
            read_text_row(raw, row);
        } else {
            raw.read(reinterpret_cast<char*>(row.data()), static_cast<std::streamsize>(variables * sizeof(double)));
        }
        const bool in_order = point == 0 || row.front() >= columns.front().back();
        if (!raw || !in_order ||
            !std::all_of(row.begin(), row.end(), [](double value) { return std::isfinite(value); })) {
            return unfinished(damaged);
        }
        for (std::size_t i = 0; i < variables; ++i) {
            columns[i].push_back(row[i]);
        }
    }
    Recording recording;
    recording.time_ = std::move(columns.front());
    for (std::size_t i = 1; i < variables; ++i) {
        recording.vectors_[names[i]] = std::move(columns[i]);
    }
    return recording;
}

std::size_t Recording::index_at(double time) const {
    return static_cast<std::size_t>(std::lower_bound(time_.begin() + 1, time_.end() - 1, time) - time_.begin());
}

void Recording::start_at(double time) {
    const auto dropped = static_cast<std::ptrdiff_t>(index_at(time) - 1);
    for (auto& [name, wave] : vectors_) {
        const double first = at(wave, time);
        wave.erase(wave.begin(), wave.begin() + dropped);
        wave.front() = first;
    }
    time_.erase(time_.begin(), time_.begin() + dropped);
    for (double& each : time_) {
        each = std::max(0.0, each - time);
    }
    time_.front() = 0.0;
}

Wave Recording::voltage(const Node& plus, const Node& minus) const {
    Wave wave = plus == "0" ? Wave(time_.size()) : vectors_.at("v(" + plus + ")");
    if (minus != "0") {
        const Wave& reference = vectors_.at("v(" + minus + ")");
        std::transform(wave.begin(), wave.end(), reference.begin(), wave.begin(), std::minus{});
    }
    return wave;
}

const Wave& Recording::current(const std::string& name) const {
    return vectors_.at("i(" + lowered(name) + ")");
}

State Recording::state_at(std::size_t index) const {
    State state;
    for (const auto& [name, wave] : vectors_) {
        // Nodes inside a model have a `#` in their name and cannot be set.
        if (name.find('#') == std::string::npos && (name.starts_with("v(") || name.starts_with("i(l"))) {
            state[name] = wave[index];
        }
    }
    return state;
}

double Recording::at(const Wave& wave, double time) const {
    const std::size_t i = index_at(time);
    const double width = time_[i] - time_[i - 1];
    return width > 0.0 ? std::lerp(wave[i - 1], wave[i], std::clamp((time - time_[i - 1]) / width, 0.0, 1.0))
                       : wave[i];
}

double Recording::time_of_highest(const Wave& wave, Stretch stretch) const {
    const auto first = wave.begin() + static_cast<std::ptrdiff_t>(index_at(stretch.from));
    const auto last = std::max(
        first + 1, wave.begin() + (std::upper_bound(time_.begin(), time_.end(), stretch.to) - time_.begin()));
    return time_[static_cast<std::size_t>(std::max_element(first, last) - wave.begin())];
}

double Recording::highest(const Wave& wave, Stretch stretch) const {
    return std::max(at(wave, stretch.from), at(wave, time_of_highest(wave, stretch)));
}

double Recording::integral(const Wave& a, const Wave& b) const {
    double sum = 0.0;
    for (std::size_t i = 1; i < time_.size(); ++i) {
        // Exact for two straight lines.
        sum +=
            (time_[i] - time_[i - 1]) * (a[i - 1] * (2.0 * b[i - 1] + b[i]) + a[i] * (b[i - 1] + 2.0 * b[i])) / 6.0;
    }
    return sum;
}

std::optional<double> Recording::crossing(const Wave& wave, double level, double after) const {
    const bool starts_below = at(wave, after) < level;
    for (std::size_t i = index_at(after); i < time_.size(); ++i) {
        if ((wave[i] < level) != starts_below) {
            return std::lerp(time_[i - 1], time_[i], (level - wave[i - 1]) / (wave[i] - wave[i - 1]));
        }
    }
    return std::nullopt;
}

} // namespace sb::spice
