#include "solver/roads/bytes.h"

#include <cmath>
#include <protozero/varint.hpp>
#include <utility>

namespace paretour {
namespace {

constexpr double unitsPerDegree = 1e7;
constexpr std::int64_t mostLongitude = 1'800'000'000;
constexpr std::int64_t mostLatitude = 900'000'000;

} // namespace

void ByteWriter::number(std::int64_t value) {
    std::array<char, protozero::max_varint_length> buffer{};
    bytes_.append(buffer.data(), protozero::add_varint_to_buffer(
                                     buffer.data(), protozero::encode_zigzag64(value)));
}

void ByteWriter::text(std::string_view value) {
    number(std::ssize(value));
    bytes_.append(value);
}

void ByteWriter::position(const Point& place) {
    const std::int64_t x = std::llround(place.x * unitsPerDegree);
    const std::int64_t y = std::llround(place.y * unitsPerDegree);
    number(x - std::exchange(lastX_, x));
    number(y - std::exchange(lastY_, y));
}

std::int64_t ByteReader::number(std::int64_t least, std::int64_t most) {
    const char* const first = std::to_address(rest_.begin());
    const char* next = first;
    std::int64_t value = 0;
    try {
        value = protozero::decode_zigzag64(
            protozero::decode_varint(&next, std::to_address(rest_.end())));
    } catch (const protozero::exception&) {
        throw DamagedData();
    }
    rest_.remove_prefix(next - first);
    if (value < least || value > most) {
        throw DamagedData();
    }
    return value;
}

std::string ByteReader::text() {
    const std::size_t size = count();
    if (size > rest_.size()) {
        throw DamagedData();
    }
    std::string value(rest_.substr(0, size));
    rest_.remove_prefix(size);
    return value;
}

Point ByteReader::position() {
    lastX_ += number(-mostLongitude - lastX_, mostLongitude - lastX_);
    lastY_ += number(-mostLatitude - lastY_, mostLatitude - lastY_);
    return {static_cast<double>(lastX_) / unitsPerDegree,
            static_cast<double>(lastY_) / unitsPerDegree, 0};
}

} // namespace paretour
