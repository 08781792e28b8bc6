#include "solver/roads/addresses/address_index.h"

#include "solver/roads/addresses/localities.h"
#include "solver/roads/addresses/street_grouping.h"
#include "solver/roads/addresses/verdict.h"
#include "solver/roads/cache.h"

namespace paretour {

struct AddressIndex::Data : addresses::Directory {
    using Directory::Directory;
};

AddressIndex AddressIndex::open(const std::filesystem::path& map, const Progress& progress) {
    return CacheEntry(map, "addresses 3").loadOr<AddressIndex>([&] { return read(map, progress); });
}

AddressIndex AddressIndex::read(const std::filesystem::path& map, const Progress& progress,
                                std::size_t limit) {
    std::string bytes;
    {
        addresses::Survey survey = addresses::surveyOf(map, limit, progress);
        addresses::Gazetteer gazetteer = addresses::assignLocalities(survey, progress);
        gazetteer.streets = addresses::streetsOf(survey, progress);
        bytes = gazetteer.serialised();
    }
    // Storing rounds the positions, and the first answers must equal those from the cache.
    return parse(bytes);
}

AddressResult AddressIndex::locate(std::string_view address) const {
    return addresses::verdictOn(address, *data_);
}

std::string AddressIndex::serialised() const {
    return data_->gazetteer.serialised();
}

AddressIndex AddressIndex::parse(std::string_view bytes) {
    return AddressIndex(std::make_shared<const Data>(addresses::Gazetteer::parse(bytes)));
}

} // namespace paretour
