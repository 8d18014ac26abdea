#include "core/files/scope_file.hpp"

#include "core/files/scope/header.hpp"

#include <cmath>
#include <fstream>
#include <ranges>
#include <span>

namespace sb {
namespace {

constexpr std::size_t piece_size = mebibyte / 4;

auto too_long() {
    return bad_input({Text::tr("The file is larger than {0} MiB, or has more than {1} points or {2} samples in "
                               "total. Export a shorter record."),
                      {count(largest_scope_file / mebibyte), count(most_scope_points), count(most_scope_samples)}});
}

/// Collects the rows of an export.
class Samples {
public:
    Samples(scope::Header header, std::size_t expected)
        : header_(std::move(header)), capture_{.remarks = header_.remarks} {
        for (const scope::Column& column : header_.channels) {
            capture_.channels.push_back(
                {column.name, column.scale ? std::optional(column.scale->unit) : std::nullopt});
            capture_.channels.back().samples.reserve(expected);
        }
        times_.reserve(expected);
    }

    [[nodiscard]] std::size_t most_points() const {
        return std::min(most_scope_points, most_scope_samples / header_.channels.size());
    }
    [[nodiscard]] std::size_t size() const { return times_.size(); }

    /// A row that lacks a number is left out.
    void take(std::string_view line) {
        if (line_++ < header_.first_line) {
            return;
        }
        scope::split_line(line, header_.separator, cells_);
        const auto number = [&](std::size_t index) {
            return index < cells_.size() ? scope::number_in(cells_[index], header_.separator) : std::nullopt;
        };
        const auto time =
            header_.time ? number(header_.time->index) : static_cast<double>(times_.size() + skipped_);
        row_.clear();
        for (const scope::Column& column : header_.channels) {
            if (const auto value = number(column.index)) {
                row_.push_back(static_cast<float>(*value * (column.scale ? column.scale->factor : 1.0)));
            }
        }
        if (!time || !std::isfinite(*time) || row_.size() < header_.channels.size()) {
            const bool blank = std::ranges::all_of(cells_, &std::string_view::empty);
            first_skipped_ = blank || skipped_++ > 0 ? first_skipped_ : line_;
            return;
        }
        backwards_ = backwards_ == 0 && !times_.empty() && *time < times_.back() ? line_ : backwards_;
        times_.push_back(*time);
        for (std::size_t i = 0; i < row_.size(); ++i) {
            capture_.channels[i].samples.push_back(row_[i]);
        }
    }

    Result<Capture> finish() {
        constexpr std::size_t fewest = 8;
        if (backwards_ > 0) {
            return bad_input(Text::tr("The time runs backwards here. Export a single acquisition."), {},
                             static_cast<int>(backwards_));
        }
        if (size() < fewest || skipped_ > size() / 4 + 2) {
            return bad_input(
                {Text::tr("Too few rows have a number for every channel: {0} complete, {1} incomplete."),
                 {count(size()), count(skipped_)}},
                {}, static_cast<int>(first_skipped_));
        }
        if (skipped_ > 0) {
            capture_.remarks.push_back({Text::tr("Incomplete rows were skipped: {0}, starting at line {1}."),
                                        {count(skipped_), count(first_skipped_)}});
        }
        std::ranges::for_each(capture_.channels, hold_to_range);
        capture_.start = times_.front();
        capture_.step = (times_.back() - times_.front()) / static_cast<double>(size() - 1);
        if (capture_.step < 1e-18) {
            return bad_input(Text::tr("The time values do not increase. Export them with more digits."));
        }
        even_out();
        set_time_base();
        return std::move(capture_);
    }

private:
    static void hold_to_range(ScopeChannel& channel) {
        auto finite = channel.samples | std::views::filter([](float each) { return std::isfinite(each); });
        channel.over_range = std::ranges::any_of(channel.samples, [](float each) { return std::isinf(each); });
        if (channel.over_range) {
            const auto [least, most] =
                finite.empty() ? std::ranges::minmax_result<float>{} : std::ranges::minmax(finite);
            for (float& each : channel.samples) {
                each = std::clamp(each, least, most);
            }
        }
    }

    /// Times that are only printed coarsely stand. Others are followed by straight lines.
    void even_out() {
        const double slack =
            std::max(0.3 * capture_.step, 6e-6 * std::max(std::abs(times_.front()), std::abs(times_.back())));
        bool even = true;
        for (std::size_t i = 0; i < size() && even; ++i) {
            even = std::abs(times_[i] - capture_.start - capture_.step * static_cast<double>(i)) <= slack;
        }
        if (even) {
            return;
        }
        std::vector<double> gaps;
        for (std::size_t i = 1; i < size(); i += 1 + size() / 10'000) {
            gaps.push_back(times_[i] - times_[i - 1]);
        }
        std::ranges::sort(gaps);
        const double span = times_.back() - times_.front();
        capture_.step = std::max(
            std::min(capture_.step, gaps[gaps.size() / 4]),
            span / static_cast<double>(std::min(
                       most_points(), std::max(2 * size(), std::min<std::size_t>(2'000'000, 2000 * size())))));
        for (ScopeChannel& channel : capture_.channels) {
            std::vector<float> evened(static_cast<std::size_t>(span / capture_.step + 1.001));
            for (std::size_t i = 0, next = 1; i < evened.size(); ++i) {
                const double time = capture_.start + capture_.step * static_cast<double>(i);
                while (next + 1 < size() && times_[next] < time) {
                    ++next;
                }
                const double along = std::clamp(
                    (time - times_[next - 1]) / std::max(times_[next] - times_[next - 1], 1e-300), 0.0, 1.0);
                evened[i] = std::lerp(channel.samples[next - 1], channel.samples[next], static_cast<float>(along));
            }
            channel.samples = std::move(evened);
        }
        capture_.remarks.emplace_back(
            Text::tr("The samples are not evenly spaced, and were interpolated linearly."));
    }

