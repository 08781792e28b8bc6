#include "solver/io/sheets/xls_outline.h"

#include "solver/io/sheets/unicode.h"
#include "solver/io/sheets/xls_record.h"
#include "solver/io/sheets/xls_strings.h"

#include <algorithm>
#include <map>
#include <utility>

namespace paretour {
namespace {

/// Every record of a cell starts with the cell's row, column and style.
constexpr std::size_t xlsCellHeaderSize = 6;

Cell cellOfXlsError(unsigned code) {
    static const std::map<unsigned, const char*> names{
        {0x00, "#NULL!"}, {0x07, "#DIV/0!"}, {0x0F, "#VALUE!"}, {0x17, "#REF!"},
        {0x1D, "#NAME?"}, {0x24, "#NUM!"},   {0x2A, "#N/A"}};
    return {names.contains(code) ? names.at(code) : "an error value", Cell::Kind::Broken};
}

Cell overlongXlsText() {
    return {"a text that is too long to be read from an .xls file", Cell::Kind::Broken};
}

class XlsOutliner {
public:
    XlsOutliner(WorkbookFile& file, std::string_view stream) : file_(file), stream_(stream) {}

    XlsOutline outline() {
        readStart();
        readGlobals();
        std::vector<std::string> sheets;
        for (const std::string& entry : entries_) {
            body_ = entry;
            sheet_ = {};
            sheet_.hidden = (field(4, 1) & 3U) != 0;
            readSheet(field(0, 4));
            sheets.push_back(plainSheet());
            outline_.sheets.push_back(std::move(sheet_));
        }
        std::string& plain = outline_.plainStream;
        plain = bof(globalsKind) + xlsRecord(XlsRecord::CodePage, littleEndian(codePage_, 2)) +
                strings_.records;
        std::size_t offset = plain.size() + xlsRecord(XlsRecord::Eof).size();
        for (const std::string& entry : entries_) {
            offset += xlsRecord(XlsRecord::BoundSheet, entry).size();
        }
        for (std::size_t index = 0; index < sheets.size(); offset += sheets[index++].size()) {
            plain += xlsRecord(XlsRecord::BoundSheet,
                               littleEndian(offset, 4) + entries_[index].substr(4));
        }
        plain += xlsRecord(XlsRecord::Eof);
        std::ranges::for_each(sheets, [&](const std::string& sheet) { plain += sheet; });
        return std::move(outline_);
    }

private:
    static constexpr unsigned excel5 = 0x500;
    static constexpr unsigned excel97 = 0x600;
    static constexpr unsigned globalsKind = 0x05;
    static constexpr unsigned worksheetKind = 0x10;
    static constexpr std::size_t longestRecord = 8224;

    XlsRecord nextRecord() {
        body_ = stream_.substr(std::min(position_, stream_.size()));
        if (body_.size() < 4 || field(2) > std::min(longestRecord, body_.size() - 4)) {
            file_.fail("the workbook is damaged or cut short");
        }
        const auto type = static_cast<XlsRecord>(field(0));
        body_ = body_.substr(4, field(2));
        position_ += 4 + body_.size();
        file_.countUnpacked(4 + body_.size());
        return type;
    }

    [[nodiscard]] std::string_view part(std::size_t start, std::size_t size) const {
        if (start + size > body_.size()) {
            file_.failAsDamaged("one of its records is too short");
        }
        return body_.substr(start, size);
    }

    [[nodiscard]] unsigned field(std::size_t start, std::size_t size = 2) const {
        return fromLittleEndian(part(start, size));
    }

    [[nodiscard]] std::string bof(unsigned kind) const {
        return xlsRecord(XlsRecord::Bof, littleEndian(version_, 2) + littleEndian(kind, 6));
    }

    void readStart() {
        const XlsRecord type = nextRecord();
        if ((static_cast<unsigned>(type) & 0xFFU) != 0x09) {
            file_.failAsDamaged("it does not start as an .xls workbook does");
        }
        version_ = field(0);
        if (type != XlsRecord::Bof || (version_ != excel5 && version_ != excel97) ||
            field(2) != globalsKind) {
            file_.fail("this is a single worksheet in the manner of Excel 4 or older; open it in a "
                       "spreadsheet program and save it as .xlsx");
        }
    }

