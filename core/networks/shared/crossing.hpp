#pragma once

#include <cmath>

namespace sb {

/// Where `holds` turns from true to false between two positive quantities or numbers, by bisection on a logarithmic
/// scale. `inside` may be the larger one. The result is on the side where it holds, if it holds anywhere.
template <class Q, class Predicate>
[[nodiscard]] Q last_that_holds(Q inside, Q outside, Predicate holds, int steps = 28) {
    if (holds(outside)) {
        return outside;
    }
    for (int step = 0; step < steps; ++step) {
        const Q middle = inside * std::sqrt(static_cast<double>(outside / inside));
        (holds(middle) ? inside : outside) = middle;
    }
    return inside;
}

} // namespace sb
