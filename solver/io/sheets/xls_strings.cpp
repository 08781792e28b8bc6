#include "solver/io/sheets/xls_strings.h"

#include "solver/io/sheets/xls_record.h"

#include <fmt/format.h>

#include <vector>

namespace paretour {
namespace {

constexpr std::size_t maxXlsStrings = 1U << 20U; ///< FreeXL takes no more.

class XlsStringCutter {
public:
    XlsStringCutter(WorkbookFile& file, std::span<const std::string_view> bodies)
        : file_(file), bodies_(bodies) {}

    /// Moves on to the next record where this one is used up.
    bool hasMore() {
        for (; rest_.empty() && !bodies_.empty(); bodies_ = bodies_.subspan(1)) {
            rest_ = bodies_.front();
        }
        return !rest_.empty();
    }

    unsigned takeNumber(std::size_t size) { return fromLittleEndian(take(size)); }

    /// One piece for each record that the next string's letters lie in.
    std::vector<std::string> takePieces() {
        enum Flag : std::uint8_t { Wide = 1, Phonetic = 4, Formatted = 8 };
        std::size_t letters = takeNumber(2);
        unsigned flags = takeNumber(1);
        std::size_t extra = (flags & Formatted) != 0 ? std::size_t{4} * takeNumber(2) : 0;
        extra += (flags & Phonetic) != 0 ? takeNumber(4) : 0;
        std::vector<std::string> pieces;
        for (std::string header = littleEndian(letters, 2); letters > 0; header.clear()) {
            flags = pieces.empty() ? flags : takeNumber(1);
            const std::size_t width = 1 + (flags & Wide);
            const std::size_t here = std::min(letters, rest_.size() / width);
            pieces.push_back((header + littleEndian(flags & Wide, 1)).append(take(here * width)));
            letters -= here;
        }
        while (extra > 0 && hasMore()) {
            extra -= take(std::min(extra, rest_.size())).size();
        }
        return pieces;
    }

private:
    std::string_view take(std::size_t size) {
        if (size > 0 && (!hasMore() || size > rest_.size())) {
            file_.failAsDamaged("its texts are cut short");
        }
        const std::string_view taken = rest_.substr(0, size);
        rest_.remove_prefix(size);
        return taken;
    }

    WorkbookFile& file_;
    std::span<const std::string_view> bodies_;
    std::string_view rest_;
};

} // namespace

XlsStrings mendedXlsStrings(WorkbookFile& file, std::span<const std::string_view> bodies) {
    XlsStrings strings;
    XlsStringCutter cutter(file, bodies);
    if (!cutter.hasMore()) {
        return strings;
    }
    cutter.takeNumber(4); // How often they are used.
    // Some writers state more strings than there are. Only a cell that needs a missing one is an
    // error.
    for (const std::size_t stated = cutter.takeNumber(4);
         strings.count < stated && cutter.hasMore(); ++strings.count) {
        if (strings.count == maxXlsStrings) {
            file.fail(fmt::format("the workbook has more than the limit of {} different texts",
                                  maxXlsStrings));
        }
        std::vector<std::string> pieces = cutter.takePieces();
        if (pieces.size() > 2) {
            strings.tooLong.insert(strings.count);
        }
        if (pieces.empty() || pieces.size() > 2) {
            pieces = {littleEndian(1, 3) + ' '};
        }
        for (const std::string& piece : pieces) {
            strings.records += xlsRecord(XlsRecord::Continue, piece);
        }
    }
    if (strings.count > 0) {
        strings.records.insert(
            0, xlsRecord(XlsRecord::Sst, littleEndian(0, 4) + littleEndian(strings.count, 4)));
    }
    return strings;
}

} // namespace paretour
