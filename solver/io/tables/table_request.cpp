#include "solver/io/tables/table_request.h"

#include "solver/io/encoding.h"
#include "solver/io/files.h"
#include "solver/io/sheets/workbook.h"

namespace paretour {

std::string decodedAs(const std::string& encoding, const std::string& file, std::string raw) {
    const bool isLegacy = !encoding.empty() && !looksLikeWorkbook(raw) && !isUtf8(raw);
    return isLegacy ? decodeAs(std::move(raw), encoding, file) : raw;
}

TableFiles readCompanionFiles(SharedTableFile stops, const TableRequest& request) {
    const auto beside = [&](const std::filesystem::path& path) {
        return path.empty() ? nullptr
                            : tableFileOf(path.string(), decodedAs(request.encoding, path.string(),
                                                                   readFile(path)));
    };
    return {std::move(stops),      beside(request.fleet),  beside(request.distances),
            beside(request.times), beside(request.depots), beside(request.places)};
}

} // namespace paretour
