#include "solver/roads/osrm/server_url.h"

#include "solver/model/errors.h"

#include <algorithm>
#include <curl/curl.h>
#include <fmt/format.h>
#include <memory>

namespace paretour {
namespace {

std::string partOfUrl(CURLU* url, CURLUPart part) {
    char* text = nullptr;
    curl_url_get(url, part, &text, 0);
    const std::unique_ptr<char, decltype(&curl_free)> owner(text, curl_free);
    return text == nullptr ? "" : text;
}

std::string tablePathOf(std::string path, std::string_view profile) {
    constexpr std::string_view table = "/table/v1/";
    path.erase(path.find_last_not_of('/') + 1);
    path += '/';
    const std::size_t service = std::min(path.find(table), path.find("/route/v1/"));
    if (service == std::string::npos) {
        path.pop_back();
        return fmt::format("{}{}{}/", path, table, profile);
    }
    const std::string_view rest = std::string_view(path).substr(service + table.size());
    const std::string_view named = rest.substr(0, rest.find('/'));
    return fmt::format("{}{}{}/", path.substr(0, service), table, named.empty() ? profile : named);
}

bool isLoopbackHost(std::string host) {
    std::ranges::transform(host, host.begin(), [](char letter) {
        return letter >= 'A' && letter <= 'Z' ? static_cast<char>(letter - 'A' + 'a') : letter;
    });
    return host == "localhost" || host.ends_with(".localhost") || host == "[::1]" ||
           (host.starts_with("127.") && host.find_first_not_of("0123456789.") == std::string::npos);
}

} // namespace

std::string serverName(std::string_view url) {
    const std::size_t colon = url.find(':');
    const bool hasScheme = colon != std::string_view::npos && url.substr(colon).starts_with("://");
    std::string name(url.substr(0, hasScheme ? colon + 3 : 0));
    url.remove_prefix(name.size());
    if (const std::size_t at = url.rfind('@'); at != std::string_view::npos) {
        // After a '?', the '@' may be part of a key as well as the end of a password.
        url = url.find('?') < at ? "..." : url.substr(at + 1);
    }
    name += url.substr(0, url.find_first_of("?#"));
    std::ranges::replace_if(name, [](unsigned char byte) { return byte < ' ' || byte > '~'; }, '?');
    return name;
}

ServerUrl::ServerUrl(const std::string& text, std::string_view profile)
    : name_("the OSRM server " + serverName(text)) {
    if (text.empty()) {
        throw FileError("no OSRM server was named; give its URL, such as http://localhost:5000");
    }
    const std::unique_ptr<CURLU, decltype(&curl_url_cleanup)> url(curl_url(), curl_url_cleanup);
    if (!url) {
        throw std::bad_alloc();
    }
    const bool isUrl = text.find('\0') == std::string::npos &&
                       curl_url_set(url.get(), CURLUPART_URL, text.c_str(), 0) == CURLUE_OK;
    const std::string scheme = partOfUrl(url.get(), CURLUPART_SCHEME);
    if (!isUrl || (scheme != "http" && scheme != "https")) {
        throw FileError(name_, "this is not an http or https URL, such as http://localhost:5000");
    }
    const std::string path = partOfUrl(url.get(), CURLUPART_PATH);
    query_ = partOfUrl(url.get(), CURLUPART_QUERY);
    // The user's name would be taken for the host, and part of the password would be sent there.
    if ((path + query_ + partOfUrl(url.get(), CURLUPART_FRAGMENT)).find('@') != std::string::npos) {
        throw FileError(name_,
                        "the URL has an @ after its host; in a password or a key, write @ as "
                        "%40, / as %2F, ? as %3F and # as %23");
    }
    isLoopback_ = isLoopbackHost(partOfUrl(url.get(), CURLUPART_HOST));
    for (const CURLUPart part : {CURLUPART_PATH, CURLUPART_QUERY, CURLUPART_FRAGMENT}) {
        curl_url_set(url.get(), part, nullptr, 0);
    }
    service_ = partOfUrl(url.get(), CURLUPART_URL);
    service_.erase(service_.find_last_not_of('/') + 1);
    service_ += tablePathOf(path, profile);
}

std::string ServerUrl::table(std::string_view coordinates, std::string_view options) const {
    return fmt::format("{}{}?{}{}{}", service_, coordinates, options, query_.empty() ? "" : "&",
                       query_);
}

} // namespace paretour
