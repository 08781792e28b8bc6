#include "solver/io/encoding.h"
#include "solver/io/sheets/ods_cell.h"
#include "solver/io/sheets/ods_styles.h"
#include "solver/io/sheets/workbook_builder.h"
#include "solver/io/sheets/workbook_readers.h"
#include "solver/io/sheets/xml_nodes.h"
#include "solver/io/text.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>

namespace paretour {
namespace {

int repeatsOf(const pugi::xml_node& node, std::string_view attribute) {
    return std::max(1, attributeNamed(node, attribute).as_int());
}

/// LibreOffice caches the cells that formulas take from other files, in sheets that it never shows.
bool isCopyOfOtherFile(const pugi::xml_node& table) {
    const std::string_view name = attributeNamed(table, "name").value();
    return name.starts_with('\'') && !childNamed(table, "table-source").empty();
}

class OdsReader {
public:
    OdsReader(WorkbookFile& file, const pugi::xml_node& content, const pugi::xml_node& namedStyles)
        : file_(file),
          builder_(file),
          body_(childNamed(content, "body")),
          styles_(std::array{namedStyles, childNamed(content, "automatic-styles")}) {}

    std::vector<Sheet> read() {
        const pugi::xml_node book = childNamed(body_, "spreadsheet");
        if (book.empty()) {
            file_.fail(childNamed(body_, "text").empty()
                           ? "this OpenDocument file is not a spreadsheet"
                           : "this is an OpenDocument text, not a spreadsheet");
        }
        const pugi::xml_node zero =
            childNamed(childNamed(book, "calculation-settings"), "null-date");
        if (std::string_view(attributeNamed(zero, "date-value").value())
                .starts_with("1904-01-01")) {
            dayZero_ = DayZero::Of1904;
        }
        for (const pugi::xml_node& table : book) {
            if (isNamed(table, "table") && !isCopyOfOtherFile(table)) {
                readTable(table);
            }
        }
        return builder_.take();
    }

private:
    void readTable(const pugi::xml_node& table) {
        builder_.startSheet(attributeNamed(table, "name").value(),
                            styles_.hidesSheet(attributeNamed(table, "style-name").value()));
        columnStyles_.clear();
        merges_.clear();
        int number = 1;
        for (pugi::xml_node node = table.first_child(); !node.empty();) {
            const std::string_view name = withoutPrefix(node.name());
            if (name == "table-column") {
                const int end = clampedAdvance(static_cast<int>(columnStyles_.size()),
                                               repeatsOf(node, "number-columns-repeated"));
                columnStyles_.resize(std::min(end, maxSheetColumns),
                                     attributeNamed(node, "default-cell-style-name").value());
            } else if (name == "table-row") {
                const int repeats = repeatsOf(node, "number-rows-repeated");
                const std::string_view visibility =
                    attributeNamed(node, "visibility").as_string("visible");
                builder_.addRow(rowOf(node, number), visibility != "visible", repeats);
                number = clampedAdvance(number, repeats);
            }
            const bool isGroup =
                name.ends_with("-group") || name.ends_with("-rows") || name.ends_with("-columns");
            node = nextWithin(table, node, isGroup);
        }
        builder_.fillDown(merges_);
    }

    Row rowOf(const pugi::xml_node& written, int number) {
        const std::string_view rowStyle =
            attributeNamed(written, "default-cell-style-name").value();
        Row row{number, {}};
        int column = 0;
        for (const pugi::xml_node& element : written) {
            if (isNamed(element, "table-cell") || isNamed(element, "covered-table-cell")) {
                OdsCell cell(element);
                cell.style = cell.style.empty() ? rowStyle : cell.style;
                putRepeats(row, column, cell);
                column = clampedAdvance(column, cell.repeats);
            }
        }
        return row;
    }

    void putRepeats(Row& row, int first, const OdsCell& written) {
        std::optional<std::string_view> lastStyle;
        std::optional<Cell> cell;
        for (int column = first; column < first + std::min(written.repeats, maxSheetRows);
             ++column) {
            // One element can stand for cells whose columns give them different formats.
            const std::string_view style =
                written.style.empty() && column < std::ssize(columnStyles_) ? columnStyles_[column]
                                                                            : written.style;
            if (!cell || (style != lastStyle && written.isPlainValue())) {
                cell = written.read(file_, styles_.formatOf(style), dayZero_);
                lastStyle = style;
            }
            if (!cell) {
                builder_.failAsDamaged(row, column,
                                       withoutBrokenLetters(fmt::format(
                                           "{} is not a value of the type {}",
                                           excerpt(written.value), excerpt(written.type))));
            }
            if (cell->empty()) {
                return;
            }
            file_.countUnpacked(column > first ? cell->text.size() + written.value.size() : 0);
            builder_.put(row, column, *cell);
            if (written.rowsSpanned > 1) {
                merges_.push_back(
                    {column, row.number, clampedAdvance(row.number, written.rowsSpanned - 1)});
            }
        }
    }

    WorkbookFile& file_;
    WorkbookBuilder builder_;
    pugi::xml_node body_;
    OdsStyles styles_;
    DayZero dayZero_ = DayZero::Standard;
    std::vector<std::string_view> columnStyles_; ///< Of the sheet that is being read.
    std::vector<MergedRows> merges_;
};

bool isEncryptedOds(ZipPackage& package) {
    const std::string part = "META-INF/manifest.xml";
    if (!package.has(part)) {
        return false;
    }
    const pugi::xml_document manifest = package.read(part);
    return std::ranges::any_of(manifest.document_element(), [](const pugi::xml_node& entry) {
        return !childNamed(entry, "encryption-data").empty();
    });
}

} // namespace

std::vector<Sheet> readOds(WorkbookFile& file, ZipPackage& package) {
    if (isEncryptedOds(package)) {
        file.failForPassword();
    }
    const pugi::xml_document styles =
        package.has("styles.xml") ? package.read("styles.xml") : pugi::xml_document();
    // A space between two runs of formatted text belongs to the cell.
    const pugi::xml_document content = package.read("content.xml", pugi::parse_ws_pcdata);
    return OdsReader(file, content.document_element(),
                     childNamed(styles.document_element(), "styles"))
        .read();
}

std::vector<Sheet> readFlatOds(WorkbookFile& file, const pugi::xml_node& root) {
    return OdsReader(file, root, childNamed(root, "styles")).read();
}

} // namespace paretour
