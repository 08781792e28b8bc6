#pragma once

#include "solver/io/tables/cell_reader.h"
#include "solver/io/tables/matrix_places.h"

namespace paretour {

enum class TravelMeasure : std::uint8_t { Distance, Time };

/// Gathers the values between places, and tells which are missing.
class MatrixBuilder {
public:
    /// Says where the value from one place to another should stand.
    using PlaceOfLeg = std::function<std::string(int, int)>;

    MatrixBuilder(const MatrixPlaces& places, TravelMeasure measure, CellReader& cells);

    void add(int from, int to, const CellReader::CellRef& ref);
    /// Where the values are the same both ways, one direction is enough, as in a triangle.
    [[nodiscard]] Matrix finish(const PlaceOfLeg& placeOf, Findings& findings);

private:
    static constexpr double absent = -1;

    [[nodiscard]] bool isSymmetricSoFar() const;
    /// Some programs fill the unused half of a triangle with zeros.
    void clearHalfOfZeros();
    [[nodiscard]] std::string legOf(int from, int to) const;

    const MatrixPlaces* places_;
    TravelMeasure measure_;
    CellReader* cells_;
    int size_;
    Matrix values_;
};

} // namespace paretour
