#include "ui/text/formula.hpp"

#include "core/networks/registry.hpp"
#include "ui/text/wording.hpp"

namespace sb::ui {
namespace {

/// Where the comma is the decimal point, a semicolon separates the arguments of a function.
QString with_separators(std::string_view formula) {
    return decimal_comma() ? qt(formula).replace(", ", "; ") : qt(formula);
}

} // namespace

std::optional<Measure> symbol_value(const Evaluation& evaluation, std::string_view symbol) {
    for (const auto& [name, value] : evaluation.symbols) {
        if (name == symbol) {
            return value;
        }
    }
    for (const Value& value : evaluation.values) {
        if (value.equation.symbol == symbol) {
            return value.result;
        }
    }
    if (const Part* part = evaluation.find_part(symbol); part != nullptr && part->value) {
        return part->value;
    }
    for (const FieldSpec* field : all_fields()) {
        if (field->symbol == symbol) {
            return evaluation.design.measure(*field);
        }
    }
    return std::nullopt;
}

QString formula_in_symbols(const Equation& equation) {
    return equation.formula.empty()
               ? QString()
               : qt(equation.symbol) + " = " + with_separators(equation.formula).remove('{').remove('}');
}

QString formula_in_numbers(const Evaluation& evaluation, const Equation& equation) {
    QString text = with_separators(equation.formula);
    for (qsizetype open = text.indexOf('{'); open >= 0; open = text.indexOf('{', open)) {
        const qsizetype close = text.indexOf('}', open);
        const Measure value =
            symbol_value(evaluation, text.mid(open + 1, close - open - 1).toStdString()).value_or(Measure{});
        QString number = spell(value, 5);
        if (value.value < 0.0 || (text.mid(close + 1, 1) == "²" && number.contains(' '))) {
            number = '(' + number + ')';
        }
        text.replace(open, close - open + 1, number);
    }
    return text.replace("·", " · ").replace("/", " / ");
}

} // namespace sb::ui
