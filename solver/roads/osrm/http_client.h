#pragma once

#include "solver/roads/osrm/server_url.h"

#include <chrono>
#include <memory>
#include <stop_token>
#include <string>

namespace paretour {

/// What one request may take.
struct HttpLimits {
    std::chrono::milliseconds toConnect = std::chrono::seconds(10);
    std::chrono::milliseconds toAnswer = std::chrono::seconds(60);
    /// Counted after unpacking. A table of 100 by 100 places takes about 200 KB.
    std::size_t bytes = 8'000'000;
};

struct HttpAnswer {
    long status = 0;
    std::string body;
    std::string redirect; ///< The URL that a redirect points to.
};

/// Sends GET requests to one server, over one connection if it can. It follows no redirect, since
/// the requests hold customers' positions. It uses the environment's proxy, except for loopback.
class HttpClient {
public:
    HttpClient(const ServerUrl& server, const HttpLimits& limits);
    ~HttpClient();

    /// Returns the answer whatever its status. Throws FileError if no whole answer came within the
    /// limits, and Cancelled on request.
    [[nodiscard]] HttpAnswer get(const std::string& url, const std::stop_token& stop);

private:
    struct Connection;

    std::string name_;
    HttpLimits limits_;
    std::unique_ptr<Connection> connection_;
};

} // namespace paretour
