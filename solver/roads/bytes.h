#pragma once

#include "solver/model/geometry.h"

#include <cstdint>
#include <span>
#include <stdexcept>
#include <string>
#include <string_view>

/// The binary form of road data, in the cache and in project files.
namespace paretour {

/// Thrown for stored bytes that are cut short or make no sense.
class DamagedData : public std::runtime_error {
public:
    DamagedData() : std::runtime_error("the stored road data is damaged") {}
};

/// Writes numbers in a compact form that is the same on every machine.
class ByteWriter {
public:
    void number(std::int64_t value);
    void text(std::string_view value);
    /// Writes a longitude and latitude to seven decimals, as their difference from the last one.
    void position(const Point& place);

    [[nodiscard]] const std::string& bytes() const { return bytes_; }

private:
    std::string bytes_;
    std::int64_t lastX_ = 0;
    std::int64_t lastY_ = 0;
};

/// Reads what a ByteWriter wrote. Each function throws DamagedData for what it cannot accept.
class ByteReader {
public:
    /// The bytes must outlive the reader.
    explicit ByteReader(std::string_view bytes) : rest_(bytes) {}

    /// Reads a number, which must lie from `least` through `most`.
    std::int64_t number(std::int64_t least, std::int64_t most);
    /// Reads an index into a list of this size.
    int index(std::size_t size) {
        return static_cast<int>(number(0, static_cast<std::int64_t>(size) - 1));
    }
    /// Reads the size of a list. Each item takes a byte at least, so damage cannot ask for much
    /// memory.
    std::size_t count() { return static_cast<std::size_t>(number(0, std::ssize(rest_))); }
    std::string text();
    Point position();

    [[nodiscard]] bool atEnd() const { return rest_.empty(); }

private:
    std::string_view rest_;
    std::int64_t lastX_ = 0;
    std::int64_t lastY_ = 0;
};

} // namespace paretour
