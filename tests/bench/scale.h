#pragma once

namespace paretour::bench {

/// Prints how soon the first plan comes, how soon a stop takes effect, the pace on one and two
/// threads and the memory, on random instances of growing size.
void runScale(double seconds);

} // namespace paretour::bench
