#include "solver/io/words/dates.h"

#include "solver/io/words/tokens.h"
#include "solver/io/words/vocabulary.h"

#include <fmt/format.h>
#include <unicode/dtfmtsym.h>

#include <chrono>
#include <map>
#include <span>

namespace paretour {
namespace {

/// The names of months and weekdays, which ICU has for each language of the vocabulary.
class CalendarNames {
public:
    CalendarNames() {
        using Symbols = icu::DateFormatSymbols;
        for (const VocabularyFile& file : vocabularyFiles()) {
            const std::string language(file.name.substr(0, file.name.find('.')));
            UErrorCode status = U_ZERO_ERROR;
            const Symbols symbols(icu::Locale(language.c_str()), status);
            if (U_FAILURE(status) != 0) {
                continue;
            }
            for (const auto context : {Symbols::FORMAT, Symbols::STANDALONE}) {
                for (const auto width : {Symbols::WIDE, Symbols::ABBREVIATED}) {
                    std::int32_t count = 0;
                    const icu::UnicodeString* names = symbols.getMonths(count, context, width);
                    for (int index = 0; index < count; ++index) {
                        add(months_, std::span(names, count)[index], index + 1, language == "en");
                    }
                    // ICU counts from Sunday, which is 1.
                    names = symbols.getWeekdays(count, context, width);
                    for (int index = 1; index < count; ++index) {
                        add(weekdays_, std::span(names, count)[index], (index + 5) % 7,
                            language == "en");
                    }
                }
            }
        }
    }

    [[nodiscard]] std::optional<int> month(const std::string& name) const {
        return find(months_, name);
    }
    [[nodiscard]] std::optional<int> weekday(const std::string& name) const {
        return find(weekdays_, name);
    }

private:
    struct Meaning {
        std::optional<int> number; ///< None where two languages disagree and neither is English.
        bool isEnglish;
    };
    using Names = std::map<std::string, Meaning>;

    static void add(Names& names, const icu::UnicodeString& name, int number, bool isEnglish) {
        std::string text;
        const std::vector<std::string> tokens = tokensOf(name.toUTF8String(text));
        std::vector keys{fmt::format("{}", fmt::join(tokens, ""))};
        // The Portuguese "segunda-feira" is usually just "segunda".
        if (text.find('-') != std::string::npos) {
            keys.push_back(tokens.front());
        }
        for (const std::string& key : keys) {
            Meaning& meaning = names.try_emplace(key, Meaning{number, isEnglish}).first->second;
            if (isEnglish) {
                meaning = {number, true};
            } else if (!meaning.isEnglish && meaning.number != number) {
                meaning.number.reset();
            }
        }
    }

    static std::optional<int> find(const Names& names, const std::string& name) {
        const auto found = names.find(name);
        return found == names.end() ? std::nullopt : found->second.number;
    }

    Names months_;
    Names weekdays_;
};

const CalendarNames& calendarNames() {
    static const CalendarNames names;
    return names;
}

constexpr std::size_t longestDate = 60;

std::optional<int> dayNumber(const std::string& yearText, int monthNumber, int dayOfMonth) {
    using namespace std::chrono;
    const int full = std::stoi(yearText) + (yearText.size() == 2 ? 2000 : 0);
    if (full < 1899 || full > 2200 || monthNumber > 12 || dayOfMonth > 31) {
        return std::nullopt;
    }
    const year_month_day date = year(full) / monthNumber / dayOfMonth;
    return date.ok() ? std::optional(static_cast<int>(sys_days(date).time_since_epoch().count()))
                     : std::nullopt;
}

struct DateParts {
    std::vector<std::string> numbers;
    std::optional<int> month; ///< Set if the month is given by name.
};

std::optional<DateParts> datePartsOf(std::string_view text) {
    DateParts parts;
    for (const std::string& token : tokensOf(text)) {
        if (token.find_first_not_of("0123456789") != std::string::npos) {
            const std::optional<int> month = calendarNames().month(token);
            const bool isSuffix =
                std::string_view(" st nd rd th de г 年 月 日 ").find(' ' + token + ' ') !=
                std::string_view::npos;
            if (!month && !isSuffix && !calendarNames().weekday(token)) {
                return std::nullopt;
            }
            parts.month = month ? month : parts.month;
        } else if (token.size() == 8 && token.size() == text.size()) {
            parts.numbers = {token.substr(0, 4), token.substr(4, 2), token.substr(6)};
        } else if (token.size() <= 4) {
            parts.numbers.push_back(token);
        } else {
            return std::nullopt;
        }
    }
    return parts;
}

} // namespace

std::optional<DateOrder> Date::orderShown() const {
    if (dayFirst && monthFirst) {
        return std::nullopt;
    }
    return dayFirst ? DateOrder::DayFirst : DateOrder::MonthFirst;
}

std::optional<Date> dateOf(std::string_view text) {
    const bool mayBe =
        text.size() >= 6 && text.size() <= longestDate && text.find(':') == std::string_view::npos;
    const std::optional<DateParts> parts = mayBe ? datePartsOf(text) : std::nullopt;
    if (!parts || parts->numbers.size() < (parts->month ? 2 : 3) || parts->numbers.size() > 3) {
        return std::nullopt;
    }
    const std::vector<std::string>& numbers = parts->numbers;
    const auto number = [&](std::size_t index) { return std::stoi(numbers[index]); };
    const bool yearIsFirst = numbers[0].size() == 4;
    Date date;
    if (numbers.size() == 2) {
        date.dayFirst = date.monthFirst =
            dayNumber(numbers[yearIsFirst ? 0 : 1], *parts->month, number(yearIsFirst ? 1 : 0));
    } else if (yearIsFirst) {
        date.dayFirst = date.monthFirst = dayNumber(numbers[0], number(1), number(2));
    } else {
        date.dayFirst = dayNumber(numbers[2], number(1), number(0));
        // In a date with dots, the day always comes first.
        date.monthFirst = text.find('.') == std::string_view::npos
                              ? dayNumber(numbers[2], number(0), number(1))
                              : std::nullopt;
    }
    return date.dayFirst || date.monthFirst ? std::optional(date) : std::nullopt;
}

std::string formatDate(int day) {
    const std::chrono::year_month_day date{std::chrono::sys_days(std::chrono::days(day))};
    return fmt::format("{}-{:02}-{:02}", static_cast<int>(date.year()),
                       static_cast<unsigned>(date.month()), static_cast<unsigned>(date.day()));
}

std::optional<int> weekdayOf(std::string_view text) {
    return text.empty() || text.size() > longestDate
               ? std::nullopt
               : calendarNames().weekday(fmt::format("{}", fmt::join(tokensOf(text), "")));
}

int weekdayOf(int day) {
    const std::chrono::weekday weekday{std::chrono::sys_days(std::chrono::days(day))};
    return static_cast<int>(weekday.iso_encoding()) - 1;
}

} // namespace paretour
