#include "solver/io/files.h"
#include "solver/io/sheets/temporary_file.h"
#include "solver/io/sheets/xlsx.h"
#include "solver/io/sheets/xlsx_links.h"
#include "solver/io/xml_text.h"
#include "solver/model/errors.h"

#include <fmt/format.h>
#include <xlsxwriter.h>

#include <algorithm>
#include <clocale>
#include <cmath>

namespace paretour {
namespace {

/// Sets this thread's locale to "C" while it exists. libxlsxwriter prints numbers in the current
/// locale, which Qt sets to the user's.
class CLocaleScope {
public:
    CLocaleScope() : plain_(newlocale(LC_ALL_MASK, "C", nullptr)), before_(uselocale(plain_)) {}
    CLocaleScope(const CLocaleScope&) = delete;
    CLocaleScope& operator=(const CLocaleScope&) = delete;
    ~CLocaleScope() {
        uselocale(before_);
        freelocale(plain_);
    }

private:
    locale_t plain_;
    locale_t before_;
};

struct Styles {
    lxw_format* title;
    lxw_format* text;
    lxw_format* time;
};

Styles addStyles(lxw_workbook* book) {
    const Styles styles{workbook_add_format(book), workbook_add_format(book),
                        workbook_add_format(book)};
    format_set_bold(styles.title);
    format_set_bottom(styles.title, LXW_BORDER_THIN);
    // With this format, a text is not turned into a number or a formula when it is edited.
    format_set_num_format(styles.text, "@");
    format_set_num_format(styles.time, "[h]:mm");
    return styles;
}

/// The library escapes control characters, but neither text that looks like such an escape, nor the
/// other two characters that XML forbids.
std::string escaped(std::string text) {
    for (std::size_t at = text.find("_x"); at != std::string::npos; at = text.find("_x", at + 2)) {
        // A forbidden character in that place becomes an escape, whose leading '_' would complete
        // this one.
        if (at + 6 < text.size() &&
            (text[at + 6] == '_' || static_cast<unsigned char>(text[at + 6]) < ' ' ||
             startsWithNoncharacter(std::string_view(text).substr(at + 6)))) {
            text.insert(at + 1, "x005F_");
            at += 5;
        }
    }
    for (std::size_t at = 0; at < text.size(); ++at) {
        if (startsWithNoncharacter(std::string_view(text).substr(at))) {
            text.replace(at, noncharacterLength, text[at + 2] == '\xBE' ? "_xFFFE_" : "_xFFFF_");
        }
    }
    // The library would also take text that starts with this tag for markup, and write it
    // unescaped.
    return text.starts_with("<r>") ? "_x003C_" + text.substr(1) : text;
}

lxw_error writeCell(lxw_worksheet* page, lxw_row_t row, lxw_col_t column, const OutputCell& cell,
                    const Styles& styles) {
    constexpr double minutesPerDay = 1440;
    if (const auto* text = std::get_if<std::string>(&cell)) {
        return text->empty() ? LXW_NO_ERROR
                             : worksheet_write_string(page, row, column, escaped(*text).c_str(),
                                                      row == 0 ? styles.title : styles.text);
    }
    if (const auto* minutes = std::get_if<Minutes>(&cell)) {
        // A spreadsheet would cut the seconds off, where all else rounds them.
        return worksheet_write_number(page, row, column, std::round(minutes->value) / minutesPerDay,
                                      styles.time);
    }
    return worksheet_write_number(page, row, column, std::get<double>(cell), nullptr);
}

/// Writes the sheet's cells. Returns an error message, or an empty text on success.
std::string fill(lxw_worksheet* page, const OutputSheet& sheet, const Styles& styles) {
    constexpr std::size_t narrowest = 8;
    const std::size_t widest = sheet.rows.front().size() > 3 ? 40 : 110;
    if (page == nullptr || sheet.rows.front().size() > LXW_COL_MAX) {
        return "a sheet has too many columns";
    }
    std::vector<std::size_t> widths(sheet.rows.front().size(), narrowest);
    for (lxw_row_t row = 0; row < sheet.rows.size(); ++row) {
        for (std::size_t column = 0; column < sheet.rows[row].size(); ++column) {
            const OutputCell& cell = sheet.rows[row][column];
            if (const lxw_error error =
                    writeCell(page, row, static_cast<lxw_col_t>(column), cell, styles);
                error != LXW_NO_ERROR) {
                return fmt::format("sheet {}, row {}: {}", sheet.name, row + 1,
                                   lxw_strerror(error));
            }
            const auto* text = std::get_if<std::string>(&cell);
            widths[column] = std::clamp(text != nullptr ? text->size() : 0, widths[column], widest);
        }
    }
    for (std::size_t column = 0; column < widths.size(); ++column) {
        const auto index = static_cast<lxw_col_t>(column);
        worksheet_set_column(page, index, index, static_cast<double>(widths[column] + 2), nullptr);
    }
    worksheet_freeze_panes(page, 1, 0);
    worksheet_set_landscape(page);
    worksheet_fit_to_pages(page, 1, 0);
    worksheet_repeat_rows(page, 0, 0);
    return {};
}

/// Whether every part can be read.
bool isWholeXlsx(std::string_view bytes) try {
    WorkbookFile file("");
    ZipPackage package(file, bytes);
    for (const XlsxLink& link : linksOf(package, "xl/workbook.xml")) {
        std::ignore = package.read(link.part);
    }
    return !package.read("xl/workbook.xml").empty() &&
           !package.read("[Content_Types].xml").empty() && !linksOf(package, {}).empty();
} catch (const FileError&) {
    return false;
}

} // namespace

std::string writeXlsx(std::span<const OutputSheet> sheets) {
    const CLocaleScope locale;
    // The library writes only to files, and not atomically, so it gets one of its own.
    const TemporaryFile file;
    lxw_workbook* const book = workbook_new(file.path().c_str());
    if (book == nullptr) {
        throw std::bad_alloc();
    }
    const Styles styles = addStyles(book);
    for (const OutputSheet& sheet : sheets) {
        if (const std::string fault =
                fill(workbook_add_worksheet(book, sheet.name.c_str()), sheet, styles);
            !fault.empty()) {
            lxw_workbook_free(book);
            throw FileError("this does not fit into a workbook", fault);
        }
    }
    const std::string trouble = "cannot write the workbook: the disk is full, or it is too large";
    if (workbook_close(book) != LXW_NO_ERROR) {
        throw FileError(file.path(), trouble);
    }
    // The library does not notice when its own temporary files are cut short.
    std::string bytes = readFile(file.path());
    if (!isWholeXlsx(bytes)) {
        throw FileError(file.path(), trouble);
    }
    return bytes;
}

} // namespace paretour
