#pragma once

#include <pugixml.hpp>

#include <memory>
#include <string>
#include <vector>

struct zip;

namespace paretour {

inline constexpr std::size_t maxUnpackedMegabytes = 256;

/// The XML parts of a workbook's zip file. All of this throws FileError.
class XlsxPackage {
public:
    struct Link {
        std::string id;
        std::string type; ///< The last word of its address: "worksheet".
        std::string part;
    };

    /// `bytes` must outlive the package.
    XlsxPackage(std::string file, std::string_view bytes);

    [[noreturn]] void fail(const std::string& cause) const;
    [[nodiscard]] bool has(const std::string& part) const;
    [[nodiscard]] pugi::xml_document read(const std::string& part);
    /// The parts that one refers to; for an empty name, those of the package itself.
    [[nodiscard]] std::vector<Link> linksOf(const std::string& part);
    /// Counts what is unpacked against the limit.
    void spend(std::size_t bytes);

private:
    std::string file_;
    std::unique_ptr<zip, void (*)(zip*)> archive_;
    std::size_t unpacked_ = 0;
};

/// These go by names without their prefix, which some writers add.
[[nodiscard]] bool isNamed(const pugi::xml_node& node, std::string_view name);
[[nodiscard]] pugi::xml_node childNamed(const pugi::xml_node& node, std::string_view name);

} // namespace paretour