    void set_time_base() {
        const auto scale = header_.time ? header_.time->scale : scope::Scale{Unit::count};
        const bool indexed = scale ? scale->unit == Unit::count : capture_.step == 1.0;
        const double factor = indexed ? header_.interval.value_or(1.0) : scale ? scale->factor : 1.0;
        // A time without a unit is in seconds if it agrees with the interval of the settings.
        capture_.in_seconds = indexed
                                  ? header_.interval.has_value()
                                  : scale || std::abs(header_.interval.value_or(0.0) / capture_.step - 1.0) < 0.01;
        capture_.start = capture_.start * factor + (indexed ? header_.origin : 0.0);
        capture_.step *= factor;
    }

    scope::Header header_;
    Capture capture_;
    std::vector<double> times_;
    std::vector<std::string_view> cells_;
    std::vector<float> row_;
    std::size_t line_ = 0;
    std::size_t skipped_ = 0;
    std::size_t first_skipped_ = 0;
    std::size_t backwards_ = 0;
};

void append_piece(std::istream& bytes, std::string& buffer, std::size_t size) {
    const std::size_t before = buffer.size();
    buffer.resize(before + size);
    bytes.read(buffer.data() + before, static_cast<std::streamsize>(size));
    buffer.resize(before + static_cast<std::size_t>(bytes.gcount()));
}

} // namespace

Result<Capture> parse_capture(std::istream& bytes, std::size_t size, Progress& progress) {
    std::string buffer;
    append_piece(bytes, buffer, piece_size);
    // Wide characters and lone carriage returns are rare, and are decoded in one go.
    constexpr std::size_t largest_decoded = 128 * mebibyte;
    if ((buffer.find('\0') != std::string::npos || buffer.find('\n') == std::string::npos) && bytes &&
        size <= largest_decoded) {
        append_piece(bytes, buffer, std::max(size, piece_size));
    }
    const std::size_t whole_lines = bytes ? buffer.rfind('\n') + 1 : buffer.size();
    const auto head = decode_text(std::string_view(buffer).substr(0, whole_lines));
    if (size > largest_scope_file) {
        return too_long();
    }
    if (!head || head->find('\0') != std::string::npos) {
        return bad_input(Text::tr("This is not a text file. Native scope formats, such as .wfm, .trc, .bin and "
                                  ".psdata, are not supported: export the waveform as CSV."));
    }
    return scope::read_header(std::string_view(*head).substr(0, 4 * piece_size))
        .and_then([&](const scope::Header& header) -> Result<Capture> {
            const auto lines = static_cast<std::size_t>(std::ranges::count(*head, '\n')) + 1;
            const std::size_t expected =
                lines + (size - std::min(size, whole_lines)) / (whole_lines / lines + 1) * 21 / 20;
            const std::size_t most = std::min(most_scope_points, most_scope_samples / header.channels.size());
            if (expected > most + most / 4) {
                return too_long();
            }
            Samples samples(header, std::min(expected, most));
            buffer = *head + buffer.substr(whole_lines);
            for (std::size_t read = whole_lines;; read += piece_size) {
                std::string_view rest = buffer;
                for (std::size_t end = rest.find('\n'); end != std::string_view::npos; end = rest.find('\n')) {
                    samples.take(rest.substr(0, end));
                    rest.remove_prefix(end + 1);
                }
                if (samples.size() > most || read > largest_scope_file || rest.size() > piece_size) {
                    return too_long();
                }
                if (!bytes) {
                    samples.take(rest);
                    return samples.finish();
                }
                if (progress.cancelled()) {
                    return interrupted();
                }
                progress.report(std::min(1.0, static_cast<double>(read) / static_cast<double>(size + 1)));
                buffer.erase(0, buffer.size() - rest.size());
                append_piece(bytes, buffer, piece_size);
            }
        });
}

Result<Capture> read_capture(const std::filesystem::path& path, Progress& progress) {
    std::ifstream file(path, std::ios::binary);
    std::error_code unknown;
    const auto size = std::filesystem::file_size(path, unknown);
    // Reading no bytes of it says why a file cannot be opened.
    auto capture =
        !file || std::filesystem::is_directory(path, unknown)
            ? read_bytes(path, 0).and_then([](const std::string&) -> Result<Capture> { return too_long(); })
            : parse_capture(file, size == static_cast<std::uintmax_t>(-1) ? 0 : size, progress);
    for (Problem& problem : capture ? std::span<Problem>{} : capture.error().problems) {
        problem.file = path.string();
    }
    return capture;
}

} // namespace sb
