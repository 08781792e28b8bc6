#include "solver/io/sheets/isolated_reading.h"
#include "solver/io/sheets/ole_container.h"
#include "solver/io/sheets/temporary_file.h"
#include "solver/io/sheets/workbook_readers.h"
#include "solver/io/sheets/xls_outline.h"
#include "solver/model/errors.h"

#include <freexl.h>

#include <cmath>
#include <fstream>
#include <map>

namespace paretour {
namespace {

void writeForFreeXl(const std::string& path, std::string stream) {
    // FreeXL misreads the small sectors in which a container keeps a stream below this size.
    constexpr std::size_t leastSize = 4096;
    stream.append(leastSize, '\0');
    std::ofstream output(path, std::ios::binary);
    output << oleContainerOf("Workbook", stream);
    output.close();
    if (!output) {
        throw FileError(path, "cannot write this temporary file, through which .xls is read");
    }
}

class XlsReader {
public:
    XlsReader(WorkbookFile& file, std::string_view stream)
        : file_(file), builder_(file), outline_(outlineOfXls(file, stream)) {}

    std::vector<Sheet> read(const std::string& scratchPath) {
        writeForFreeXl(scratchPath, std::move(outline_.plainStream));
        const void* opened = nullptr;
        const int status = freexl_open(scratchPath.c_str(), &opened);
        book_.reset(opened);
        // FreeXL can return FREEXL_OK without a handle when it gives up on a record.
        if (status != FREEXL_OK || !book_) {
            file_.fail("the workbook is damaged, or has text in an unknown code page; open it in a "
                       "spreadsheet program and save it as .xlsx");
        }
        for (std::size_t index = 0; index < outline_.sheets.size(); ++index) {
            readSheet(static_cast<unsigned short>(index));
        }
        return builder_.take();
    }

private:
    void readSheet(unsigned short index) {
        const char* name = nullptr;
        if (freexl_get_worksheet_name(book_.get(), index, &name) != FREEXL_OK || name == nullptr ||
            freexl_select_active_worksheet(book_.get(), index) != FREEXL_OK) {
            file_.failAsDamaged("a sheet is missing");
        }
        const XlsSheetOutline& sheet = outline_.sheets[index];
        builder_.startSheet(name, sheet.hidden);
        std::map<int, Row> rows; // Cells may come in any order.
        for (const XlsCellNote& note : sheet.cells) {
            Row& row = rows[note.row];
            row.number = note.row + 1;
            std::optional<Cell> cell = note.known ? note.known : cellOf(note);
            if (!cell) {
                builder_.failAsDamaged(row, note.column, "the cell's value cannot be read");
            }
            builder_.put(row, note.column, std::move(*cell));
        }
        for (auto& [number, row] : rows) {
            builder_.addRow(std::move(row), sheet.hiddenRows.contains(number));
        }
        builder_.fillDown(sheet.merges);
    }

    std::optional<Cell> cellOf(const XlsCellNote& note) {
        FreeXL_CellValue cell{};
        if (freexl_get_cell_value(book_.get(), note.row, static_cast<unsigned short>(note.column),
                                  &cell) != FREEXL_OK) {
            return std::nullopt;
        }
        if (cell.type == FREEXL_CELL_TEXT || cell.type == FREEXL_CELL_SST_TEXT) {
            std::string text = file_.checkedUtf8(cell.value.text_value);
            file_.countUnpacked(text.size());
            return Cell{std::move(text)};
        }
        if (cell.type != FREEXL_CELL_INT && cell.type != FREEXL_CELL_DOUBLE) {
            return std::nullopt;
        }
        // Adding 0 turns -0 into 0.
        const double number =
            cell.type == FREEXL_CELL_INT ? cell.value.int_value : cell.value.double_value + 0.0;
        if (!std::isfinite(number)) {
            return Cell{"#NUM!", Cell::Kind::Broken};
        }
        return (note.style < outline_.formats.size() ? outline_.formats[note.style]
                                                     : NumberFormat())
            .cellOf(number, outline_.daysFrom1904);
    }

    WorkbookFile& file_;
    WorkbookBuilder builder_;
    XlsOutline outline_;
    std::unique_ptr<const void, int (*)(const void*)> book_{nullptr, freexl_close};
};

} // namespace

std::vector<Sheet> readXls(WorkbookFile& file, std::string_view bytes) {
    // The parent process owns the file, so that it is removed even if the child crashes.
    const TemporaryFile scratch;
    return readIsolated(file, [&] {
        const std::string stream =
            isOleContainer(bytes) ? workbookStreamOf(file, bytes) : std::string(bytes);
        return XlsReader(file, stream).read(scratch.path());
    });
}

} // namespace paretour
