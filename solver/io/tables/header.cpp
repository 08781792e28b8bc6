#include "solver/io/tables/header.h"

#include "solver/io/tables/address_text.h"
#include "solver/io/tables/cell_parsing.h"
#include "solver/io/text.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <ranges>

namespace paretour {
namespace {

bool isPlainNumber(const Cell& cell) {
    const ParsedNumber parsed = parseCell(cell);
    return parsed.exists() && parsed.unit.empty();
}

std::vector<std::string> titlesOf(const Row& row) {
    std::vector<std::string> titles;
    titles.reserve(row.cells.size());
    for (const Cell& cell : row.cells) {
        titles.emplace_back(cell.content());
    }
    return titles;
}

/// Each title counts only for its likeliest field. A title with unknown words counts only as a
/// latitude or a longitude.
std::set<Field> fieldsNamedBy(const std::vector<std::string>& titles, Fields fields) {
    std::set<Field> named;
    for (const std::string& text : titles | std::views::take(maxTableColumns)) {
        if (text.empty() || isPlainNumber({text})) {
            continue;
        }
        const Title title(text);
        std::vector<std::pair<TitleRank::Fit, Field>> fits;
        for (const FieldInfo& field : fields) {
            const std::optional<TitleRank> rank = rankOf(title, field);
            if (rank && (rank->fit != TitleRank::Fit::SomeWords || field.value == Field::Lat ||
                         field.value == Field::Lon)) {
                fits.emplace_back(rank->fit == TitleRank::Fit::VagueKey ? TitleRank::Fit::Key
                                                                        : rank->fit,
                                  field.value);
            }
        }
        if (!fits.empty()) {
            named.insert(std::ranges::min(fits).second);
        }
    }
    return named;
}

/// Whether the row has so many numbers that it is data, even if a cell such as "Depot" looks like a
/// title.
bool holdsData(const Row& row) {
    const auto isFraction = [](const Cell& cell) {
        const double value = parseCell(cell).likeliest();
        return isPlainNumber(cell) && value != std::floor(value);
    };
    return std::ranges::count_if(row.cells, isFraction) > 1 ||
           (row.filledCount() > 1 &&
            std::ranges::count_if(row.cells, isPlainNumber) == row.filledCount());
}

/// An upper title counts for the columns to its right, as a merged cell does.
std::vector<std::string> joinedTitles(const Row& upper, const Row& lower) {
    std::vector<std::string> titles;
    std::string above;
    for (int column = 0; column < std::max(upper.width(), lower.width()); ++column) {
        const std::string own(lower[column].content());
        above = upper[column].empty() && !own.empty() ? above : upper[column].content();
        titles.emplace_back(trimmed(above == own ? own : fmt::format("{} {}", above, own)));
    }
    return titles;
}

bool mayBeOneHeader(const Row& upper, const Row& lower) {
    const auto hasDigits = [](const Cell& cell) {
        return isPlainNumber(cell) || cell.text.find(':') != std::string::npos;
    };
    return lower.number == upper.number + 1 && upper.filledCount() > 1 && lower.filledCount() > 1 &&
           std::ranges::none_of(lower.cells, hasDigits) &&
           std::ranges::none_of(upper.cells, hasDigits) &&
           std::ranges::any_of(std::views::iota(1, lower.width()), [&](int column) {
               return upper[column].empty() && !lower[column].empty();
           });
}

/// Puts the title from the row above before vague titles, so that "from" and "to" under "Lunch
/// break" are not read as a window. It does so if the upper title is about something other than a
/// delivery, or if the lower title occurs twice.
void qualifyTitles(std::vector<std::string>& titles, const Row& upper) {
    using enum Term;
    const auto kindOf = [](const std::string& title) {
        const Phrase phrase(title);
        for (const Terms kind : {From | To | Start | End | Time | timeUnits, Latitude | Longitude,
                                 Quantity | Weight | Volume | Pallets | Parcels | loadUnits}) {
            if (phrase.means(kind)) {
                return kind;
            }
        }
        return Terms();
    };
    const std::vector<std::string> own = titles;
    std::string above;
    for (int column = 1; column < std::min<int>(maxTableColumns, static_cast<int>(own.size()));
         ++column) {
        const Terms kind = kindOf(own[column]);
        if (!upper[column].empty() || kind != kindOf(own[column - 1])) {
            above = upper[column].content();
        }
        if (!kind.empty() && !above.empty() && above != own[column] &&
            (Phrase(above).mentions(Break | Pickup | Restriction | Result) ||
             std::ranges::count(own, own[column]) > 1)) {
            titles[column] = fmt::format("{} {}", above, own[column]);
        }
    }
}

} // namespace

std::span<const Row> topOf(const Sheet& sheet) {
    constexpr std::size_t mostRows = 50;
    return std::span(sheet.rows).first(std::min(sheet.rows.size(), mostRows));
}

Header headerOf(const Sheet& sheet, Fields fields, const ColumnChoices& choices) {
    const std::span<const Row> top = topOf(sheet);
    const auto at = [&](const Row& row, std::vector<std::string> titles) {
        return Header{&row, std::move(titles), {&row + 1, std::to_address(sheet.rows.end())}};
    };
    const auto scoreOf = [&](const Header& header) {
        const auto isInRow = [&](const std::string& chosen) {
            return !chosen.empty() && std::ranges::count(header.titles, chosen) > 0;
        };
        const std::ptrdiff_t named = std::ssize(fieldsNamedBy(header.titles, fields));
        const std::ptrdiff_t figures = std::ranges::count_if(header.row->cells, isPlainNumber);
        return (figures >= named ? 0 : named) +
               std::ranges::count_if(choices | std::views::values, isInRow);
    };
    const int fullest = std::ranges::max(top | std::views::transform(&Row::filledCount));
    const Row& firstFull =
        *std::ranges::find_if(top, [&](const Row& row) { return 2 * row.filledCount() > fullest; });
    Header best = at(firstFull, titlesOf(firstFull));
    std::ptrdiff_t bestScore = 1;
    const auto consider = [&](Header header) {
        if (const std::ptrdiff_t score = scoreOf(header); score > bestScore) {
            best = std::move(header);
            bestScore = score;
        }
    };
    for (const Row& row : top) {
        consider(at(row, titlesOf(row)));
    }
    const Row* const single = best.row;
    for (const Row& lower : top.subspan(1)) {
        const Row& upper = *(&lower - 1);
        if ((&upper == single || &lower == single) && mayBeOneHeader(upper, lower)) {
            consider(at(lower, joinedTitles(upper, lower)));
        }
    }
    if (best.row != top.data() && (best.row - 1)->number + 1 == best.row->number &&
        best.titles == titlesOf(*best.row)) {
        qualifyTitles(best.titles, *(best.row - 1));
    }
    if (bestScore == 1 &&
        (holdsData(firstFull) || beginsWithAddress({&firstFull, std::to_address(top.end())}))) {
        static const Row none{1, {}};
        return {&none,
                std::vector<std::string>(std::max(fullest, firstFull.width())),
                {&firstFull, std::to_address(sheet.rows.end())}};
    }
    return best;
}

std::set<Field> fieldsIn(const Sheet& sheet, Fields fields) {
    return sheet.rows.empty() ? std::set<Field>()
                              : fieldsNamedBy(headerOf(sheet, fields, {}).titles, fields);
}

} // namespace paretour
