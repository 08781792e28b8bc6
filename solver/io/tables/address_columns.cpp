#include "solver/io/tables/address_columns.h"

#include "solver/io/tables/address_text.h"
#include "solver/io/tables/cell_parsing.h"
#include "solver/io/tables/column_guess.h"
#include "solver/io/words/tokens.h"

#include <fmt/format.h>

#include <algorithm>

namespace paretour {
namespace {

constexpr auto partsOfAddress = std::to_array<std::pair<Field, Term>>({
    {Field::Postcode, Term::Postcode},
    {Field::Town, Term::Town},
    {Field::Country, Term::Country},
    {Field::HouseNumber, Term::House},
});

bool hasFigure(std::string_view text) {
    return text.find_first_of("0123456789") != std::string_view::npos;
}

bool mayBeStreet(std::string_view text) {
    return text.find('@') == std::string_view::npos &&
           std::ranges::count_if(text, [](unsigned char byte) { return byte >= 'A'; }) > 2;
}

bool mayBeHouseNumber(std::string_view text) {
    constexpr std::size_t longest = 10;
    return hasFigure(text) && text.size() <= longest;
}

/// Whether it has a town or a postcode too, which a name such as "Branch 12 North" has not.
bool looksLikeWholeAddress(std::string_view text) {
    const auto isPostcode = [](const std::string& token) {
        return token.size() > 3 && hasFigure(token);
    };
    return looksLikeAddress(text) && (text.find(',') != std::string_view::npos ||
                                      std::ranges::any_of(tokensOf(text), isPostcode));
}

class AddressGuesser {
public:
    AddressGuesser(Table& table, const ColumnChoices& choices, std::string_view option,
                   Findings& findings)
        : table_(&table), choices_(&choices), option_(option), findings_(&findings) {}

    void run() {
        if (!choices_->contains(Field::Address) && !table_->has(Field::Address)) {
            findByTitle();
        }
        if (!choices_->contains(Field::Address) && !table_->has(Field::Address)) {
            findByCells();
        }
        if (!table_->has(Field::Address)) {
            return;
        }
        for (const auto& [field, term] : partsOfAddress) {
            if (!choices_->contains(field) && !table_->has(field)) {
                findPart(field, term);
            }
        }
        if (tookLabel_) {
            for (const Field field : {Field::Id, Field::Name}) {
                guessColumns(*table_, {&infoOf(stopFields(), field), 1}, *choices_, option_,
                             *findings_);
            }
        }
    }

private:
    [[nodiscard]] bool isFree(int index) const {
        const Column& column = table_->columns[index];
        return !column.isBlank && !column.isChosen &&
               (!column.field || column.field == Field::Id || column.field == Field::Name);
    }

    [[nodiscard]] double shareOf(int column, bool (*test)(std::string_view)) const {
        const std::vector<const Cell*> cells = table_->sampleOf(column);
        const auto count =
            std::ranges::count_if(cells, [&](const Cell* cell) { return test(cell->content()); });
        return static_cast<double>(count) /
               static_cast<double>(std::max<std::size_t>(1, cells.size()));
    }

    void take(int index, Field field) {
        Column& column = table_->columns[index];
        tookLabel_ = tookLabel_ || column.field;
        column.field = field;
        column.guessedAs = {};
        column.isAlsoExtra = true;
    }

    void warn(int column, const std::string& doubt) const {
        findings_->warnings.push_back(
            fmt::format("{} is read as 'address', though {}; choose the column to confirm that{}",
                        table_->place(column), doubt, choiceHint(option_, "address")));
    }

    void findByTitle() {
        // Of two titles that fit equally well, the column with the house numbers comes first.
        std::vector<std::tuple<int, bool, int>> fitting;
        for (int index = 0; index < std::ssize(table_->columns); ++index) {
            const std::optional<int> rank =
                addressRankOf(table_->columns[index].title, Term::Address);
            if (isFree(index) && rank && shareOf(index, mayBeStreet) > 0.5) {
                fitting.emplace_back(*rank, shareOf(index, hasFigure) < 0.5, index);
            }
        }
        if (fitting.empty()) {
            return;
        }
        std::ranges::sort(fitting);
        const auto [rank, lacksNumbers, column] = fitting.front();
        take(column, Field::Address);
        if (fitting.size() > 1 && std::get<0>(fitting[1]) == rank &&
            !repeats(column, std::get<2>(fitting[1]))) {
            warn(column,
                 excerpt(table_->columns[std::get<2>(fitting[1])].name) + " could be it too");
        } else if (rank >= doubtfulAddressRank && table_->rows.size() > 1 &&
                   !table_->columns[column].title.phrase.mentions(Term::Depot)) {
            warn(column, "it may not be where the vehicles go");
        }
    }

    /// Whether each cell of `column` contains the one in `other`.
    [[nodiscard]] bool repeats(int column, int other) const {
        return std::ranges::all_of(table_->rows, [&](const Row* row) {
            return (*row)[column].text.find((*row)[other].content()) != std::string::npos;
        });
    }

