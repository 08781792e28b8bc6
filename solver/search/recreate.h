#pragma once

#include "solver/search/insertion_scan.h"
#include "solver/search/random.h"
#include "solver/search/solution.h"

namespace paretour {

/// Beyond so many stops, trying each at every place would take minutes.
inline constexpr int mostStopsForAllPlaces = 3000;

/// Puts stops back one by one, each at its cheapest place in the tours around it, now and then
/// overlooking a place (Christiaens and Vanden Berghe, 2020).
class Recreate {
public:
    explicit Recreate(const ProblemData& data);

    /// Shuffles the stops, or sorts them by one of their traits, chosen at random.
    void order(std::vector<int>& stops, Random& random);

    /// Gives up, returning false, once the draft's penalised cost is set to end above `bound`.
    bool insertAll(Solution& solution, std::span<const int> stops, const CostWeights& weights,
                   double bound, Random& random);

    /// Inserts one stop with care: it overlooks nothing, and tries every tour before it breaks a
    /// limit, as long as that takes little time. Commits the draft.
    void insertCarefully(Solution& solution, int stop, const CostWeights& weights);

    /// Adds the stop to the draft only where that breaks no limit. With `care` it overlooks
    /// nothing, and tries every tour.
    bool insertIfItFits(Solution& solution, int stop, bool care, Random& random);

    /// At its cheapest place in this tour, unless that is empty or wholly locked.
    bool insertInto(Solution& solution, int slot, int stop, const CostWeights& weights);

private:
    void listAllTours(const Solution& solution);
    /// The draft's tours, and those of each stop's nearest neighbours, become the candidates.
    void listToursNear(const Solution& solution, std::span<const int> stops, int neighbours,
                       int alsoSlot);
    [[nodiscard]] Insertion bestInsertion(const Solution& solution, const InsertionQuery& query);
    double insertAt(Solution& solution, const Insertion& place, int stop,
                    const CostWeights& weights) const;

    const ProblemData* data_;
    std::vector<Tour> emptyTours_; ///< One of each vehicle type.
    std::vector<float> blinks_;
    std::vector<float> noBlinks_;
    std::vector<const Tour*> candidates_;
    std::vector<const Tour*> freeVehicles_;
    std::vector<std::uint64_t> keys_;
    std::vector<int> trialStops_;
    std::int64_t placesToSpend_ = 5'000'000; ///< On looking beyond the tours nearby.
};

} // namespace paretour
