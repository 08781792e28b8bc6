#include "solver/roads/osrm/http_client.h"

#include "solver/model/errors.h"
#include "solver/roads/progress.h"
#include "solver/text/numbers.h"

#include <algorithm>
#include <curl/curl.h>
#include <fmt/format.h>

namespace paretour {
namespace {

struct Download {
    std::string bytes;
    std::size_t limit = 0;
};

/// Ends the transfer with CURLE_WRITE_ERROR by taking less than it was given.
std::size_t appendToDownload(char* bytes, std::size_t /*one*/, std::size_t count, void* target) {
    Download& download = *static_cast<Download*>(target);
    if (download.bytes.size() + count > download.limit) {
        return 0;
    }
    try {
        download.bytes.append(bytes, count);
    } catch (const std::bad_alloc&) {
        return 0;
    }
    return count;
}

std::string secondsIn(std::chrono::milliseconds time) {
    return formatNumber(std::chrono::duration<double>(time).count()) + " s";
}

std::string causeOfFailure(CURLcode code, bool wasSent, const HttpLimits& limits) {
    switch (code) {
    case CURLE_COULDNT_RESOLVE_HOST: return "there is no host of this name; check the URL";
    case CURLE_COULDNT_RESOLVE_PROXY: return "the proxy that this system names cannot be found";
    case CURLE_COULDNT_CONNECT:
        return "there is no connection; check that the server is running, and its host and port";
    case CURLE_OPERATION_TIMEDOUT:
        return wasSent ? "it did not answer within " + secondsIn(limits.toAnswer)
                       : "there was no connection within " +
                             secondsIn(std::min(limits.toConnect, limits.toAnswer));
    case CURLE_PEER_FAILED_VERIFICATION:
        return "its certificate is not trusted on this system, or is for another host";
    case CURLE_SSL_CONNECT_ERROR:
        return "there is no secure connection; if the server has no certificate, its URL begins "
               "with http://";
    case CURLE_GOT_NOTHING:
    case CURLE_PARTIAL_FILE:
    case CURLE_RECV_ERROR:
    case CURLE_SEND_ERROR: return "it closed the connection before its answer was complete";
    case CURLE_UNSUPPORTED_PROTOCOL:
    case CURLE_WEIRD_SERVER_REPLY: return "its answer is not HTTP; check the port";
    case CURLE_WRITE_ERROR: return "its answer is far too long for the table that was asked for";
    default: return fmt::format("the request failed ({})", curl_easy_strerror(code));
    }
}

} // namespace

/// Unlike a plain transfer, one in a multi handle can be left at any moment.
struct HttpClient::Connection {
    std::unique_ptr<CURLM, decltype(&curl_multi_cleanup)> multi{curl_multi_init(),
                                                                curl_multi_cleanup};
    std::unique_ptr<CURL, decltype(&curl_easy_cleanup)> easy{curl_easy_init(), curl_easy_cleanup};

    [[nodiscard]] CURLcode transfer(const std::stop_token& stop) const {
        const std::stop_callback wake(stop, [this] { curl_multi_wakeup(multi.get()); });
        CURLMcode state = curl_multi_add_handle(multi.get(), easy.get());
        for (int running = 1; state == CURLM_OK && running > 0 && !stop.stop_requested();) {
            state = curl_multi_perform(multi.get(), &running);
            if (state == CURLM_OK && running > 0) {
                state = curl_multi_poll(multi.get(), nullptr, 0, 1000, nullptr);
            }
        }
        int waiting = 0;
        const CURLMsg* done = curl_multi_info_read(multi.get(), &waiting);
        const CURLcode result = done == nullptr ? CURLE_FAILED_INIT : done->data.result;
        curl_multi_remove_handle(multi.get(), easy.get());
        return result;
    }
};

HttpClient::HttpClient(const ServerUrl& server, const HttpLimits& limits)
    : name_(server.name()), limits_(limits) {
    static const CURLcode started = curl_global_init(CURL_GLOBAL_DEFAULT);
    connection_ = std::make_unique<Connection>();
    CURL* const easy = connection_->easy.get();
    if (started != CURLE_OK || easy == nullptr || !connection_->multi) {
        throw FileError(name_, "the network library cannot be started");
    }
    curl_easy_setopt(easy, CURLOPT_NOSIGNAL, 1L);
    curl_easy_setopt(easy, CURLOPT_USERAGENT, "Paretour/" PARETOUR_VERSION);
    curl_easy_setopt(easy, CURLOPT_ACCEPT_ENCODING, "");
    curl_easy_setopt(easy, CURLOPT_CONNECTTIMEOUT_MS, static_cast<long>(limits.toConnect.count()));
    curl_easy_setopt(easy, CURLOPT_TIMEOUT_MS, static_cast<long>(limits.toAnswer.count()));
    curl_easy_setopt(easy, CURLOPT_WRITEFUNCTION, appendToDownload);
    if (server.isLoopback()) {
        curl_easy_setopt(easy, CURLOPT_PROXY, "");
    }
}

HttpClient::~HttpClient() = default;

HttpAnswer HttpClient::get(const std::string& url, const std::stop_token& stop) {
    CURL* const easy = connection_->easy.get();
    Download download{{}, limits_.bytes};
    curl_easy_setopt(easy, CURLOPT_WRITEDATA, &download);
    CURLcode result = curl_easy_setopt(easy, CURLOPT_URL, url.c_str());
    if (result == CURLE_OK) {
        result = connection_->transfer(stop);
    }
    if (stop.stop_requested()) {
        throw Cancelled();
    }
    if (result != CURLE_OK) {
        long sent = 0;
        curl_easy_getinfo(easy, CURLINFO_REQUEST_SIZE, &sent);
        throw FileError(name_, causeOfFailure(result, sent > 0, limits_));
    }
    long status = 0;
    const char* redirect = nullptr;
    curl_easy_getinfo(easy, CURLINFO_RESPONSE_CODE, &status);
    curl_easy_getinfo(easy, CURLINFO_REDIRECT_URL, &redirect);
    return {status, std::move(download.bytes), redirect == nullptr ? "" : redirect};
}

} // namespace paretour
