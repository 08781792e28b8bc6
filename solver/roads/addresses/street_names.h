#pragma once

#include "solver/roads/addresses/gazetteer.h"
#include "solver/roads/addresses/name_keys.h"

#include <unordered_map>

namespace paretour::addresses {

/// How well some words name a street. The best comes first.
enum class NameFit : std::uint8_t {
    Same,      ///< They differ only in case, accents, abbreviations and particles.
    Shortened, ///< "Via G. Verdi" or "Via Verdi" for "Via Giuseppe Verdi".
    Mistyped,  ///< They have one error, which is unlikely to make another real name.
    Similar    ///< They may well name another street.
};

/// Finds streets by their names.
class StreetNames {
public:
    struct Name {
        std::string spelled;
        std::string shortened;
        std::string literal; ///< Letter for letter, as typing errors need it.
        NameParts parts;
        std::size_t wordCount = 0;
        std::vector<int> streets;
    };
    struct Hit {
        const Name* name = nullptr;
        NameFit fit = NameFit::Same;
    };

    explicit StreetNames(std::span<const Street> streets);

    [[nodiscard]] std::vector<Hit> same(Words words) const;
    /// Returns the names that fit in the other ways. This takes much longer.
    [[nodiscard]] std::vector<Hit> resembling(Words words) const;

private:
    /// A key with the set of its letters, which rules out most keys at a glance.
    struct Fingerprint {
        std::uint64_t letters = 0;
        int name = 0;
    };

    void add(const std::string& text, int street, std::unordered_map<std::string, int>& byText);
    [[nodiscard]] std::vector<int> withLettersLike(const Name& typed) const;

    std::vector<Name> names_;
    std::unordered_map<std::string, std::vector<int>> byKey_;
    std::unordered_map<std::string, std::vector<int>> byLastWord_;
    std::vector<std::vector<Fingerprint>> byLength_;
};

/// Returns nothing for a name without letters, and else the name itself and each language's part of
/// a name such as "Bolzano - Bozen".
[[nodiscard]] std::vector<std::vector<Word>> readingsOfName(std::string_view name);

} // namespace paretour::addresses
