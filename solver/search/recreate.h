#pragma once

#include "solver/search/insertion_scan.h"
#include "solver/search/random.h"
#include "solver/search/solution.h"

namespace paretour {

/// Above this many stops, trying every stop at every position would take minutes.
inline constexpr int mostStopsForAllPlaces = 3000;

/// The recreate step: greedy insertion with blinks (Christiaens and Vanden Berghe, 2020). Each stop
/// goes to its cheapest position in the nearby tours, but a few positions are skipped at random.
class Recreate {
public:
    explicit Recreate(const ProblemData& data);

    /// Puts the stops in a randomly chosen order: shuffled, or by demand, distance or time window.
    void order(std::vector<int>& stops, Random& random);

    /// Inserts the stops in order. Returns false early if the penalised cost will exceed `bound`.
    bool insertAll(Solution& solution, std::span<const int> stops, const CostWeights& weights,
                   double bound, Random& random);

    /// Inserts one stop without blinks, and commits the solution. Before it breaks a limit, it
    /// tries every tour, unless the instance is too large for that.
    void insertCarefully(Solution& solution, int stop, const CostWeights& weights);

    /// Inserts the stop into the candidate if its best position breaks no limit, and returns
    /// whether it did. With `exhaustive`, it tries every tour and does not blink.
    bool insertIfItFits(Solution& solution, int stop, bool exhaustive, Random& random);

    /// Inserts the stop at its cheapest position in one tour. Returns false if the tour is empty or
    /// locked whole.
    bool insertInto(Solution& solution, int slot, int stop, const CostWeights& weights);

private:
    void listAllTours(const Solution& solution);
    /// Sets `candidates_` to the changed tours, those of the stops' neighbours, and `alsoSlot`.
    void listToursNear(const Solution& solution, std::span<const int> stops, int neighbours,
                       int alsoSlot);
    [[nodiscard]] Insertion bestInsertion(const Solution& solution, const InsertionQuery& query);
    double insertAt(Solution& solution, const Insertion& place, int stop,
                    const CostWeights& weights) const;

    const ProblemData* data_;
    std::vector<Tour> emptyTours_; ///< An empty tour for each vehicle type.
    std::vector<float> blinks_;
    std::vector<float> noBlinks_;
    std::vector<const Tour*> candidates_;
    std::vector<const Tour*> freeVehicles_;
    std::vector<std::uint64_t> keys_;
    std::vector<int> trialStops_;
    std::int64_t placesToSpend_ = 5'000'000; ///< Bounds the scans of all tours on large instances.
};

} // namespace paretour
