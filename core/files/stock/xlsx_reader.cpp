#include "core/files/stock/workbook.hpp"
#include "core/files/text_file.hpp"
#include "core/units/strings.hpp"

#include <expat.h>
#include <zip.h>

#include <charconv>
#include <functional>
#include <map>
#include <memory>

namespace sb {
namespace {

using workbook::Refusal;

template <class Number>
std::optional<Number> plain_number(std::string_view text) {
    Number number{};
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
    return error == std::errc{} && end == text.data() + text.size() ? std::optional(number) : std::nullopt;
}

std::string_view local_name(std::string_view name) {
    return name.substr(name.find(':') + 1);
}

class Attributes {
public:
    explicit Attributes(const XML_Char** pairs) : pairs_(pairs) {}
    std::string_view operator[](std::string_view name) const {
        for (const XML_Char** each = pairs_; *each != nullptr; each += 2) {
            if (local_name(*each) == name) {
                return each[1];
            }
        }
        return {};
    }

private:
    const XML_Char** pairs_;
};

/// The XML files in a zip archive, read as streams.
class Archive {
public:
    struct Handlers {
        std::function<void(std::string_view name, const Attributes&)> opened;
        /// With the text since the last tag.
        std::function<void(std::string_view name, std::string_view text)> closed;
    };

    explicit Archive(std::string_view bytes) {
        zip_source_t* source = zip_source_buffer_create(bytes.data(), bytes.size(), 0, nullptr);
        zip_.reset(source == nullptr ? nullptr : zip_open_from_source(source, ZIP_RDONLY, nullptr));
        if (!zip_) {
            zip_source_free(source);
            throw Refusal{workbook::damaged()};
        }
    }

    [[nodiscard]] bool has(const std::string& name) const {
        return zip_name_locate(zip_.get(), name.c_str(), ZIP_FL_NOCASE) >= 0;
    }

    void read_all() {
        for (zip_int64_t i = 0; i < zip_get_num_entries(zip_.get(), 0); ++i) {
            const char* name = zip_get_name(zip_.get(), static_cast<zip_uint64_t>(i), 0);
            read(name != nullptr ? name : "", {});
        }
    }

    void read(const std::string& name, Handlers handlers) {
        const std::unique_ptr<zip_file_t, decltype(&zip_fclose)> file(
            zip_fopen(zip_.get(), name.c_str(), ZIP_FL_NOCASE), zip_fclose);
        const std::unique_ptr<XML_ParserStruct, decltype(&XML_ParserFree)> parser(XML_ParserCreate(nullptr),
                                                                                  XML_ParserFree);
        if (!file || !parser) {
            throw Refusal{workbook::damaged()};
        }
        handlers_ = std::move(handlers);
        listen(parser.get());
        std::vector<char> chunk(std::size_t{1} << 16U);
        for (zip_int64_t size = 1; size > 0;) {
            // What is counted is what comes out, since the archive's own sizes may lie.
            size = zip_fread(file.get(), chunk.data(), chunk.size());
            unpacked_ += static_cast<std::size_t>(std::max<zip_int64_t>(0, size));
            if (unpacked_ > most_unpacked_mebibytes * mebibyte) {
                refusal_ = {Text::tr("Unpacked, the workbook is larger than the limit of {0} MiB."),
                            {count(most_unpacked_mebibytes)}};
            } else if (size < 0 || XML_Parse(parser.get(), chunk.data(), static_cast<int>(size),
                                             size == 0 ? 1 : 0) != XML_STATUS_OK) {
                refusal_ = refusal_.value_or(workbook::damaged());
            }
            if (refusal_) {
                throw Refusal{*refusal_};
            }
        }
    }

private:
    /// No exception may pass through expat, which is written in C.
    template <class Handler, class... Arguments>
    void call(const Handler& handler, const Arguments&... arguments) try {
        if (handler && !refusal_) {
            handler(arguments...);
        }
    } catch (const Refusal& refusal) {
        refusal_ = refusal.reason;
    }

    void listen(XML_Parser parser) {
        parser_ = parser;
        XML_SetUserData(parser, this);
        XML_SetElementHandler(
            parser,
            [](void* data, const XML_Char* name, const XML_Char** pairs) {
                auto& self = *static_cast<Archive*>(data);
                self.text_.clear();
                if (++self.depth_ > deepest_nesting) {
                    XML_StopParser(self.parser_, XML_FALSE);
                }
                self.call(self.handlers_.opened, local_name(name), Attributes(pairs));
            },
            [](void* data, const XML_Char* name) {
                auto& self = *static_cast<Archive*>(data);
                --self.depth_;
                self.call(self.handlers_.closed, local_name(name), self.text_);
            });
        XML_SetCharacterDataHandler(parser, [](void* data, const XML_Char* text, int length) {
            static_cast<Archive*>(data)->text_.append(text, static_cast<std::size_t>(length));
        });
        // No workbook has a document type, and its entities could unfold without bound.
        XML_SetStartDoctypeDeclHandler(parser,
                                       [](void* data, const XML_Char*, const XML_Char*, const XML_Char*, int) {
                                           XML_StopParser(static_cast<Archive*>(data)->parser_, XML_FALSE);
                                       });
    }

    std::unique_ptr<zip_t, decltype(&zip_discard)> zip_{nullptr, zip_discard};
    XML_Parser parser_ = nullptr;
    Handlers handlers_;
    std::string text_;
    std::size_t unpacked_ = 0;
    int depth_ = 0;
    std::optional<Message> refusal_;
};

class Workbook {
public:
    explicit Workbook(std::string_view bytes) : archive_(bytes) {}

