#pragma once

#include "core/files/spice_allowed.hpp"
#include "core/files/spice_library.hpp"
#include "core/files/spice_tokens.hpp"

#include <optional>

namespace sb::maker {

struct Extract {
    /// Every global name in them starts with `maker_`.
    std::string lines;
    /// What the subcircuit is called in `lines`.
    std::string name;
    bool pspice = false;
};

/// Writes a subcircuit and all that it needs anew, from what `spice_allowed.hpp` lists. The first fault is kept
/// and ends the work; text written after it is never used.
class Extractor {
public:
    explicit Extractor(const Library& library) : library_(library) {}

    [[nodiscard]] Result<Extract> extract(const Definition& subcircuit) &&;

private:
    /// The size of something once ngspice has expanded the subcircuits and functions in it.
    struct Cost {
        double elements = 0;
        double tokens = 0;
        /// Of a function: how often each argument is copied.
        std::vector<double> copies;
    };

    struct Written {
        std::string name;
        Cost cost;
        bool finished = false;
    };

    /// The card being written.
    struct Place {
        const Card& card;
        const Scope& scope;
        Cost& cost;
        /// Of a function.
        std::vector<std::string> arguments;
    };

    // spice_extractor.cpp: definitions and elements
    const Written& need(const Definition& definition, const Card& user);
    std::string fresh_name(std::string_view name);
    std::string subcircuit(const Definition& definition, Written& written);
    std::string model(Tokens tokens, const Place& place);
    std::string function(Tokens tokens, Place place);
    std::string statement(const Place& place);
    std::string instance(Tokens tokens, const Place& place);
    std::string element(const ElementRule& rule, Tokens tokens, const Place& place);
    std::string controls(const ElementRule& rule, Tokens& tokens, const Place& place);
    std::string model_of(const ElementRule& rule, Tokens& tokens, const Place& place);

    // spice_expressions.cpp: what is within a card
    std::vector<Token> checked_tokens(const Card& card);
    std::string node(const std::string& name, const Card& card);
    std::string nodes(int number, Tokens& tokens, const Card& card);
    std::string parameters(Tokens tokens, const Place& place);
    std::string settings(const ElementRule& rule, Tokens tokens, const Place& place);
    std::string braced(Tokens tokens, const Place& place);
    std::string expression(Tokens tokens, const Place& place, double copies);
    std::string call(std::string_view name, Tokens inside, const Place& place, double copies);
    std::string value(std::string_view name, const Place& place, double copies);
    Tokens take_group(Tokens& tokens, const Card& card);

    void refuse(const Card& card, Message message);
    void refuse_form(const Card& card);
    void refuse_word(const Card& card, std::string_view word);
    void refuse_missing(const Card& card, std::string_view name);

    const Library& library_;
    std::map<const Definition*, Written> written_;
    /// The definitions written for each scope, each after those that it needs.
    std::map<const Scope*, std::string> definitions_;
    std::map<std::string, int> name_counts_;
    /// A subcircuit also sees the parameters of those that use it, so these are matched at the end.
    std::set<std::string> local_parameters_;
    std::map<std::string, const Card*> inherited_parameters_;
    int depth_ = 0;
    bool pspice_ = false;
    std::optional<Problem> fault_;
};

} // namespace sb::maker