    void readGlobals() {
        std::map<unsigned, NumberFormat> ownFormats;
        std::vector<unsigned> formatIds;
        std::vector<std::string_view> stringBodies;
        bool isInStrings = false;
        for (XlsRecord type = nextRecord(); type != XlsRecord::Eof; type = nextRecord()) {
            isInStrings = (type == XlsRecord::Sst && version_ == excel97) ||
                          (isInStrings && type == XlsRecord::Continue);
            if (isInStrings) {
                stringBodies.push_back(body_);
            } else if (type == XlsRecord::FilePass) {
                file_.failForPassword();
            } else if (type == XlsRecord::CodePage && version_ == excel5) {
                // Neither ASCII nor UTF-16 can be meant for single bytes above 127.
                codePage_ = field(0) == 367 || field(0) == 1200 ? codePage_ : field(0);
            } else if (type == XlsRecord::Date1904) {
                outline_.daysFrom1904 = field(0) != 0;
            } else if (type == XlsRecord::RecalcId) {
                wasCalculated_ = true;
            } else if (type == XlsRecord::BoundSheet && field(5, 1) == 0) { // Not a chart or macro.
                file_.checkSheetCount(entries_.size() + 1);
                entries_.emplace_back(part(0, textEnd(6, 1)));
            } else if (type == XlsRecord::Format) {
                ownFormats[field(0)] = NumberFormat(formatCode());
            } else if (type == XlsRecord::Xf) {
                file_.countUnpacked(sizeof(NumberFormat));
                formatIds.push_back(field(2));
            }
        }
        strings_ = mendedXlsStrings(file_, stringBodies);
        for (const unsigned id : formatIds) {
            outline_.formats.push_back(ownFormats.contains(id)
                                           ? ownFormats[id]
                                           : NumberFormat::builtIn(static_cast<int>(id)));
        }
    }

    /// Returns where a text ends. It starts with its length and, from Excel 97 on, a flag for two
    /// bytes per character.
    [[nodiscard]] std::size_t textEnd(std::size_t start, std::size_t lengthSize) const {
        const std::size_t length = field(start, lengthSize);
        const std::size_t next = start + lengthSize;
        return version_ == excel5 || length == 0 ? next + length
                                                 : next + 1 + (length << (field(next, 1) & 1U));
    }

    /// A format's letters beyond ASCII mean nothing, so the code page does not matter.
    [[nodiscard]] std::string formatCode() const {
        const std::size_t end = textEnd(2, version_ == excel5 ? 1 : 2);
        const std::size_t first = version_ == excel5 ? 3 : 5;
        const std::size_t width = version_ == excel97 && end > first ? 1 + (field(4, 1) & 1U) : 1;
        std::u16string units;
        for (std::size_t at = first; at < end; at += width) {
            units += static_cast<char16_t>(field(at, width));
        }
        return utf8Of(units);
    }

    void readSheet(std::size_t offset) {
        position_ = offset;
        if (nextRecord() != XlsRecord::Bof) {
            file_.failAsDamaged("a sheet is not where the list of sheets says");
        }
        emptyResults_.clear();
        awaitingText_.clear();
        hasResults_ = false;
        // A chart on the sheet has its own start and end, and between them cells of its own.
        for (int depth = 1; depth > 0;) {
            const XlsRecord type = nextRecord();
            depth += type == XlsRecord::Bof ? 1 : type == XlsRecord::Eof ? -1 : 0;
            if (depth == 1) {
                readSheetRecord(type);
            }
        }
        // The format cannot say that a result is missing, so programs that do not calculate store
        // empty text for every formula.
        for (const std::size_t index : emptyResults_) {
            sheet_.cells[index].known = hasResults_ || wasCalculated_ ? Cell() : uncalculatedCell();
        }
    }

    void readSheetRecord(XlsRecord type) {
        switch (type) {
        case XlsRecord::Number: keepCell(type, 8); break;
        case XlsRecord::Rk: keepCell(type, 4); break;
        case XlsRecord::LabelSst:
            if (const std::size_t index = field(xlsCellHeaderSize, 4); index >= strings_.count) {
                file_.failAsDamaged("a cell's text is missing");
            } else if (strings_.tooLong.contains(index)) {
                noteCell().known = overlongXlsText();
            } else {
                keepCell(type, 4);
            }
            break;
        case XlsRecord::Label:
        case XlsRecord::RString:
            noteCell();
            keepText(sheet_.cells.back(), part(0, xlsCellHeaderSize), xlsCellHeaderSize);
            break;
        case XlsRecord::MulRk:
            // The record has a style and a number for each of several adjacent cells, and then the
            // last cell's column.
            for (std::size_t at = 4; at + 2 < body_.size(); at += 6) {
                noteCell(static_cast<int>(at / 6), at);
                values_ += xlsRecord(XlsRecord::Rk,
                                     std::string(part(0, 2))
                                         .append(littleEndian(sheet_.cells.back().column, 2))
                                         .append(part(at, 6)));
            }
            break;
        case XlsRecord::BoolErr:
            noteCell().known =
                field(7, 1) != 0 ? cellOfXlsError(field(6, 1)) : booleanCell(field(6, 1) != 0);
            break;
        case XlsRecord::Formula: readFormula(); break;
        case XlsRecord::String:
            if (!awaitingText_.empty()) {
                keepText(sheet_.cells[awaitingIndex_], std::exchange(awaitingText_, {}), 0);
            }
            break;
        case XlsRecord::Row:
            if (constexpr unsigned isHidden = 0x20; (field(12, 1) & isHidden) != 0) {
                sheet_.hiddenRows.insert(static_cast<int>(field(0)));
            }
            break;
        case XlsRecord::MergeCells:
            for (std::size_t at = 2; at < 2 + std::size_t{8} * field(0); at += 8) {
                sheet_.merges.push_back({static_cast<int>(field(at + 4)),
                                         static_cast<int>(field(at)) + 1,
                                         static_cast<int>(field(at + 2)) + 1});
            }
            break;
        default: break;
        }
    }

