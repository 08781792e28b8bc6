#include "solver/io/tables/row_type.h"

#include "solver/io/tables/cell_parsing.h"

namespace paretour {

RowType rowTypeOf(const Column& column, std::string_view text) {
    using enum Term;
    const Phrase phrase(text);
    if (!column.title.phrase.mentions(Type) && column.title.phrase.mentions(Depot) &&
        booleanOf(text)) {
        return *booleanOf(text) ? RowType::Depot : RowType::Stop;
    }
    if (phrase.mentions(Depot) && !phrase.mentions(Customer | No | Delivery)) {
        return phrase.words.size() == 1 && phrase.words[0].text == "depot" ? RowType::Depot
                                                                           : RowType::OtherDepot;
    }
    if (phrase.means(Facility)) {
        return RowType::Facility;
    }
    if (phrase.mentions(Pickup)) {
        return RowType::Pickup;
    }
    return phrase.hasOnly(Stop | Customer | Delivery | Order) ? RowType::Stop : RowType::OtherStop;
}

} // namespace paretour
