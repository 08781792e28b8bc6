#include "solver/io/tables/address_text.h"

#include "solver/io/tables/cell_parsing.h"
#include "solver/io/tables/header.h"
#include "solver/io/words/tokens.h"
#include "solver/text/numbers.h"

#include <algorithm>
#include <ranges>

namespace paretour {
namespace {

constexpr Terms addressParts =
    Term::Address | Term::House | Term::Postcode | Term::Town | Term::Country;

bool isFigures(const std::string& token) {
    return token.find_first_not_of("0123456789") == std::string::npos;
}

bool meansAddressLine(const Word& word) {
    return offsetInList("line zeile ligne linea linha regel riga", word.text).has_value();
}

bool isAddressTitle(const Cell& cell) {
    return addressRankOf(Title(cell.text), Term::Address).has_value();
}

std::string lineOf(const Row& row) {
    std::string line;
    for (const Cell& cell : row.cells) {
        line.append(cell.empty() || line.empty() ? "" : ", ").append(cell.content());
    }
    return line;
}

/// Whether the test holds for more than two thirds of the rows.
template <typename Test>
bool holdsForMost(std::span<const Row> rows, const Test& test) {
    return 3 * std::ranges::count_if(rows, test) > 2 * std::ssize(rows);
}

/// A cell of an address can be a house number or a postcode, but not a coordinate.
bool hasCoordinateCells(const Row& row) {
    const auto isNumber = [](const Cell& cell) { return parseNumber(cell.content()).has_value(); };
    const auto isFraction = [&](const Cell& cell) {
        return isNumber(cell) && !isFigures(cell.text);
    };
    return std::ranges::count_if(row.cells, isNumber) > 1 ||
           std::ranges::any_of(row.cells, isFraction);
}

} // namespace

std::optional<int> addressRankOf(const Title& title, Term part) {
    using enum Term;
    const Phrase& phrase = title.phrase;
    constexpr Terms owners = Customer | Order | Place | Stop | Delivery | To;
    constexpr Terms otherOwners = Depot | From | Pickup | Money;
    // "Address 1" is a title, and "Main Street 1" is an address.
    const bool isNumbered = phrase.mentions(Numeral);
    const Terms allowed = owners | otherOwners | addressParts | Name | Number |
                          (part == Postcode || part == Country ? Terms(Id) : Terms()) |
                          (isNumbered ? Terms() : Terms(Filler));
    const auto isForeign = [&](const Word& word) {
        const bool isFirstLine = word.text == "1" && &word != phrase.words.data();
        return !word.terms.hasAny(allowed) && !isFirstLine && !meansAddressLine(word) &&
               (isNumbered || !word.terms.empty());
    };
    const bool isNamed = phrase.mentions(part) ||
                         (part == House && phrase.mentions(Address) && phrase.mentions(Number));
    if (!isNamed || std::ranges::any_of(phrase.words, isForeign)) {
        return std::nullopt;
    }
    const auto isOthers = [&](const Word& word) {
        return word.terms.hasAny(otherOwners) && !word.terms.hasAny(addressParts | Filler);
    };
    return std::ranges::any_of(phrase.words, isOthers) ? doubtfulAddressRank
           : phrase.mentions(Delivery | To)            ? 0
           : phrase.isKnown()                          ? 1
                                                       : 2;
}

bool looksLikeAddress(std::string_view text) {
    if (text.size() > Phrase::mostBytes || text.find_first_of(":=@<{") != std::string_view::npos ||
        dateOf(text)) {
        return false;
    }
    const std::vector<std::string> tokens = tokensOf(text);
    const auto figures = std::ranges::count_if(tokens, isFigures);
    std::size_t letters = 0;
    for (const std::string& token : tokens) {
        letters += isFigures(token) ? 0 : letterCount(token);
    }
    if (figures == 0 || figures > 4 || letters < 4) {
        return false;
    }
    // A label such as "Customer 12" has only known words.
    const Phrase phrase(text);
    return !phrase.isKnown() || phrase.mentions(Term::Address) ||
           (isFigures(tokens.front()) && tokens.size() > 2);
}

bool beginsWithAddress(std::span<const Row> rows) {
    const Row& first = rows.front();
    const auto holdsAddresses = [&](int column) {
        const auto hasOne = [&](const Row& row) { return looksLikeAddress(row[column].text); };
        return hasOne(first) && holdsForMost(rows, hasOne);
    };
    return std::ranges::any_of(std::views::iota(0, std::min(first.width(), maxTableColumns)),
                               holdsAddresses) &&
           std::ranges::none_of(first.cells, isAddressTitle);
}

bool isAddressList(const Sheet& sheet) {
    const std::span<const Row> top = topOf(sheet);
    if (sheet.separator != ',' || top.size() < 2 || top.front().width() > maxTableColumns) {
        return false;
    }
    const Row& first = top.front();
    const auto isAddress = [](const Row& row) {
        return !hasCoordinateCells(row) && looksLikeAddress(lineOf(row));
    };
    if (first.width() == 1 && isAddressTitle(first[0])) {
        // The line may be the heading of a table that has its own header below.
        return fieldsIn(sheet, stopFields()).size() < 2 &&
               std::ranges::none_of(
                   top[1].cells,
                   [&](const Cell& cell) {
                       return top[1].width() > 1 && Phrase(cell.text).means(Term::Address);
                   });
    }
    return isAddress(first) && holdsForMost(top, isAddress) &&
           std::ranges::none_of(first.cells, isAddressTitle) &&
           fieldsIn(sheet, stopFields()).size() < 2;
}

Sheet withAddressesWhole(Sheet sheet) {
    if (isAddressList(sheet)) {
        for (Row& row : sheet.rows) {
            row.cells = {{lineOf(row)}};
        }
    }
    return sheet;
}

} // namespace paretour