    XlsCellNote& noteCell(int columnsFurther = 0, std::size_t styleAt = 4) {
        constexpr int columns = 256;
        const int column = static_cast<int>(field(2)) + columnsFurther;
        if (column >= columns) {
            file_.failAsDamaged("a cell lies outside the sheet");
        }
        file_.countUnpacked(sizeof(Cell));
        return sheet_.cells.emplace_back(
            XlsCellNote{static_cast<int>(field(0)), column, field(styleAt)});
    }

    void keepCell(XlsRecord type, std::size_t valueSize) {
        noteCell();
        values_ += xlsRecord(type, part(0, xlsCellHeaderSize + valueSize));
    }

    /// FreeXL takes neither empty text, nor text that goes on in another record.
    void keepText(XlsCellNote& note, std::string_view header, std::size_t start) {
        const std::size_t end = textEnd(start, 2);
        if (field(start) == 0) {
            note.known = Cell();
        } else if (end > body_.size() || header.size() + end - start > longestRecord) {
            note.known = overlongXlsText();
        } else {
            note.known.reset();
            values_ +=
                xlsRecord(XlsRecord::Label, std::string(header).append(part(start, end - start)));
        }
    }

    /// A formula's record starts like that of a number. A result of another type is stored as a
    /// NaN.
    void readFormula() {
        enum Result : std::uint8_t { InNextRecord, Boolean, Error, EmptyText };
        const unsigned kind = field(6, 1);
        const unsigned value = field(8, 1);
        awaitingText_.clear();
        if (field(12) != 0xFFFF) {
            keepCell(XlsRecord::Number, 8);
        } else if (kind == EmptyText) {
            emptyResults_.push_back(sheet_.cells.size());
            noteCell();
            return;
        } else {
            awaitingText_ = kind == InNextRecord ? part(0, xlsCellHeaderSize) : "";
            awaitingIndex_ = sheet_.cells.size();
            noteCell().known = kind == Boolean ? booleanCell(value != 0)
                               : kind == Error ? cellOfXlsError(value)
                                               : uncalculatedCell();
        }
        hasResults_ = true;
    }

    /// Returns the sheet's records for FreeXL. They state the true size, since FreeXL drops cells
    /// beyond the stated one.
    std::string plainSheet() {
        constexpr std::size_t bytesOfFreeXlCell = 16;
        std::size_t rows = 1;
        std::size_t columns = 1;
        for (const XlsCellNote& cell : sheet_.cells) {
            rows = std::max<std::size_t>(rows, cell.row + 1);
            columns = std::max<std::size_t>(columns, cell.column + 1);
        }
        file_.countUnpacked(bytesOfFreeXlCell, rows * columns);
        const std::size_t rowSize = version_ == excel5 ? 2 : 4;
        const std::string size = littleEndian(0, rowSize) + littleEndian(rows, rowSize) +
                                 littleEndian(0, 2) + littleEndian(columns, 4);
        return bof(worksheetKind) + xlsRecord(XlsRecord::Dimensions, size) +
               std::exchange(values_, {}) + xlsRecord(XlsRecord::Eof);
    }

    WorkbookFile& file_;
    std::string_view stream_;
    std::size_t position_ = 0;
    std::string_view body_; ///< Of the record that is being read.
    XlsOutline outline_;

    unsigned version_ = 0;
    unsigned codePage_ = 1252;
    bool wasCalculated_ = false;
    std::vector<std::string> entries_; ///< The worksheets' places and names.
    XlsStrings strings_;

    XlsSheetOutline sheet_;
    std::string values_; ///< The records of its cells.
    std::vector<std::size_t> emptyResults_;
    bool hasResults_ = false;
    std::string awaitingText_; ///< The header of a formula whose result is in a later record.
    std::size_t awaitingIndex_ = 0;
};

} // namespace

XlsOutline outlineOfXls(WorkbookFile& file, std::string_view stream) {
    return XlsOutliner(file, stream).outline();
}

} // namespace paretour