    std::vector<Sheet> sheets() {
        if (!archive_.has("xl/workbook.xml")) {
            throw Refusal{
                archive_.has("content.xml")
                    ? Text::tr("OpenDocument spreadsheets (ods) are not supported. Save the file as xlsx or CSV.")
                : archive_.has("xl/workbook.bin")
                    ? Text::tr("Binary Excel workbooks (xlsb) are not supported. Save the file as xlsx or CSV.")
                    : Text::tr("This is a zip archive, but not an xlsx workbook.")};
        }
        std::map<std::string, std::string, std::less<>> targets;
        archive_.read("xl/_rels/workbook.xml.rels", {[&](std::string_view name, const Attributes& attribute) {
                          const std::string_view target = attribute["Target"];
                          if (name == "Relationship" && attribute["Type"].ends_with("/worksheet")) {
                              targets.emplace(attribute["Id"], target.starts_with('/')
                                                                   ? std::string(target.substr(1))
                                                                   : "xl/" + std::string(target));
                          }
                      }});
        std::vector<std::pair<std::string, std::string>> visible;
        archive_.read("xl/workbook.xml", {[&](std::string_view name, const Attributes& attribute) {
                          const auto target = name == "sheet" ? targets.find(attribute["id"]) : targets.end();
                          if (target != targets.end() && !attribute["state"].ends_with("idden")) {
                              visible.emplace_back(excerpt(attribute["name"]), target->second);
                              targets.erase(target);
                          }
                      }});
        read_strings();
        read_styles();
        std::vector<Sheet> all;
        all.reserve(visible.size());
        for (const auto& [name, file] : visible) {
            all.push_back({name, read_rows(file)});
        }
        return all;
    }

private:
    void read_strings() {
        if (!archive_.has("xl/sharedStrings.xml")) {
            return;
        }
        std::string item;
        bool phonetic = false;
        archive_.read("xl/sharedStrings.xml",
                      {[&](std::string_view name, const Attributes&) { phonetic = phonetic || name == "rPh"; },
                       [&](std::string_view name, std::string_view text) {
                           item += name == "t" && !phonetic ? text : std::string_view{};
                           phonetic = phonetic && name != "rPh";
                           if (name == "si") {
                               cells_.add_shared(std::exchange(item, {}));
                           }
                       }});
    }

    void read_styles() {
        if (!archive_.has("xl/styles.xml")) {
            return;
        }
        bool of_cells = false;
        archive_.read("xl/styles.xml",
                      {[&](std::string_view name, const Attributes& attribute) {
                           of_cells = of_cells || name == "cellXfs";
                           const int format = plain_number<int>(attribute["numFmtId"]).value_or(0);
                           if (name == "numFmt") {
                               cells_.add_format(format, attribute["formatCode"]);
                           } else if (name == "xf" && of_cells) {
                               cells_.add_style(format);
                           }
                       },
                       [&](std::string_view name, std::string_view) { of_cells = of_cells && name != "cellXfs"; }});
    }

    struct OpenCell {
        std::size_t column = 0;
        std::string type;
        std::size_t style = 0;
        std::string text;
    };

    void put(const OpenCell& cell, TableRow& row) {
        const auto number = cell.type.empty() || cell.type == "n" ? plain_number<double>(cell.text) : std::nullopt;
        if (const auto index = cell.type == "s" ? plain_number<std::size_t>(cell.text) : std::nullopt) {
            cells_.put_shared(row, cell.column, *index);
        } else if (number) {
            cells_.put_number(row, cell.column, *number, cell.style);
        } else {
            cells_.put_text(row, cell.column, cell.text);
        }
    }

    std::vector<TableRow> read_rows(const std::string& file) {
        std::vector<TableRow> rows;
        TableRow row;
        OpenCell cell;
        std::size_t next_column = 0;
        const auto opened = [&](std::string_view name, const Attributes& attribute) {
            if (name == "row") {
                constexpr int most_rows = 1 << 24;
                row = {.line = std::clamp(plain_number<int>(attribute["r"]).value_or(row.line + 1), 1, most_rows)};
                next_column = 0;
            } else if (name == "c") {
                std::size_t column = 0;
                for (const char letter : attribute["r"].substr(0, 3)) {
                    column = letter >= 'A' && letter <= 'Z'
                                 ? column * 26 + static_cast<std::size_t>(letter - 'A' + 1)
                                 : column;
                }
                cell = {column > 0 ? column - 1 : next_column, std::string(attribute["t"]),
                        plain_number<std::size_t>(attribute["s"]).value_or(0)};
                next_column = cell.column + 1;
            }
        };
        const auto closed = [&](std::string_view name, std::string_view text) {
            if (name == "v" || name == "t") {
                cell.text += text;
            } else if (name == "c") {
                put(cell, row);
            } else if (name == "row" && !row.cells.empty()) {
                rows.push_back(std::exchange(row, {.line = row.line}));
            }
        };
        archive_.read(file, {opened, closed});
        return rows;
    }

    Archive archive_;
    workbook::Cells cells_;
};

} // namespace

Result<std::vector<Sheet>> parse_xlsx(std::string_view bytes) try {
    return Workbook(bytes).sheets();
} catch (const Refusal& refusal) {
    return bad_input(refusal.reason);
}

bool is_whole_xlsx(std::string_view bytes) try {
    Archive(bytes).read_all();
    return true;
} catch (const Refusal&) {
    return false;
}

} // namespace sb