    void findByCells() {
        const bool isAlone = std::ranges::count(table_->columns, false, &Column::isBlank) == 1;
        const bool hasHeader = table_->header->width() > 0;
        for (int index = 0; index < std::ssize(table_->columns); ++index) {
            const Column& column = table_->columns[index];
            if (!isFree(index) || column.title.phrase.mentions(Term::Note | Term::Id) ||
                shareOf(index, isAlone || !hasHeader ? looksLikeAddress : looksLikeWholeAddress) <=
                    2.0 / 3) {
                continue;
            }
            take(index, Field::Address);
            if (hasHeader) {
                warn(index, "its title does not say so");
            } else if (!isAlone) {
                warn(index, "there is no header, and other columns may belong to the address");
            }
            return;
        }
    }

    void findPart(Field field, Term term) {
        const int street = table_->columnOf(Field::Address);
        const int streetRank =
            addressRankOf(table_->columns[street].title, Term::Address).value_or(1);
        std::vector<std::tuple<int, int, int>> fitting;
        for (int index = 0; index < std::ssize(table_->columns); ++index) {
            const Title& title = table_->columns[index].title;
            std::optional<int> rank = addressRankOf(title, term);
            // "No" before the street is more likely the row's number, if it is the first column.
            const bool isBeside = index == street + 1 || (index == street - 1 && index > 0);
            if (field == Field::HouseNumber && isBeside && title.phrase.means(Term::Number) &&
                shareOf(street, hasFigure) < 0.5) {
                rank = 2;
            }
            if (isFree(index) && rank && (*rank < doubtfulAddressRank || *rank == streetRank) &&
                (field != Field::HouseNumber || shareOf(index, mayBeHouseNumber) > 0.5) &&
                (field != Field::Town || shareOf(index, mayBeStreet) > 0.5)) {
                fitting.emplace_back(*rank == streetRank ? -1 : *rank, std::abs(index - street),
                                     index);
            }
        }
        if (!fitting.empty()) {
            take(std::get<2>(std::ranges::min(fitting)), field);
        }
    }

    Table* table_;
    const ColumnChoices* choices_;
    std::string_view option_;
    Findings* findings_;
    bool tookLabel_ = false;
};

/// Returns the text's tokens with a space before and after each, so that whole words can be found.
std::string spacedTokens(std::string_view text) {
    return fmt::format(" {} ", fmt::join(tokensOf(text), " "));
}

/// Returns the cell with its line breaks as commas.
std::string onOneLine(const Cell& cell) {
    std::string text;
    for (const char letter : cell.content()) {
        if (letter != '\n' && letter != '\r') {
            text += letter;
        } else if (!text.ends_with(", ")) {
            text += text.ends_with(',') ? " " : ", ";
        }
    }
    return text;
}

/// Returns the cell for the address, with the house number if that has a column of its own.
std::string numberedStreetIn(const Table& table, const Row& row) {
    std::string street = onOneLine(table.cell(row, Field::Address));
    const std::string_view number = table.cell(row, Field::HouseNumber).content();
    const std::size_t end = std::min(street.find(','), street.size());
    const std::string words = spacedTokens(street.substr(0, end));
    if (street.empty() || !hasFigure(number) || words.starts_with(spacedTokens(number)) ||
        words.ends_with(spacedTokens(number))) {
        return street;
    }
    return table.columnOf(Field::HouseNumber) < table.columnOf(Field::Address)
               ? fmt::format("{} {}", number, street)
               : street.insert(end, fmt::format(" {}", number));
}

} // namespace

bool isAddressField(Field field) {
    return field == Field::Address ||
           std::ranges::count(partsOfAddress, field, &std::pair<Field, Term>::first) > 0;
}

void guessAddressColumns(Table& table, const ColumnChoices& choices, std::string_view option,
                         Findings& findings) {
    AddressGuesser(table, choices, option, findings).run();
}

std::string streetAddressIn(const Table& table, const Row& row) {
    const std::string street = numberedStreetIn(table, row);
    const std::string first = street.substr(0, street.find(','));
    // The number may have a comma before or after it, as in "Via Roma, 12".
    return hasFigure(first) && mayBeStreet(first) ? first : street;
}

std::string addressIn(const Table& table, const Row& row) {
    std::string address = numberedStreetIn(table, row);
    if (meansNoLimit({address})) {
        return {};
    }
    // A part that the cell has already is not repeated. The "London" of "4 London Road" and the
    // "Lyon" of "4 rue de Lyon" are no towns, unlike that of "Mill Lane 4 Averley".
    const std::string whole = spacedTokens(address);
    const std::string rest =
        spacedTokens(address.substr(std::min(address.find(','), address.size())));
    bool followsPostcode = false;
    for (const Field field : {Field::Postcode, Field::Town, Field::Country}) {
        const std::string part = onOneLine(table.cell(row, field));
        const std::string words = spacedTokens(part);
        const bool endsWithPart =
            whole.ends_with(words) && hasFigure(whole) && !hasFigure(whole.substr(0, 2));
        const bool isNew =
            !trimmed(words).empty() && rest.find(words) == std::string::npos && !endsWithPart;
        if (isNew) {
            address.append(followsPostcode && field == Field::Town ? " " : ", ").append(part);
        }
        followsPostcode = isNew && field == Field::Postcode;
    }
    return address;
}

} // namespace paretour
