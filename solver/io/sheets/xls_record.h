#pragma once

#include <cstdint>
#include <string>

namespace paretour {

/// The records of an .xls workbook that matter here, by their names in [MS-XLS].
enum class XlsRecord : std::uint16_t {
    Formula = 0x06,
    Eof = 0x0A,
    Date1904 = 0x22,
    FilePass = 0x2F,
    Continue = 0x3C,
    CodePage = 0x42,
    BoundSheet = 0x85,
    MulRk = 0xBD,
    RString = 0xD6,
    Xf = 0xE0,
    MergeCells = 0xE5,
    Sst = 0xFC,
    LabelSst = 0xFD,
    RecalcId = 0x1C1,
    Dimensions = 0x200,
    Number = 0x203,
    Label = 0x204,
    BoolErr = 0x205,
    String = 0x207,
    Row = 0x208,
    Rk = 0x27E,
    Format = 0x41E,
    Bof = 0x809
};

[[nodiscard]] inline std::string littleEndian(std::uint64_t value, std::size_t size) {
    std::string bytes;
    for (; bytes.size() < size; value >>= 8U) {
        bytes += static_cast<char>(value & 0xFFU);
    }
    return bytes;
}

/// `bytes` may have up to four bytes.
[[nodiscard]] inline unsigned fromLittleEndian(std::string_view bytes) {
    unsigned value = 0;
    for (unsigned shift = 0; const unsigned char byte : bytes) {
        value |= unsigned{byte} << shift;
        shift += 8;
    }
    return value;
}

[[nodiscard]] inline std::string xlsRecord(XlsRecord type, std::string_view body = {}) {
    return (littleEndian(static_cast<std::uint16_t>(type), 2) + littleEndian(body.size(), 2))
        .append(body);
}

} // namespace paretour
