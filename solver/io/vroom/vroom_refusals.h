#pragma once

#include "solver/io/findings.h"
#include "solver/io/json/json_field.h"

#include <fmt/format.h>

#include <set>

namespace paretour {

/// Collects the keys of a VROOM problem that the model does not support, so that one error names
/// them all.
class VroomRefusals {
public:
    /// Each key is named once, at the first place where it is refused.
    void addIf(bool isRefused, const JsonField& holder, const std::string& key,
               std::string_view feature) {
        if (isRefused && keys_.insert(key).second) {
            findings_.addFault(holder.place(),
                               fmt::format("VROOM's \"{}\" is not supported ({})", key, feature));
        }
    }

    void throwIfAny() const { findings_.throwFaults(); }

private:
    Findings findings_;
    std::set<std::string> keys_;
};

} // namespace paretour
