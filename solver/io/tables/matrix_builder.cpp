#include "solver/io/tables/matrix_builder.h"

#include "solver/text/lists.h"

#include <fmt/format.h>

namespace paretour {

MatrixBuilder::MatrixBuilder(const MatrixPlaces& places, TravelMeasure measure, CellReader& cells)
    : places_(&places),
      measure_(measure),
      cells_(&cells),
      size_(places.count()),
      values_(size_, std::vector<double>(static_cast<std::size_t>(size_) * size_, absent)) {}

void MatrixBuilder::add(int from, int to, const CellReader::CellRef& ref) {
    if (from == to || ref.cell->empty() || ref.cell->content() == "-") {
        return;
    }
    const std::optional<double> value =
        measure_ == TravelMeasure::Time ? cells_->minutes(ref) : cells_->length(ref);
    if (value && values_(from, to) != absent && values_(from, to) != *value) {
        cells_->fail(ref, fmt::format("an earlier cell has another value {}", legOf(from, to)));
    }
    values_(from, to) = value.value_or(0);
}

Matrix MatrixBuilder::finish(const PlaceOfLeg& placeOf, Findings& findings) {
    clearHalfOfZeros();
    const bool mayMirror = isSymmetricSoFar();
    std::int64_t mirrored = 0;
    for (int from = 0; from < size_; ++from) {
        values_(from, from) = 0;
        for (int to = 0; to < from; ++to) {
            double& there = values_(from, to);
            double& back = values_(to, from);
            if (back == absent && (there == absent || !mayMirror)) {
                findings.addFault(placeOf(to, from), "there is no value " + legOf(to, from));
            } else if (there == absent && !mayMirror) {
                findings.addFault(placeOf(from, to), "there is no value " + legOf(from, to));
            } else if (there == absent || back == absent) {
                there = back = std::max(there, back);
                ++mirrored;
            }
        }
    }
    if (mirrored > 0) {
        findings.notices.push_back(
            fmt::format("{}: for {} only one direction is given, so it counts for both",
                        cells_->table().sheet->place(), counted(mirrored, "pair")));
    }
    return std::move(values_);
}

bool MatrixBuilder::isSymmetricSoFar() const {
    for (int from = 0; from < size_; ++from) {
        for (int to = 0; to < from; ++to) {
            if (values_(from, to) != values_(to, from) &&
                std::min(values_(from, to), values_(to, from)) != absent) {
                return false;
            }
        }
    }
    return true;
}

void MatrixBuilder::clearHalfOfZeros() {
    // The places need not be in the sheet's order, so it is enough that every pair has a zero.
    for (int from = 0; from < size_; ++from) {
        for (int to = 0; to < from; ++to) {
            if (values_(from, to) != 0 && values_(to, from) != 0) {
                return;
            }
        }
    }
    for (int from = 0; from < size_ && size_ > 2; ++from) {
        for (int to = 0; to < size_; ++to) {
            if (values_(from, to) == 0 && values_(to, from) > 0) {
                values_(from, to) = absent;
            }
        }
    }
}

std::string MatrixBuilder::legOf(int from, int to) const {
    return fmt::format("from {} to {}", excerpt(places_->nameOf(from)),
                       excerpt(places_->nameOf(to)));
}

} // namespace paretour
