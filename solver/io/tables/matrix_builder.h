#pragma once

#include "solver/io/tables/cell_reader.h"
#include "solver/io/tables/matrix_places.h"

namespace paretour {

enum class TravelMeasure : std::uint8_t { Distance, Time };

/// Collects the distances or times between places, and reports those that are missing.
class MatrixBuilder {
public:
    /// Returns the place in the file where the value of a leg belongs, for a message.
    using PlaceOfLeg = std::function<std::string(int, int)>;

    MatrixBuilder(const MatrixPlaces& places, TravelMeasure measure, CellReader& cells);

    void add(int from, int to, const CellReader::CellRef& ref);
    /// Returns the matrix, and adds a fault for each missing value. If all given values are
    /// symmetric, one direction of each pair is enough, as in a triangle.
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
