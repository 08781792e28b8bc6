#pragma once

#include <string>

namespace paretour {

inline constexpr std::size_t maxUnpackedMegabytes = 256;
inline constexpr std::size_t maxSheets = 1000;

/// The workbook that is being read: its name for messages, and how much of it has been unpacked.
/// Every failed check throws FileError.
class WorkbookFile {
public:
    explicit WorkbookFile(std::string name) : name_(std::move(name)) {}

    [[nodiscard]] const std::string& name() const { return name_; }
    [[noreturn]] void fail(const std::string& cause) const;
    [[noreturn]] void failAsDamaged(const std::string& detail) const;
    [[noreturn]] void failForPassword() const;

    /// Counts `copies` times `bytes` against the limit. Whatever a file states once and uses many
    /// times counts each time, so that a small file cannot fill the memory.
    void countUnpacked(std::size_t bytes, std::size_t copies = 1);

    void checkSheetCount(std::size_t count) const;

    /// Returns the text, or throws FileError if it is not UTF-8. The XML parser does not check
    /// that.
    [[nodiscard]] std::string checkedUtf8(std::string text) const;

private:
    std::string name_;
    std::size_t unpacked_ = 0;
};

} // namespace paretour
