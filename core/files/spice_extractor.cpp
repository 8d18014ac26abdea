#include "core/files/spice_extractor.hpp"

#include "core/units/strings.hpp"

namespace sb::maker {
namespace {

/// For one device, with all subcircuits and functions expanded.
constexpr double most_elements = 5000;
constexpr double most_tokens = 1e6;
/// Of definitions that use one another and the brackets in them, together. It bounds our own recursion.
constexpr int deepest_use = 200;
constexpr std::size_t most_arguments = 64;

const ElementRule* rule_for(char letter) {
    const auto* const found = std::find_if(element_rules.begin(), element_rules.end(),
                                           [&](const ElementRule& rule) { return rule.letter == letter; });
    return found == element_rules.end() ? nullptr : found;
}

bool holds(std::string_view text, std::string_view part) {
    return text.find(part) != std::string_view::npos;
}

} // namespace

Result<Extract> Extractor::extract(const Definition& subcircuit) && {
    const std::string name = need(subcircuit, subcircuit.card).name;
    for (const auto& [parameter, card] : inherited_parameters_) {
        if (!local_parameters_.contains(parameter)) {
            refuse_missing(*card, parameter);
        }
    }
    if (fault_) {
        return bad_input(std::vector{*fault_});
    }
    return Extract{definitions_[&library_.top()], name, pspice_};
}

const Extractor::Written& Extractor::need(const Definition& definition, const Card& user) {
    const auto [entry, first_use] = written_.try_emplace(&definition);
    Written& written = entry->second;
    if (!first_use && !written.finished) {
        refuse(user, {Text::tr("“{0}” is defined in terms of itself."), {excerpt(definition.name)}});
    } else if (definition.rival_line != 0) {
        refuse(definition.card, {Text::tr("“{0}” is defined again, differently, in line {1}."),
                                 {excerpt(definition.name), std::to_string(definition.rival_line)}});
    } else if (depth_ >= deepest_use) {
        refuse(user, Text::tr("The model is nested too deeply."));
    }
    if (fault_ || !first_use) {
        return written;
    }
    ++depth_;
    written.name = fresh_name(definition.name);
    const Place place{definition.card, *definition.owner, written.cost};
    const std::vector<Token> tokens = checked_tokens(definition.card);
    Tokens rest = tokens;
    if (take_name(rest).empty() || take_name(rest).empty()) {
        refuse_form(definition.card);
    }
    std::string text;
    if (!fault_) {
        switch (definition.kind) {
        case Kind::subcircuit:
            text = subcircuit(definition, written);
            break;
        case Kind::model:
            text = ".model " + written.name + " " + model(rest, place);
            break;
        case Kind::parameter:
            text = ".param " + written.name + "=" + braced(rest.subspan(1), place);
            break;
        case Kind::function:
            text = ".func " + written.name + function(rest, place);
            break;
        }
    }
    if (written.cost.elements > most_elements || written.cost.tokens > most_tokens) {
        refuse(definition.card, {Text::tr("“{0}” is too large once its subcircuits and functions are expanded."),
                                 {excerpt(definition.name)}});
    }
    definitions_[definition.owner] += text + "\n";
    written.finished = true;
    --depth_;
    return written;
}

std::string Extractor::fresh_name(std::string_view name) {
    std::string stem(name.substr(0, 40));
    std::replace_if(
        stem.begin(), stem.end(), [](char c) { return !is_digit(c) && (c < 'a' || c > 'z'); }, '_');
    // ngspice takes a model's level from the first "level" on its line, even within a name.
    stem = replaced(stem, "level", "lvl");
    // The count sits where no stem can imitate it.
    return "maker_" + std::to_string(++name_counts_[stem]) + "_" + stem;
}

std::string Extractor::subcircuit(const Definition& definition, Written& written) {
    const Scope& body = *definition.body;
    if (body.encrypted_line != 0) {
        refuse({.line = body.encrypted_line}, encrypted());
    } else if (!body.closed) {
        refuse(definition.card, never_closed(definition));
    }
    std::string header = ".subckt " + written.name;
    for (const std::string& pin : body.pins) {
        header += " " + node(pin, definition.card);
    }
    const std::vector<Token> tokens = tokenize(definition.card.text);
    if (const Tokens defaults = signature(tokens).parameters; !defaults.empty()) {
        header += " params:" + parameters(defaults, {definition.card, body, written.cost});
        pspice_ = true;
    }
    for (const auto& [key, local] : body.definitions) {
        if (local.kind == Kind::parameter) {
            local_parameters_.insert(local.name);
        }
    }
    std::string own_parameters;
    std::string elements;
    for (auto card = body.cards.begin(); card != body.cards.end() && !fault_; ++card) {
        (card->text.starts_with('.') ? own_parameters : elements) += statement({*card, body, written.cost}) + "\n";
    }
    if (elements.empty()) {
        refuse(definition.card, {Text::tr("The subcircuit “{0}” is empty."), {excerpt(definition.name)}});
    }
    return header + "\n" + own_parameters + definitions_[&body] + elements + ".ends";
}

std::string Extractor::model(Tokens tokens, const Place& place) {
    const std::string type = take_name(tokens);
    if (listed(pspice_model_types, type)) {
        pspice_ = true;
    } else if (!listed(model_types, type)) {
        refuse(place.card, {Text::tr("A model of the type “{0}” is not accepted."), {excerpt(type)}});
    }
    for (std::size_t i = 0; i < tokens.size(); ++i) {
        const bool plain_level = tokens[i] == "level" && i + 2 < tokens.size() && tokens[i + 1] == "=" &&
                                 listed(model_levels, tokens[i + 2].text);
        if (holds(tokens[i].text, "file")) {
            refuse_word(place.card, tokens[i].text);
        } else if (holds(tokens[i].text, "level") && !plain_level) {
            refuse(place.card, Text::tr("Only models of level 1, 2 or 3 are accepted."));
        }
    }
    std::string text;
    for (bool gap = false; !tokens.empty() && !fault_;) {
        const Token token = tokens.front();
        text += (gap || token.spaced) && !text.empty() && !text.ends_with(' ') ? " " : "";
        gap = token == "(" || token == ")" || token == ",";
        if (token == "{") {
            text += braced(take_group(tokens, place.card), place);
            continue;
        }
        if (token.is_name() && trimmed(text).ends_with('=') &&
            place.scope.find(Kind::parameter, token.text) != nullptr) {
            text += braced(tokens.first(1), place);
        } else if (token == "=" || token.text.find_first_not_of(node_characters) == std::string_view::npos) {
            pspice_ = pspice_ || listed(pspice_keywords, token.text);
            text += token.text;
        } else if (!gap) {
            refuse_word(place.card, token.text);
        }
        tokens = tokens.subspan(1);
    }
    return type + " (" + std::string(trimmed(text)) + ")";
}

std::string Extractor::function(Tokens tokens, Place place) {
    if (tokens.empty() || tokens.front() != "(") {
        refuse_form(place.card);
        return {};
    }
    for (const Token& token : take_group(tokens, place.card)) {
        if (token.is_name() && place.arguments.size() < most_arguments) {
            place.arguments.emplace_back(token.text);
        } else if (token != ",") {
            refuse_form(place.card);
        }
    }
    place.cost.copies.resize(place.arguments.size());
    const bool equals = !tokens.empty() && tokens.front() == "=";
    return "(" + joined(place.arguments, ",") + ") " + braced(tokens.subspan(equals ? 1 : 0), place);
}

std::string Extractor::statement(const Place& place) {
    const std::vector<Token> tokens = checked_tokens(place.card);
    if (fault_) {
        return {};
    }
    Tokens rest = tokens;
    const std::string name = take_name(rest);
    const char letter = place.card.text.front();
    if (name == ".param" && letter == '.') {
        return name + parameters(rest, place);
    }
    place.cost.elements += 1;
    if (letter == 'x') {
        return node(name, place.card) + instance(rest, place);
    }
    if (const ElementRule* rule = rule_for(letter)) {
        return node(name, place.card) + element(*rule, rest, place);
    }
    refuse(place.card, {Text::tr("The element “{0}” is of a kind that is not accepted."), {excerpt(name)}});
    return {};
}

std::string Extractor::instance(Tokens tokens, const Place& place) {
    Signature use = signature(tokens);
    if (use.names.empty()) {
        refuse_form(place.card);
        return {};
    }
    const Definition* used = place.scope.find(Kind::subcircuit, use.names.back());
    if (used == nullptr) {
        refuse_missing(place.card, use.names.back());
        return {};
    }
    use.names.pop_back();
    std::string text;
    for (const std::string& name : use.names) {
        text += " " + node(name, place.card);
    }
    const Written& written = need(*used, place.card);
    if (use.names.size() != used->body->pins.size()) {
        refuse(place.card,
               {Text::tr("The number of nodes differs from the number of pins of “{0}”."), {excerpt(used->name)}});
    }
    place.cost.elements += written.cost.elements;
    place.cost.tokens += written.cost.tokens;
    return text + " " + written.name +
           (use.parameters.empty() ? "" : " params:" + parameters(use.parameters, place));
}

std::string Extractor::element(const ElementRule& rule, Tokens tokens, const Place& place) {
    std::string text = nodes(rule.nodes, tokens, place.card);
    text += controls(rule, tokens, place);
    text += model_of(rule, tokens, place);
    // What closes nodes in parentheses, or separates them from the value.
    while (!tokens.empty() && (tokens.front() == ")" || tokens.front() == ",")) {
        tokens = tokens.subspan(1);
    }
    return text + settings(rule, tokens, place);
}

std::string Extractor::controls(const ElementRule& rule, Tokens& tokens, const Place& place) {
    Tokens rest = tokens;
    const std::string word = take_name(rest);
    if (rule.controls == 0 || listed("value vol cur table", word)) {
        return {};
    }
    if (listed("laplace freq chebyshev", word)) {
        refuse_word(place.card, word);
    }
    if (word != "poly") {
        return nodes(rule.controls, tokens, place.card);
    }
    tokens = rest;
    const std::string dimensions = take_name(tokens);
    if (dimensions.size() != 1 || !is_digit(dimensions.front())) {
        refuse_form(place.card);
        return {};
    }
    return " poly(" + dimensions + ")" + nodes(rule.controls * (dimensions.front() - '0'), tokens, place.card);
}

std::string Extractor::model_of(const ElementRule& rule, Tokens& tokens, const Place& place) {
    if (rule.nodes_before_model < 0 && !holds("rcl", {&rule.letter, 1})) {
        return {};
    }
    std::string text;
    std::string likeliest;
    Tokens rest = tokens;
    for (int skipped = 0; skipped <= std::max(0, rule.nodes_before_model); ++skipped) {
        const std::string name = take_name(rest);
        if (name.empty() || (!rest.empty() && rest.front() == "=")) {
            break;
        }
        // A MOSFET's fourth name is its bulk node, even if a model is called the same, unless that is a VDMOS.
        const Definition* found = place.scope.find(Kind::model, name);
        if (found != nullptr && (rule.letter != 'm' || skipped > 0 || holds(found->card.text, "vdmos"))) {
            tokens = rest;
            return text + " " + need(*found, place.card).name;
        }
        if (rule.nodes_before_model >= 0) {
            text += " " + node(name, place.card);
            const bool number = name.find_first_not_of("0123456789.") == std::string::npos;
            likeliest = likeliest.empty() || (!number && !listed(rule.keywords, name)) ? name : likeliest;
        }
    }
    if (!likeliest.empty()) {
        refuse_missing(place.card, likeliest);
    } else if (rule.nodes_before_model >= 0) {
        refuse_form(place.card);
    }
    return {};
}

void Extractor::refuse(const Card& card, Message message) {
    if (!fault_) {
        fault_ = Problem{std::move(message), std::string(file_key), card.line};
    }
}

void Extractor::refuse_form(const Card& card) {
    refuse(card, {Text::tr("This line of the model cannot be read: {0}"), {excerpt(card.text)}});
}

void Extractor::refuse_word(const Card& card, std::string_view word) {
    const Message message{Text::tr("“{0}” is not accepted in this line of the model."), {excerpt(word)}};
    refuse(card, listed("rser rpar cpar lser", word)
                     ? message.then(Text::tr("Only LTspice knows it. Use the maker's model for PSpice."))
                     : message);
}

void Extractor::refuse_missing(const Card& card, std::string_view name) {
    Message message{Text::tr("The model needs “{0}”, which the file does not define."), {excerpt(name)}};
    if (library_.top().encrypted_line != 0) {
        message = message.then(encrypted());
    } else if (library_.include_line != 0) {
        message = message.then(
            {Text::tr("Line {0} refers to another file, which is never read. Copy the definition into this one."),
             {std::to_string(library_.include_line)}});
    }
    refuse(card, std::move(message));
}

} // namespace sb::maker
