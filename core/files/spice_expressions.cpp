#include "core/files/spice_extractor.hpp"
#include "core/files/text_file.hpp"
#include "core/units/strings.hpp"

namespace sb::maker {
namespace {

bool opens(const Token& token) {
    return token == "(" || token == "{";
}

bool closes(const Token& token) {
    return token == ")" || token == "}";
}

/// As opposed to a number such as `.5`.
bool is_dot_word(const Token& token) {
    return token.text.starts_with('.') && (token.text.size() == 1 || !is_digit(token.text[1]));
}

/// The index of the bracket that closes the first token; the size if there is none.
std::size_t closing_bracket(Tokens tokens) {
    int depth = 0;
    for (std::size_t i = 0; i < tokens.size(); ++i) {
        depth += opens(tokens[i]) ? 1 : closes(tokens[i]) ? -1 : 0;
        if (depth == 0) {
            return (tokens.front() == "(") == (tokens[i] == ")") ? i : tokens.size();
        }
    }
    return tokens.size();
}

std::vector<Tokens> split_arguments(Tokens tokens) {
    std::vector<Tokens> arguments;
    std::size_t start = 0;
    for (std::size_t i = 0; i < tokens.size(); ++i) {
        if (opens(tokens[i])) {
            i += closing_bracket(tokens.subspan(i));
        } else if (tokens[i] == ",") {
            arguments.push_back(tokens.subspan(start, i - start));
            start = i + 1;
        }
    }
    if (!tokens.empty()) {
        arguments.push_back(tokens.subspan(start));
    }
    return arguments;
}

/// How often ngspice copies the arguments of a function that its PSpice mode defines as a macro.
double built_in_copies(std::string_view function, std::size_t argument) {
    if (function == "limit") {
        return argument == 0 ? 2 : 3;
    }
    return argument == 0 && listed("pwrs int", function) ? 2 : 1;
}

} // namespace

std::vector<Token> Extractor::checked_tokens(const Card& card) {
    if (card.text.size() > longest_card) {
        refuse(card, Text::tr("This line of the model is too long."));
        return {};
    }
    std::vector<Token> tokens = tokenize(card.text);
    if (const std::string_view first = tokens.front().text;
        first.starts_with('.') && !listed(".subckt .model .param .func", first)) {
        refuse(card, {Text::tr("“{0}” is not accepted in a model. Only circuit lines pass to ngspice."),
                      {excerpt(first)}});
    }
    int depth = 0;
    for (const Token& token : tokens) {
        const char first = token.text.front();
        depth = std::max(0, depth + (opens(token) ? 1 : closes(token) ? -1 : 0));
        if (static_cast<unsigned char>(first) < 0x20U || first == '\x7F') {
            refuse(card, Text::tr("This line of the model holds a control character."));
        } else if (token.text.find_first_not_of(allowed_characters) != std::string_view::npos ||
                   (is_dot_word(token) && &token != tokens.data())) {
            refuse_word(card, token.text);
        } else if (depth > deepest_nesting) {
            refuse(card, Text::tr("The model is nested too deeply."));
        }
    }
    return tokens;
}

std::string Extractor::node(const std::string& name, const Card& card) {
    if (name.empty()) {
        refuse_form(card);
    } else if (name.starts_with('.') || name.find_first_not_of(node_characters) != std::string::npos) {
        refuse_word(card, name);
    }
    return name;
}

std::string Extractor::nodes(int number, Tokens& tokens, const Card& card) {
    std::string text;
    for (int i = 0; i < number; ++i) {
        text += " " + node(take_name(tokens), card);
    }
    return text;
}

std::string Extractor::parameters(Tokens tokens, const Place& place) {
    std::string text;
    for (const Assignment& each : assignments(tokens)) {
        if (each.name == "file" || each.name.find('.') != std::string_view::npos) {
            refuse_word(place.card, each.name);
        }
        text += " " + std::string(each.name) + "=" + braced(each.value, place);
    }
    if (text.empty()) {
        refuse_form(place.card);
    }
    return text;
}

std::string Extractor::settings(const ElementRule& rule, Tokens tokens, const Place& place) {
    std::string text;
    for (bool first = true; !tokens.empty() && !fault_; first = false) {
        const Token token = tokens.front();
        const bool assigned = tokens.size() > 1 && tokens[1] == "=";
        const bool keyword = listed(rule.keywords, token.text);
        text += first || (token.spaced && !text.ends_with("value=")) ? " " : "";
        if (token == "{") {
            text += braced(take_group(tokens, place.card), place);
        } else if (keyword && assigned && listed("v i value vol cur", token.text)) {
            // The expression needs no braces, and then reaches to the next setting.
            std::size_t end = 2;
            while (end < tokens.size() && (end + 1 == tokens.size() || tokens[end + 1] != "=")) {
                ++end;
            }
            pspice_ = pspice_ || token == "value";
            text += std::string(token.text) + "=" + braced(tokens.subspan(2, end - 2), place);
            tokens = tokens.subspan(end);
        } else {
            if (keyword && (assigned || place.scope.find(Kind::parameter, token.text) == nullptr)) {
                pspice_ = pspice_ || listed(pspice_keywords, token.text);
                text.append(token.text).append(token == "value" ? "=" : "");
            } else if (token.is_name() && !assigned && token != "file") {
                text += braced(tokens.first(1), place);
            } else if (token.is_name() || token.text.find_first_of("*/^}<>!&|?:") != std::string_view::npos) {
                refuse_word(place.card, token.text);
            } else {
                text += token.text;
            }
            place.cost.tokens += 1;
            tokens = tokens.subspan(1);
        }
    }
    return text;
}

std::string Extractor::braced(Tokens tokens, const Place& place) {
    while (!tokens.empty() && tokens.front() == "{" && closing_bracket(tokens) + 1 == tokens.size()) {
        tokens = tokens.subspan(1, tokens.size() - 2);
    }
    if (tokens.empty()) {
        refuse_form(place.card);
    }
    return "{" + expression(tokens, place, 1) + "}";
}

std::string Extractor::expression(Tokens tokens, const Place& place, double copies) {
    std::string text;
    ++depth_;
    while (!tokens.empty() && !fault_) {
        const Token token = tokens.front();
        text += token.spaced && !text.empty() ? " " : "";
        place.cost.tokens += copies;
        if (opens(token)) {
            text += "(" + expression(take_group(tokens, place.card), place, copies) + ")";
            continue;
        }
        tokens = tokens.subspan(1);
        if (closes(token) || token == "=") {
            refuse_form(place.card);
        } else if (!token.is_name()) {
            text += token.text;
        } else if (!tokens.empty() && tokens.front() == "(") {
            text += call(token.text, take_group(tokens, place.card), place, copies);
        } else {
            text += value(token.text, place, copies);
        }
    }
    --depth_;
    return text;
}

std::string Extractor::call(std::string_view name, Tokens inside, const Place& place, double copies) {
    std::vector<std::string> arguments;
    if (name == "v" || name == "i") {
        for (Tokens argument : split_arguments(inside)) {
            arguments.push_back(node(take_name(argument), place.card));
            if (!argument.empty()) {
                refuse_form(place.card);
            }
        }
        return std::string(name) + "(" + joined(arguments, ",") + ")";
    }
    const std::vector<Tokens> given = split_arguments(inside);
    const Definition* own = place.scope.find(Kind::function, name);
    const Written* written = own == nullptr ? nullptr : &need(*own, place.card);
    if (written != nullptr) {
        place.cost.tokens += copies * written->cost.tokens;
        if (given.size() != written->cost.copies.size()) {
            refuse(place.card, {Text::tr("“{0}” is given the wrong number of arguments."), {excerpt(name)}});
        }
    } else if (listed(pspice_functions, name)) {
        pspice_ = true;
    } else if (!listed(built_in_functions, name)) {
        refuse_missing(place.card, name);
    }
    for (std::size_t i = 0; i < given.size() && !fault_; ++i) {
        const double each = written == nullptr ? built_in_copies(name, i) : std::max(1.0, written->cost.copies[i]);
        arguments.push_back(expression(given[i], place, copies * each));
    }
    // ngspice knows PSpice's other name for atan in parameters, but not in sources.
    const std::string_view built_in = name == "arctan" ? "atan" : name;
    return (written == nullptr ? std::string(built_in) : written->name) + "(" + joined(arguments, ",") + ")";
}

std::string Extractor::value(std::string_view name, const Place& place, double copies) {
    const auto argument = std::find(place.arguments.begin(), place.arguments.end(), name);
    if (argument != place.arguments.end()) {
        place.cost.copies[argument - place.arguments.begin()] += copies;
    } else if (const Definition* found = place.scope.find(Kind::parameter, name)) {
        if (found->owner == &library_.top()) {
            return need(*found, place.card).name;
        }
    } else if (listed(pspice_values, name)) {
        pspice_ = true;
    } else if (!listed(built_in_values, name)) {
        inherited_parameters_.try_emplace(std::string(name), &place.card);
    }
    return std::string(name);
}

Tokens Extractor::take_group(Tokens& tokens, const Card& card) {
    const std::size_t end = closing_bracket(tokens);
    if (end == tokens.size()) {
        refuse(card, Text::tr("The brackets in this line of the model do not match."));
        tokens = {};
        return {};
    }
    const Tokens inside = tokens.subspan(1, end - 1);
    tokens = tokens.subspan(end + 1);
    return inside;
}

} // namespace sb::maker
