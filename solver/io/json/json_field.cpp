#include "solver/io/json/json_field.h"

#include "solver/io/encoding.h"
#include "solver/model/errors.h"
#include "solver/model/instance.h"

#include <fmt/format.h>

namespace paretour {
namespace {

constexpr std::size_t maxNesting = 32;
/// Objects keep their keys in order, so finding one takes a time that grows with their number.
constexpr int maxKeys = 2000;
/// This object is exempt from maxKeys, since it has a key for each stop that has been removed.
constexpr std::string_view keyOfFormerNames = R"("former_names":)";
/// This exceeds any objective that a problem can give, and the product of four such values, as in a
/// hypervolume, is still finite.
constexpr double maxObjectiveValue = 1e70;

void checkShape(const Text& text) {
    struct Level {
        int keys = 0;
        int mostKeys = maxKeys;
    };
    std::vector<Level> open(1); // Each list and object that is not closed yet.
    for (const Line& line : text.lines()) {
        bool quoted = false;
        for (std::size_t at = 0; at < line.text.size(); ++at) {
            const char letter = line.text[at];
            at += quoted && letter == '\\' ? 1 : 0;
            quoted = quoted != (letter == '"');
            if (!quoted && (letter == '[' || letter == '{')) {
                const bool hasNames = trimmed(line.text.substr(0, at)).ends_with(keyOfFormerNames);
                open.push_back({0, hasNames ? maxStops + maxDepots : maxKeys});
            } else if (!quoted && (letter == ']' || letter == '}') && open.size() > 1) {
                open.pop_back();
            } else if (!quoted && letter == ':' && ++open.back().keys > open.back().mostKeys) {
                line.fail(fmt::format("an object has more than the limit of {} keys",
                                      open.back().mostKeys));
            }
            if (open.size() > maxNesting + 1) {
                line.fail(fmt::format("the JSON is nested more than {} deep", maxNesting));
            }
        }
    }
}

std::string compact(const Json& json) {
    return json.dump(-1, ' ', false, Json::error_handler_t::replace);
}

// NOLINTNEXTLINE(misc-no-recursion): as deep as the objects that the project itself builds.
void dumpInto(std::string& text, const Json& json, int depth) {
    const bool isTable = json.is_array() && !json.empty() && json.front().is_structured();
    if (!isTable && (!json.is_object() || json.empty())) {
        text += compact(json);
        return;
    }
    text += isTable ? '[' : '{';
    for (auto item = json.begin(); item != json.end(); ++item) {
        text.append(item == json.begin() ? "\n" : ",\n")
            .append(2 * static_cast<std::size_t>(depth + 1), ' ');
        if (isTable) {
            text += compact(*item);
        } else {
            text += compact(item.key()) + ": ";
            dumpInto(text, *item, depth + 1);
        }
    }
    text.append("\n").append(2 * static_cast<std::size_t>(depth), ' ') += isTable ? ']' : '}';
}

} // namespace

bool looksLikeJson(const Text& text) {
    return text.lines().front().text.starts_with('{');
}

Json parseJson(const Text& text) {
    checkShape(text);
    const auto causeOf = [](const std::exception& error, std::string_view after) {
        const std::string message = error.what();
        return "this is not valid JSON: " +
               withoutBrokenLetters(message.substr(message.find(after) + after.size(), 160));
    };
    try {
        return Json::parse(text.content());
    } catch (const Json::parse_error& error) {
        const std::string_view read = std::string_view(text.content()).substr(0, error.byte - 1);
        throw FileError(text.file(), 1 + static_cast<int>(std::ranges::count(read, '\n')),
                        causeOf(error, ": "));
    } catch (const Json::exception& error) {
        text.fail(causeOf(error, "] "));
    }
}

Json jsonNumber(double value) {
    if (!std::isfinite(value)) {
        return nullptr;
    }
    const bool whole = value == std::floor(value) && std::abs(value) < 1e15;
    return whole ? Json(static_cast<std::int64_t>(value)) : Json(value);
}

void setUnless(Json& json, const char* key, double value, double usual) {
    if (value != usual) {
        json[key] = jsonNumber(value);
    }
}

std::string dumpJson(const Json& json) {
    std::string text;
    dumpInto(text, json, 0);
    text += '\n';
    return text;
}

void JsonField::fail(const std::string& cause) const {
    throw FileError(place(), cause);
}

void JsonField::expect(bool holds, std::string_view wanted) const {
    if (!holds) {
        fail(fmt::format("expected {}, found {}", wanted, excerpt(compact(*value_))));
    }
}

JsonField JsonField::operator[](const std::string& key) const {
    std::optional<JsonField> field = find(key);
    if (!field) {
        fail(fmt::format("\"{}\" is missing", key));
    }
    return std::move(*field);
}

std::optional<JsonField> JsonField::find(const std::string& key) const {
    expect(value_->is_object(), "an object");
    const auto found = value_->find(key);
    if (found == value_->end() || found->is_null()) {
        return std::nullopt;
    }
    return JsonField(*found, *file_, path_.empty() ? key : path_ + "." + key);
}

std::vector<JsonField> JsonField::items() const {
    expect(value_->is_array(), "a list");
    std::vector<JsonField> fields;
    fields.reserve(value_->size());
    for (const Json& item : *value_) {
        fields.emplace_back(item, *file_, fmt::format("{}[{}]", path_, fields.size()));
    }
    return fields;
}

std::vector<JsonField> JsonField::itemsOf(const std::string& key) const {
    const std::optional<JsonField> field = find(key);
    return field ? field->items() : std::vector<JsonField>();
}

std::vector<std::string> JsonField::keys() const {
    expect(value_->is_object(), "an object");
    std::vector<std::string> found;
    for (auto item = value_->begin(); item != value_->end(); ++item) {
        found.push_back(item.key());
    }
    return found;
}

void JsonField::allowOnly(std::initializer_list<std::string_view> known) const {
    for (const std::string& key : keys()) {
        if (std::ranges::find(known, key) == known.end()) {
            fail(fmt::format("{} is not supported; known are {}", excerpt(key),
                             fmt::join(known, ", ")));
        }
    }
}

const std::string& JsonField::text() const {
    expect(value_->is_string(), "text in quotes");
    return value_->get_ref<const std::string&>();
}

double JsonField::objectiveValue() const {
    expect(value_->is_number() && std::abs(value_->get<double>()) <= maxObjectiveValue,
           "a number of at most 1e70");
    return value_->get<double>() + 0.0;
}

std::uint64_t JsonField::wholeNumber(std::uint64_t most) const {
    const bool isExact = value_->is_number_unsigned();
    // Some programs write every number with a point.
    const double real = value_->is_number() ? value_->get<double>() : -1;
    const bool isWhole = isExact || (real >= 0 && real < 1e15 && real == std::floor(real));
    expect(isWhole && value_->get<std::uint64_t>() <= most,
           fmt::format("a whole number from 0 to {}", most));
    return value_->get<std::uint64_t>();
}

template <typename Value>
Value JsonField::as() const {
    if constexpr (std::is_same_v<Value, std::string>) {
        return text();
    } else if constexpr (std::is_same_v<Value, bool>) {
        expect(value_->is_boolean(), "true or false");
        return value_->get<bool>();
    } else if constexpr (std::is_same_v<Value, double>) {
        expect(value_->is_number() && std::abs(value_->get<double>()) <= maxMagnitude,
               "a number of at most 1e12");
        return value_->get<double>() + 0.0;
    } else {
        return static_cast<Value>(wholeNumber(std::numeric_limits<Value>::max()));
    }
}

template std::string JsonField::as() const;
template bool JsonField::as() const;
template double JsonField::as() const;
template int JsonField::as() const;
template std::int64_t JsonField::as() const;
template std::uint64_t JsonField::as() const;

} // namespace paretour
