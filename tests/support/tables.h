#pragma once

#include "solver/io/sheets/csv.h"
#include "solver/io/sheets/xlsx.h"
#include "solver/project/input.h"
#include "solver/text/numbers.h"
#include "tests/support/scratch.h"

#include <fmt/format.h>

namespace paretour::test {

inline constexpr std::string_view cleanStops =
    R"(id,name,type,lat,lon,demand,service,opens,closes,address
D,Yard,depot,52.5,-0.75,,,6:00,18:00,
007,Café Süd,stop,52.625,-0.8125,12.5,5,8:30,13:30,"1 High St, Averley"
8,Mühle,stop,52.4,-0.7,1200,10,,,Mill Lane
)";

/// The files are called stops.csv, fleet.csv, distances.csv and so on; an empty one is none.
struct Tables {
    std::string stops;
    std::string fleet = {};
    std::string distances = {};
    std::string times = {};
    TableOptions options = {};
    std::string depots = {};
    std::string places = {};

    [[nodiscard]] TableImport import() const {
        const auto book = [](const char* file, const std::string& bytes) {
            return bytes.empty() ? nullptr : tableFileOf(file, bytes);
        };
        return importTables({std::get<SharedTableFile>(openInput("stops.csv", stops)),
                             book("fleet.csv", fleet), book("distances.csv", distances),
                             book("times.csv", times), book("depots.csv", depots),
                             book("places.csv", places)},
                            options);
    }
    /// Throws where there is a fault.
    [[nodiscard]] Instance instance() const { return *inputOf(import()).project.instance; }
    [[nodiscard]] std::string notices() const {
        return fmt::format("{}", fmt::join(inputOf(import()).notices, "\n"));
    }
    [[nodiscard]] std::string warnings() const {
        const TableImport read = import();
        read.findings.throwFaults();
        return fmt::format("{}", fmt::join(read.findings.warnings, "\n"));
    }
    [[nodiscard]] std::string faults() const {
        try {
            std::ignore = instance();
        } catch (const FileError& error) {
            return error.what();
        }
        return {};
    }
};

/// An .xlsx file from its sheets' names and their rows as CSV.
[[nodiscard]] inline std::string
workbookOf(std::initializer_list<std::pair<const char*, std::string>> sheets) {
    std::vector<OutputSheet> written;
    for (const auto& [name, text] : sheets) {
        OutputSheet& sheet = written.emplace_back(OutputSheet{name, {}});
        for (const Row& row : readCsv(Text(name, text)).rows) {
            sheet.rows.resize(row.number);
            for (const Cell& cell : row.cells) {
                const std::optional<double> number = parseNumber(cell.text);
                sheet.rows.back().push_back(number ? OutputCell(*number) : OutputCell(cell.text));
            }
        }
    }
    return writeXlsx(written);
}

/// "D A B": the depots, and then the stops.
[[nodiscard]] inline std::string idsOf(const Instance& instance) {
    return fmt::format("{}", fmt::join(instance.nodes | std::views::transform(&Node::id), " "));
}

[[nodiscard]] inline std::string replaced(std::string_view text, const char* from, const char* to) {
    return QByteArray::fromStdString(std::string(text)).replace(from, to).toStdString();
}

} // namespace paretour::test
