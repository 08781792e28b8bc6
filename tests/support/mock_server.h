#pragma once

#include <arpa/inet.h>
#include <array>
#include <functional>
#include <mutex>
#include <stdexcept>
#include <string>
#include <sys/socket.h>
#include <thread>
#include <tuple>
#include <unistd.h>
#include <vector>

namespace paretour::test {

/// Holds a free port on loopback. Connections to it are refused until someone listens.
class LoopbackPort {
public:
    LoopbackPort() {
        sockaddr_in address{};
        address.sin_family = AF_INET;
        address.sin_addr.s_addr = htonl(INADDR_LOOPBACK);
        socklen_t size = sizeof address;
        auto* const generic = reinterpret_cast<sockaddr*>(&address);
        if (bind(socket_, generic, size) != 0 || getsockname(socket_, generic, &size) != 0) {
            throw std::runtime_error("there is no free port on loopback");
        }
        host_ = "127.0.0.1:" + std::to_string(ntohs(address.sin_port));
    }
    LoopbackPort(const LoopbackPort&) = delete;
    LoopbackPort& operator=(const LoopbackPort&) = delete;
    ~LoopbackPort() { close(socket_); }

    [[nodiscard]] int descriptor() const { return socket_; }
    [[nodiscard]] const std::string& host() const { return host_; }

private:
    int socket_ = socket(AF_INET, SOCK_STREAM | SOCK_CLOEXEC, 0);
    std::string host_;
};

[[nodiscard]] inline std::string httpReply(int status, const std::string& body,
                                           const std::string& headers = {}) {
    return "HTTP/1.0 " + std::to_string(status) + " Status\r\n" + headers +
           "Content-Length: " + std::to_string(body.size()) + "\r\n\r\n" + body;
}

/// An HTTP server on loopback, which takes one request for each connection.
class MockServer {
public:
    /// Gets the path and query, on the server's thread, and returns all the bytes to send. If it
    /// returns none, the server stays silent until the client leaves.
    using Handler = std::function<std::string(const std::string& target)>;

    explicit MockServer(Handler handler) : handler_(std::move(handler)) {
        listen(port_.descriptor(), 4);
        thread_ = std::thread([this] {
            for (int client = 0; (client = accept(port_.descriptor(), nullptr, nullptr)) >= 0;) {
                serve(client);
                close(client);
            }
        });
    }
    ~MockServer() {
        shutdown(port_.descriptor(), SHUT_RDWR);
        thread_.join();
    }

    [[nodiscard]] const std::string& host() const { return port_.host(); }
    [[nodiscard]] std::string url() const { return "http://" + host(); }
    /// Returns the requests so far, with their headers.
    [[nodiscard]] std::vector<std::string> requests() const {
        const std::scoped_lock lock(mutex_);
        return requests_;
    }

private:
    void serve(int client) {
        std::string request;
        std::array<char, 4096> buffer{};
        while (!request.ends_with("\r\n\r\n")) {
            const ssize_t count = recv(client, buffer.data(), buffer.size(), 0);
            if (count <= 0) {
                return;
            }
            request.append(buffer.data(), count);
            if (!request.starts_with('G')) {
                return;
            }
        }
        {
            const std::scoped_lock lock(mutex_);
            requests_.push_back(request);
        }
        const std::string reply = handler_(request.substr(4, request.find(" HTTP/") - 4));
        if (reply.empty()) {
            std::ignore = recv(client, buffer.data(), buffer.size(), 0);
        }
        send(client, reply.data(), reply.size(), MSG_NOSIGNAL);
    }

    LoopbackPort port_;
    Handler handler_;
    mutable std::mutex mutex_;
    std::vector<std::string> requests_;
    std::thread thread_;
};

} // namespace paretour::test
