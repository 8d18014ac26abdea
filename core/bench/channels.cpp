#include "core/bench/channels.hpp"

#include "core/bench/edge.hpp"
#include "core/files/scope/cells.hpp"
#include "core/model/fields.hpp"
#include "core/units/format.hpp"
#include "core/units/strings.hpp"

namespace sb::bench {
namespace {

auto bad_channels(const Design& design, Message message) {
    return bad_input({design.problem(fields::bench::channels, std::move(message))});
}

/// False if it is no word of a channel.
bool read_word(std::string_view word, ChannelUse& use) {
    const std::string lower = lowered(word);
    const auto number = scope::number_in(std::string_view(lower).substr(1), ',');
    if (const auto scale = scope::unit_named(word);
        scale && (scale->unit == Unit::volts || scale->unit == Unit::amperes)) {
        use.unit = word;
    } else if (lower.front() == 's' && number >= 1.0 && number <= fields::devices.range.max &&
               *number == std::floor(*number)) {
        use.device = static_cast<int>(*number);
    } else if (lower.front() == 'x' && number && std::abs(*number) >= 1e-6 && std::abs(*number) <= 1e6) {
        use.factor = *number;
    } else if (lower == "-") {
        use.device = 0;
    } else {
        return false;
    }
    return true;
}

Result<DeviceVoltage> scaled_channel(const Design& design, const std::shared_ptr<const Capture>& capture,
                                     const ScopeChannel& channel, const ChannelUse& use) {
    const auto named = scope::unit_named(use.unit);
    if (!channel.unit && !named) {
        return bad_channels(design,
                            {Text::tr("The file gives no unit for channel “{0}”. Enter the unit, such as V or mV."),
                             {channel.name}});
    }
    if ((named ? named->unit : channel.unit) != Unit::volts) {
        return bad_channels(design,
                            {Text::tr("The channel “{0}” is a current, and cannot show the voltage of S{1}."),
                             {channel.name, count(use.device)}});
    }
    DeviceVoltage voltage{use.device, channel.name, {capture, &channel.samples}};
    if (const auto factor = static_cast<float>(use.factor * (channel.unit ? 1.0 : named->factor)); factor != 1.0F) {
        std::vector<float> scaled = channel.samples;
        std::ranges::transform(scaled, scaled.begin(),
                               [factor](float each) { return std::clamp(each * factor, -1e30F, 1e30F); });
        voltage.samples = std::make_shared<const std::vector<float>>(std::move(scaled));
    }
    voltage.clipped = channel.over_range || find_rise(*voltage.samples).clipped;
    return voltage;
}

} // namespace

Result<std::vector<ChannelUse>> channel_uses(const Design& design, const Capture& capture) {
    const std::string text = design.get(fields::bench::channels);
    const std::vector<std::string_view> items = split(text, ';');
    if (items.size() > capture.channels.size()) {
        return bad_channels(design, {Text::tr("{0} channels are assigned, but the file has {1}."),
                                     {count(items.size()), count(capture.channels.size())}});
    }
    std::vector<ChannelUse> uses(capture.channels.size());
    int next = 1;
    for (std::size_t i = 0; i < uses.size(); ++i) {
        // A single item without a device, such as a probe factor, holds for every channel.
        const bool for_all = items.size() == 1 && lowered(text).find_first_of("s-") == std::string::npos;
        const std::string_view item = for_all ? text : i < items.size() ? items[i] : "-";
        uses[i].device = capture.channels[i].unit == Unit::amperes ? 0 : next;
        for (const std::string_view word : split(item, ' ')) {
            if (!word.empty() && !read_word(word, uses[i])) {
                return bad_channels(design,
                                    {Text::tr("“{0}” is not a device (S1), a probe factor (x100), a unit or “-”."),
                                     {excerpt(word)}});
            }
        }
        next = uses[i].device > 0 ? uses[i].device + 1 : next;
    }
    return uses;
}

std::string spell_uses(const std::vector<ChannelUse>& uses) {
    std::vector<std::string> items;
    std::ranges::transform(uses, std::back_inserter(items), [](const ChannelUse& use) {
        return use.device == 0 ? "-"
                               : 'S' + std::to_string(use.device) +
                                     (use.factor == 1.0 ? "" : " x" + format_number(use.factor)) +
                                     (use.unit.empty() ? "" : ' ' + use.unit);
    });
    return joined(items, "; ");
}

Result<std::vector<DeviceVoltage>> device_voltages(const Design& design,
                                                   const std::shared_ptr<const Capture>& capture) {
    const auto uses = channel_uses(design, *capture);
    if (!uses) {
        return tl::unexpected(uses.error());
    }
    std::vector<DeviceVoltage> voltages;
    for (std::size_t i = 0; i < uses->size(); ++i) {
        const ChannelUse& use = (*uses)[i];
        if (use.device == 0) {
            continue;
        }
        if (std::ranges::count(*uses, use.device, &ChannelUse::device) > 1) {
            return bad_channels(design, {Text::tr("Two channels are assigned to S{0}."), {count(use.device)}});
        }
        const auto voltage = scaled_channel(design, capture, capture->channels[i], use);
        if (!voltage) {
            return tl::unexpected(voltage.error());
        }
        voltages.push_back(*voltage);
    }
    if (voltages.empty()) {
        return bad_channels(design, Text::tr("No channel is assigned to a device."));
    }
    std::ranges::sort(voltages, {}, &DeviceVoltage::device);
    if (design.get(fields::bench::voltages) != "to_ground") {
        return voltages;
    }
    if (std::ssize(voltages) != voltages.back().device) {
        return bad_channels(design, Text::tr("With probes to ground, a device voltage is the difference of two "
                                             "adjacent channels. Assign S1, S2 and so on without a gap."));
    }
    for (std::size_t i = voltages.size() - 1; i > 0; --i) {
        std::vector<float> across = *voltages[i].samples;
        std::ranges::transform(across, *voltages[i - 1].samples, across.begin(), std::minus{});
        voltages[i] = {voltages[i].device, voltages[i].name + " − " + voltages[i - 1].name,
                       std::make_shared<const std::vector<float>>(std::move(across)),
                       voltages[i].clipped || voltages[i - 1].clipped, std::hypot(i + 1, i)};
    }
    return voltages;
}

} // namespace sb::bench
