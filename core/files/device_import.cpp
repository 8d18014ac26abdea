#include "core/files/device_import.hpp"

#include "core/files/json_subset.hpp"
#include "core/files/text_file.hpp"
#include "core/model/chart.hpp"
#include "core/model/fields.hpp"
#include "core/units/format.hpp"
#include "core/units/strings.hpp"

#include <algorithm>
#include <cmath>

namespace sb {
namespace {

using Json = nlohmann::json;
using Found = tl::expected<ImportedValue, Message>;

/// Datasheets state capacitances at this collector voltage, and the saturation voltage at this gate voltage.
constexpr Voltage capacitance_bias = 25.0 * volt;
constexpr Voltage standard_drive = 15.0 * volt;

const Json& member(const Json& object, std::string_view key) {
    static const Json absent;
    const auto found = object.is_object() ? object.find(key) : object.end();
    return found == object.end() ? absent : *found;
}

std::optional<double> number_in(const Json& value) {
    if (value.is_string()) {
        const auto parsed = parse_measure(value.get_ref<const std::string&>(), Unit::plain, {-1e300, 1e300});
        return parsed ? std::optional(parsed->value) : std::nullopt;
    }
    return value.is_number() ? std::optional(value.get<double>()) : std::nullopt;
}

/// Interpolates a pair of lists, which need not be sorted. It never extrapolates.
std::optional<double> read_off(const Json& graph, std::size_t x_row, double x) {
    if (!graph.is_array() || graph.size() != 2 || !graph[0].is_array() || !graph[1].is_array() ||
        graph[0].size() != graph[1].size()) {
        return std::nullopt;
    }
    std::optional<Point> below;
    std::optional<Point> above;
    for (std::size_t i = 0; i < graph[0].size(); ++i) {
        const auto at = number_in(graph[x_row][i]);
        const auto value = number_in(graph[1 - x_row][i]);
        if (at && value && *at <= x && (!below || *at > below->x)) {
            below = {*at, *value};
        }
        if (at && value && *at >= x && (!above || *at < above->x)) {
            above = {*at, *value};
        }
    }
    if (!below || !above) {
        return std::nullopt;
    }
    const double result =
        above->x == below->x ? below->y : std::lerp(below->y, above->y, (x - below->x) / (above->x - below->x));
    // Curves are traced from pictures, so further digits would be noise.
    return std::isfinite(result) ? std::optional(round_to_digits(result, 3)) : std::nullopt;
}

Found accepted(const FieldSpec& field, double number, bool derived, const Message& source) {
    const Measure value(number, field.unit);
    if (!field.range.contains(number)) {
        return tl::unexpected(source.then({Text::tr("It gives {0}, which cannot be right."), {value}}));
    }
    return ImportedValue{&field, value, derived, source};
}

Found stated(const Json& root, const FieldSpec& field, const std::string& key) {
    if (const auto number = number_in(member(root, key))) {
        return accepted(field, *number, false, {Text::tr("Stated in the device file as “{0}”."), {key}});
    }
    return tl::unexpected(Message(Text::tr("The file gives no number for {0}."), {key}));
}

/// The entries of a list of curves, coolest first.
std::vector<std::pair<double, const Json*>> by_temperature(const Json& curves) {
    std::vector<std::pair<double, const Json*>> sorted;
    for (const Json& curve : curves.is_array() ? curves : member(curves, "")) {
        if (const auto temperature = number_in(member(curve, "t_j"))) {
            sorted.emplace_back(*temperature, &curve);
        }
    }
    std::stable_sort(sorted.begin(), sorted.end(), [](const auto& a, const auto& b) { return a.first < b.first; });
    return sorted;
}

Found capacitance(const Json& root, const FieldSpec& field, const std::string& key) {
    Found result = stated(root, field, key + "_fix");
    const auto curves = by_temperature(member(root, key));
    if (result || curves.empty()) {
        return result;
    }
    const auto& [temperature, curve] = curves.front();
    if (const auto number = read_off(member(*curve, "graph_v_c"), 0, capacitance_bias.value())) {
        return accepted(field, *number, true,
                        {Text::tr("Derived from the {0} curve at {1} and {2}."),
                         {key, capacitance_bias, temperature * kelvin}});
    }
    return tl::unexpected(Message(Text::tr("The {0} curve cannot be read at {1}."), {key, capacitance_bias}));
}

Found saturation(const Json& root) {
    const auto current = number_in(member(root, "i_cont"));
    const auto curves = by_temperature(member(member(root, "switch"), "channel"));
    for (auto each = curves.rbegin(); current && each != curves.rend(); ++each) {
        const Json& curve = *each->second;
        const auto number = read_off(member(curve, "graph_v_i"), 1, *current);
        if (number && number_in(member(curve, "v_g")) == standard_drive.value()) {
            return accepted(fields::saturation_voltage, *number, true,
                            {Text::tr("Derived from the output curve at {0}, {1} and a gate voltage of {2}."),
                             {*current * ampere, each->first * kelvin, standard_drive}});
        }
    }
    return tl::unexpected(Message(
        Text::tr("No output curve for a gate voltage of {0} reaches the rated current i_cont."), {standard_drive}));
}

Found find_value(const Json& root, const FieldSpec* field) {
    using namespace fields;
    if (field == &device_name) {
        const Json& name = member(root, "name");
        const auto text = parse_field(*field, name.is_string() ? trimmed(name.get_ref<const std::string&>()) : "");
        if (text && !std::get<std::string>(*text).empty()) {
            return ImportedValue{
                field, *text, false, {Text::tr("Stated in the device file as “{0}”."), {std::string("name")}}};
        }
        return tl::unexpected(text ? Message(Text::tr("The file gives no name.")) : text.error());
    }
    if (field == &voltage_rating || field == &pulse_current) {
        return stated(root, *field, field == &voltage_rating ? "v_abs_max" : "i_abs_max");
    }
    if (field->unit == Unit::farads) {
        return capacitance(root, *field,
                           field == &input_capacitance    ? "c_iss"
                           : field == &output_capacitance ? "c_oss"
                                                          : "c_rss");
    }
    if (field == &saturation_voltage) {
        return saturation(root);
    }
    return tl::unexpected(Message(Text::tr("This format does not hold it.")));
}

} // namespace

FieldList essential_device_fields() {
    using namespace fields;
    return {&device_name,       &voltage_rating,     &pulse_current,       &leakage_current,
            &fall_time,         &threshold_voltage,  &transconductance,    &saturation_voltage,
            &input_capacitance, &output_capacitance, &reverse_capacitance, &short_circuit_time};
}

FieldList device_fields() {
    FieldList list = fields::shared();
    std::erase_if(list, [](const FieldSpec* field) { return field->table() != "device"; });
    return list;
}

Result<ImportedDevice> parse_device(std::string text) {
    constexpr auto wanted = std::to_array<std::string_view>({"/name", "/type", "/v_abs_max", "/i_abs_max",
                                                             "/i_cont", "/c_iss_fix", "/c_oss_fix", "/c_rss_fix",
                                                             "/c_iss", "/c_oss", "/c_rss", "/switch/channel"});
    return parse_json_subset(std::move(text), wanted).and_then([](const Json& root) -> Result<ImportedDevice> {
        if (!root.is_object() || (!root.contains("v_abs_max") && !root.contains("switch"))) {
            return bad_input(
                Text::tr("This is not a transistordatabase file: it has neither v_abs_max nor switch."));
        }
        if (const Json& type = member(root, "type");
            type.is_string() && lowered(type.get<std::string>()).find("igbt") == std::string::npos) {
            return bad_input(
                {Text::tr(
                     "The device is of type “{0}”. Only IGBTs can be imported; type in the figures of a MOSFET."),
                 {excerpt(type.get<std::string>())}},
                "type");
        }
        ImportedDevice device;
        for (const FieldSpec* field : essential_device_fields()) {
            if (Found found = find_value(root, field)) {
                device.values.push_back(std::move(*found));
            } else {
                device.missing.push_back({field, found.error()});
            }
        }
        return device;
    });
}

Result<ImportedDevice> import_device(const std::filesystem::path& path) {
    return read_text_file(path, 32 * mebibyte).and_then(parse_device);
}

} // namespace sb
