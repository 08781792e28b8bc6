#include "solver/io/tables/table_file.h"

#include "solver/io/encoding.h"
#include "solver/io/files.h"
#include "solver/io/sheets/csv.h"
#include "solver/io/sheets/workbook.h"
#include "solver/io/tables/address_text.h"
#include "solver/model/errors.h"

#include <algorithm>

namespace paretour {

SharedTableFile tableFileOf(const std::string& file, std::string bytes) {
    TableFile tableFile{file, {}};
    if (looksLikeWorkbook(bytes)) {
        tableFile.sheets = readWorkbook(file, bytes);
    } else if (auto text = std::make_shared<const Text>(
                   file, decodeText(std::move(bytes), file, &tableFile.notices));
               trimmed(text->content()).starts_with('{')) {
        tableFile.json = std::move(text);
    } else {
        tableFile.sheets.push_back(withAddressesWhole(readCsv(*text)));
    }
    std::erase_if(tableFile.sheets, [](const Sheet& sheet) { return sheet.rows.empty(); });
    if (tableFile.sheets.empty() && !tableFile.json) {
        throw FileError(file, "the file is empty");
    }
    return std::make_shared<const TableFile>(std::move(tableFile));
}

SharedTableFile readTableFile(const std::filesystem::path& path) {
    return tableFileOf(path.string(), readFile(path));
}

} // namespace paretour
