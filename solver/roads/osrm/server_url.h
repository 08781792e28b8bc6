#pragma once

#include <string>
#include <string_view>

namespace paretour {

/// Returns the URL without its user, password and query, any of which may be a secret. This is how
/// messages name a server. It accepts any text.
[[nodiscard]] std::string serverName(std::string_view url);

/// The URL of an OSRM server as a planner gives it. It may have a user and password, a path before
/// OSRM's own, and a query such as "?key=1". It may also end in "/table/v1/PROFILE" or
/// "/route/v1/PROFILE", which then replaces `profile`.
class ServerUrl {
public:
    /// Throws FileError unless the text is an http or https URL.
    ServerUrl(const std::string& text, std::string_view profile);

    /// Returns the URL of a table request. `options` has the form "a=1&b=2".
    [[nodiscard]] std::string table(std::string_view coordinates, std::string_view options) const;
    [[nodiscard]] const std::string& name() const { return name_; }
    [[nodiscard]] bool isLoopback() const { return isLoopback_; }

private:
    std::string name_;
    std::string service_;
    std::string query_;
    bool isLoopback_ = false;
};

} // namespace paretour
